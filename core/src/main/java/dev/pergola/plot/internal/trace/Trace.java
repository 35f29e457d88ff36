package dev.pergola.plot.internal.trace;

import dev.pergola.data.Values;
import dev.pergola.plot.SeriesLook;

/** One line, or the edge of one area: some marks of a tally in the order in which they are joined. */
public final class Trace {
    private final SeriesLook look;
    private final String label;
    private final int measure;
    private final PointOrder order;
    private final int firstMark;
    private final Values y;

    /** Takes the mark from which the order's rows count, since each measure of a tally of rows has its own marks. */
    Trace(SeriesLook look, String label, int measure, PointOrder order, int firstMark, Values y) {
        this.look = look;
        this.label = label;
        this.measure = measure;
        this.order = order;
        this.firstMark = firstMark;
        this.y = y;
    }

    public SeriesLook look() {
        return look;
    }

    /** Returns what readers see the line called, which is its series' label unless the series has several lines. */
    public String label() {
        return label;
    }

    /** Returns which of the chart's measures the line shows. */
    public int measure() {
        return measure;
    }

    public Values x() {
        return order.x();
    }

    public Values y() {
        return y;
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

    PointOrder order() {
        return order;
    }
}
