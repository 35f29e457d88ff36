package dev.pergola.plot.internal;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.style.ValueFormat;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** What boxes, violins and densities share: each mark stands for the spread of its rows' values. */
public final class Distributions {
    /** The pixels between a label and the median that it names. */
    public static final double LABEL_GAP = 3;

    /** A shape is a hairline below this many pixels, if that is also below this share of the room that it has. */
    private static final double HAIRLINE = 3;

    private static final double HAIRLINE_SHARE = 0.015;

    private Distributions() {}

    /** Gives advice if most marks are hairlines, given the length of the axis of values and the pixels that the middle of each takes of it. */
    public static void reportSqueezed(Frame frame, double axis, DoubleStream middles) {
        double thin = middles.filter(Double::isFinite)
                .map(pixels -> Math.abs(pixels) < Math.min(HAIRLINE, HAIRLINE_SHARE * axis) ? 1 : 0)
                .average()
                .orElse(0);
        if (thin > 0.5) {
            frame.warn(
                    "advice-outliers",
                    "Far values squeeze the middle of most groups into a hairline; give the axis a range(...) or log()");
        }
    }

    /** Gives advice if a density, which rises so many pixels, is a hairline because the tallest sets the scale. */
    public static void reportFlat(Frame frame, String group, double pixels, double tallest, String remedy) {
        if (pixels < Math.min(HAIRLINE, tallest / 10)) {
            frame.warn(
                    "advice-shapes-thin",
                    "\"" + group + "\" is a hairline beside a group whose values lie much closer together; " + remedy
                            + " scales each group on its own");
        }
    }

    /** Returns how much the rows of each level of a key weigh whose value is one infinity. A cumulative share counts them. */
    public static double[] infinite(Tally tally, int key, Values values, double infinity, IntToDoubleFunction weights) {
        double[] sums = new double[tally.levels(key).count()];
        for (int row = 0; row < values.size() && values.infiniteCount() > 0; row++) {
            int level = values.get(row) == infinity ? tally.levels(key).of(row) : -1;
            if (level >= 0 && Double.isFinite(weights.applyAsDouble(row))) {
                sums[level] += weights.applyAsDouble(row);
            }
        }
        return sums;
    }

    /** Returns an encoding whose tally has each mark's mean, which colours it, under the name of the value column. */
    public static Encoding byMean(Encoding encoding, Dataset data) {
        return encoding.aggregate(data, Aggregate.mean(encoding.value()).named(encoding.value()));
    }

    /** Returns the fields of a mark: its levels, median and hinges, and its count unless the summary was ready-made. */
    public static Fields fields(Channels channels, int mark, BoxSummary summary, int keys) {
        Tally tally = channels.tally();
        LayoutContext context = tally.context();
        Fields fields = heading(channels, mark, keys);
        String heading = fields.text();
        Fields.Entry median = figure(tally, "box.median", summary.median(), summary);
        Fields.Entry low = figure(tally, "box.low-hinge", summary.lowHinge(), summary);
        Fields.Entry high = figure(tally, "box.high-hinge", summary.highHinge(), summary);
        fields.add(median).add(low).add(high);
        if (!tally.isRows()) {
            fields.add(channels.number(context.word("count"), summary.count(), ValueFormat.number()));
        }
        String numbers = context.word(
                tally.isRows() ? "box.given-summary" : "box.summary",
                median.text(),
                low.text(),
                high.text(),
                summary.count());
        return fields.worded((heading + "\n" + numbers).strip());
    }

    /** Returns a key field for a mark's level of each of the first so many keys, if it has a column. */
    public static Fields heading(Channels channels, int mark, int keys) {
        Tally tally = channels.tally();
        Fields fields = Fields.headed(", ");
        for (int key = 0; key < keys; key++) {
            if (!tally.levels(key).isUnset()) {
                channels.addKeys(fields, tally, key, mark);
            }
        }
        return fields;
    }

    /** Returns a field that is named by a word, with enough digits to tell the hinges apart. */
    public static Fields.Entry figure(Tally tally, String word, double value, BoxSummary summary) {
        if (!Double.isFinite(value)) {
            return new Fields.Entry(tally.context().word(word), tally.context().word("missing"), value, false);
        }
        double spread = summary.highHinge() - summary.lowHinge();
        double shown = CellText.shortened(value, Double.isFinite(spread) ? spread : 0);
        return new Fields.Entry(
                tally.context().word(word),
                tally.format().format(shown, tally.context().locale()),
                value,
                false);
    }

    /** Returns labels whose value is the median, and whose group is the level of the first key. */
    public static Labels labels(Channels channels, IntFunction<BoxSummary> summaries) {
        Tally tally = channels.tally();
        ValueFormat format = tally.format();
        Labels labels = channels.labels()
                .field("group", mark -> tally.label(0, mark))
                .number("value", format, mark -> summaries.apply(mark).median())
                .number("low", format, mark -> summaries.apply(mark).lowWhisker())
                .number("q1", format, mark -> summaries.apply(mark).lowHinge())
                .number("q3", format, mark -> summaries.apply(mark).highHinge())
                .number("high", format, mark -> summaries.apply(mark).highWhisker());
        return tally.isRows()
                ? labels
                : labels.number("mean", format, tally::value)
                        .number(
                                "count",
                                ValueFormat.number(),
                                mark -> summaries.apply(mark).count());
    }
}
