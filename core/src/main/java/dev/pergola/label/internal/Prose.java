package dev.pergola.label.internal;

import dev.pergola.label.TextAlign;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A label before it is broken into lines, for formats that do that themselves.
 *
 * @param runs in reading order; their text may hold line ends
 * @param background transparent if the label has none
 */
public record Prose(List<Run> runs, TextAlign align, Color background, Pen outline) {
    /** Where a run stands in its line. */
    public enum Level {
        BASELINE,
        RAISED,
        LOWERED
    }

    /** A stretch in one style. Its link is empty if it has none. */
    public record Run(String text, Font font, Color color, Level level, String link) {}

    /** Returns the text without its styles. */
    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
