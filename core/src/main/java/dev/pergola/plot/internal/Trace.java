package dev.pergola.plot.internal;

import dev.pergola.data.Values;
import dev.pergola.plot.SeriesLook;

/**
 * One line, or the edge of one area.
 *
 * @param label what readers see it called, which is its series' label unless the series has several lines
 */
public record Trace(SeriesLook look, String label, String column, Course course, Values y) {
    public Values x() {
        return course.x();
    }
}
