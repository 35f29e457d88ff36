package dev.pergola.charts.internal.gantt;

import dev.pergola.data.Column;
import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** What a Gantt chart tells of each task besides its place: its progress, its note and its datum. */
public final class GanttDetails {
    private final Channels channels;
    private final GanttTimes times;
    private final Values percents;
    private final List<String> noted;
    private final List<String> listed;

    /**
     * Takes the channels of a tally of rows.
     *
     * @param percents how far each task is done, from 0 to 100; empty if the chart does not show that
     * @param noted the columns that are written beside each bar
     * @param listed the columns of a tooltip
     */
    public GanttDetails(Channels channels, GanttTimes times, Values percents, List<String> noted, List<String> listed) {
        this.channels = channels;
        this.times = times;
        this.percents = percents;
        this.noted = noted;
        this.listed = listed;
        if (channels.labels().areAsked()) {
            Tally rows = channels.tally();
            IntFunction<String> durations = Labels.writer(format(), rows.size(), times::duration, rows.context());
            Column names = rows.data().column(rows.encoding().key());
            channels.labels()
                    .field("value", row -> Double.isFinite(times.duration(row)) ? durations.apply(row) : "")
                    .field("category", row -> CellText.of(names, row, rows.context()));
        }
    }

    /** Returns a task's percentage, cut to between 0 and 100; NaN if it has none. */
    public static double percent(Values percents, int row) {
        return percents.size() == 0 ? Double.NaN : Math.max(0, Math.min(100, percents.get(row)));
    }

    /** Returns the finished share of a task. Without completions every bar has the full colour. */
    double done(int row) {
        return percents.size() == 0 ? 1 : Double.isNaN(percents.get(row)) ? 0 : percent(percents, row) / 100;
    }

    String note(int row) {
        LayoutContext context = channels.tally().context();
        List<String> parts = new ArrayList<>();
        for (String name : noted) {
            if (!name.isEmpty() && !channels.tally().data().column(name).isMissing(row)) {
                parts.add(CellText.of(channels.tally().data().column(name), row, context));
            }
        }
        parts.add(channels.labels().areAsked() ? channels.labels().text(row) : "");
        double percent = percent(percents, row);
        if (!Double.isNaN(percent)) {
            ValueFormat whole = ValueFormat.percentPoints().decimals(0);
            parts.add(context.word(
                    "gantt.done",
                    Labels.writer(whole, 1, only -> percent, context).apply(0)));
        }
        parts.removeIf(String::isBlank);
        return TextDirection.join(" · ", parts);
    }

    Datum datum(int row) {
        return channels.datum(channels.tally(), row, () -> {
            Fields fields = channels.listed(row, listed);
            return channels.tally()
                    .encoding()
                    .format()
                    .map(format -> fields.add(channels.number(
                            channels.tally().context().word("gantt.duration"), times.duration(row), format)))
                    .orElse(fields);
        });
    }

    private ValueFormat format() {
        return channels.tally()
                .encoding()
                .format()
                .orElseGet(() -> times.durationFormat(channels.tally().context()));
    }

    void report(Frame frame) {
        channels.labels().reportPlace(frame::warn);
        report(frame, "dates-reversed", "Tasks that end before they start have no bar", times::isBackwards);
        if (times.endless()) {
            frame.warn("infinite-values", "Tasks with an infinite start, end or duration are drawn as open arrows");
        }
        if (percents.min() < 0 || percents.max() > 100 || percents.infiniteCount() > 0) {
            report(
                    frame,
                    "completion-out-of-range",
                    "Completions are cut to between 0 and 100%",
                    row -> percents.get(row) < 0 || percents.get(row) > 100);
        }
    }

    private void report(Frame frame, String code, String message, IntPredicate faulty) {
        Tally tally = channels.tally();
        int[] rows = tally.marks().filter(faulty).toArray();
        if (rows.length > 0) {
            String first = CellText.of(tally.data().column(tally.encoding().key()), rows[0], frame.context());
            frame.warn(
                    code,
                    message + ": \"" + first + "\"" + (rows.length > 1 ? " and " + (rows.length - 1) + " more" : ""));
        }
    }
}
