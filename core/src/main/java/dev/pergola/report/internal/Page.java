package dev.pergola.report.internal;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.List;

/**
 * What flowed onto one page.
 *
 * @param number counted from 1
 * @param section the heading that the page starts under, or else its first
 */
public record Page(int number, Size sheet, String section, List<Placed> figures, List<Heading> headings) {
    /** A figure and its place, from the corner of the sheet. */
    public record Placed(Figure figure, Rect box) {}

    /** A heading and its distance from the top of the sheet. */
    public record Heading(int level, String text, double y) {}
}
