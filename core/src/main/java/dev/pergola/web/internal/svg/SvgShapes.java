package dev.pergola.web.internal.svg;

import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;

/** Another library that writes the elements of plain shapes. */
public interface SvgShapes {
    /** Fills an outline, then strokes it. */
    void shape(Outline outline, Color fill, Pen pen, StringBuilder out);

    /** Does the same for a circle. */
    void circle(Point center, double radius, Color fill, Pen pen, StringBuilder out);
}
