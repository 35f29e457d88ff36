package dev.pergola.scene.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Every point of a line after layout, including those that are out of view or too close together to be drawn.
 */
public interface DrawnLine {
    /** Returns the plot area that the line is in. */
    Rect area();

    /** Returns the number of points. */
    int size();

    /** Returns where a point lies; empty if its value is missing. */
    Optional<Point> point(int index);

    /** Returns the data behind a point that is not missing. */
    Datum datum(int index);

    /** Returns the colour of the line at a point. */
    Color color(int index);

    /** Returns the distance from a place in the scene to the line as it is drawn; infinite outside its plot area. */
    double distanceTo(Point place);

    /** Returns the nearer end of the stretch of line that is closest to a place; empty if that is infinitely far. */
    OptionalInt nearest(Point place);

    /** Returns the point whose x is closest to that of a place; empty beyond the ends of the line and in its gaps. */
    OptionalInt across(Point place);
}
