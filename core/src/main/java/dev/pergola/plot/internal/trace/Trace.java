package dev.pergola.plot.internal.trace;

import dev.pergola.data.Values;
import dev.pergola.plot.SeriesLook;

/**
 * One line, or the edge of one area: some marks of a tally in the order in which they are joined.
 *
 * @param label what readers see the line called, which is its series' label unless the series has several lines
 * @param measure which of the chart's measures the line shows
 * @param firstMark the mark from which the order's rows count, since each measure of a tally of rows has its own marks
 */
public record Trace(SeriesLook look, String label, int measure, PointOrder order, int firstMark, Values y) {
    public Values x() {
        return order.x();
    }

    /** Returns the mark of a point. */
    public int mark(int point) {
        return firstMark + order.row(point);
    }

    /** Returns a number for each point, given one for each mark. */
    public Values select(Values ofMarks) {
        return firstMark == 0 && ofMarks.size() == y.size()
                ? order.select(ofMarks)
                : Values.generate(y.size(), point -> ofMarks.get(mark(point)));
    }

    public boolean isRising() {
        return order.isRising();
    }
}
