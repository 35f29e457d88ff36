package dev.pergola.plot.internal.trace;

import dev.pergola.internal.Counts;
import dev.pergola.mark.Frame;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Encoding;
import java.util.List;

/** Advises on lines that are drawn as documented, but may not be what was meant. */
final class TraceAdvice {
    private TraceAdvice() {}

    /** Gives advice if a line doubles back, or has several points at one x. */
    static void onOrder(XyPlot plot, List<Trace> lines, Encoding encoding) {
        long repeats = 0;
        boolean doublesBack = false;
        for (Trace line : lines) {
            repeats += line.measure() == 0 ? line.order().repeats() : 0;
            doublesBack |= line.order().doublesBack();
        }
        String remedy = (encoding.group().isEmpty() ? "group(column)" : "a finer group(column)")
                + " if they are several lines, sum() or mean() for one point at each x, or inRowOrder() if the path is meant";
        if (doublesBack) {
            advise(
                    plot,
                    "advice-doubles-back",
                    "A line doubles back, as its rows are not in order of \"" + encoding.key()
                            + "\". Sort the rows, or call " + remedy);
        } else if (repeats > 0) {
            advise(
                    plot,
                    "advice-repeated-x",
                    Counts.of(repeats, "row has", "rows have") + " the same \"" + encoding.key() + "\" as another on "
                            + Counts.agreeing(repeats, "its", "their") + " line, which zigzags between them. Call "
                            + remedy);
        }
    }

    static void onHole(Frame frame, String column, String from, String to, boolean hasMaxGap) {
        frame.warn(
                "advice-gap-bridged",
                "There are no rows between " + from + " and " + to + ", and the line is drawn across. "
                        + (hasMaxGap ? "maxGap(...) breaks it there, and " : "Calling ") + "along(\"" + column
                        + "\").fillAbsent(0) on the dataset counts absent periods as zero");
    }

    private static void advise(XyPlot plot, String code, String message) {
        plot.add(frame -> frame.warn(code, message));
    }
}
