package dev.pergola.charts;

import dev.pergola.charts.internal.gauge.Dial;
import dev.pergola.charts.internal.gauge.GaugeFace;
import dev.pergola.charts.internal.gauge.GaugeText;
import dev.pergola.charts.internal.gauge.StraightScale;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.internal.RoundNumbers;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Side;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One number, on a dial, on a straight scale or alone: a figure of a column, such as its sum, or the number of rows.
 *
 * <pre>{@code
 * Gauge score = Gauge.of(72).range(0, 100).band(0, 50, "Poor").band(50, 100, "Good").target(80);
 * Gauge sales = Gauge.of(data).value("Sales").previous("Last year").valueOnly();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. The range takes in negative values, and the dial then fills from
 * zero, or from the low end of a range without it. A value beyond a fixed range stops at its end, with a warning. Each band is a series, and so is the value, by
 * the name of its column, or "Value".
 */
public final class Gauge extends Chart<Gauge> implements SeriesChart<Gauge> {
    private static final String VALUE = "Value";

    private Encoding encoding = Encoding.NONE;
    private double min = Double.NaN;
    private double max = Double.NaN;
    private List<Stretch> bands = List.of();
    private Amount target = new Amount("", Double.NaN);
    private Amount previous = new Amount("", Double.NaN);
    private boolean lowerIsBetter;
    private Form form = Form.DIAL;
    private @Nullable String label;

    private enum Form {
        DIAL,
        STRAIGHT,
        FIGURE
    }

    private record Stretch(double from, double to, String name) {}

    /** A column to sum up as the value is, or else a number. */
    private record Amount(String column, double number) {}

    private Gauge(Dataset data) {
        super(data);
    }

    /** Starts a gauge of a dataset. */
    public static Gauge of(Dataset data) {
        return new Gauge(data);
    }

    /** Returns a gauge of one number. */
    public static Gauge of(double value) {
        return of(Dataset.builder().continuous(VALUE, value).build())
                .value(VALUE)
                .label("");
    }

    /** Sets the continuous column to sum. Without one, rows are counted. */
    public Gauge value(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Shows the mean of the value's column instead of its sum, and likewise those of the target and the earlier value. */
    public Gauge mean() {
        return with(copy -> copy.encoding = encoding.mean());
    }

    /** Shows any figure of the rows, such as {@code Aggregate.median("Wait")}, and likewise of the target and the earlier value. */
    public Gauge aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Fixes the ends of the scale. By default it spans the bands, or runs from zero to a round number or 100%. */
    public Gauge range(double min, double max) {
        Checks.positive("length of the range", Checks.finite("max", max) / 2 - Checks.finite("min", min) / 2);
        return with(copy -> {
            copy.min = min;
            copy.max = max;
        });
    }

    /** Adds a named stretch of the scale, which must not overlap another. A value on an edge is in the band above. */
    public Gauge band(double from, double to, String name) {
        Checks.positive("length of the band", Checks.finite("to", to) / 2 - Checks.finite("from", from) / 2);
        for (Stretch other : bands) {
            if (from < other.to && other.from < to) {
                throw new IllegalArgumentException("The band \"" + name + "\" overlaps \"" + other.name + "\"");
            }
        }
        List<Stretch> all = Lists.plus(bands, new Stretch(from, to, Objects.requireNonNull(name, "name")));
        return with(copy -> copy.bands =
                all.stream().sorted(Comparator.comparingDouble(Stretch::from)).toList());
    }

    /** Marks the value to reach. */
    public Gauge target(double target) {
        return with(copy -> copy.target = new Amount("", Checks.finite("target", target)));
    }

    /** Marks the value to reach, from a continuous column, so that each facet has its own. */
    public Gauge target(String column) {
        return with(copy -> copy.target = new Amount(numberColumn(column), Double.NaN));
    }

    /** Writes the change from an earlier value under the number. */
    public Gauge previous(double previous) {
        return with(copy -> copy.previous = new Amount("", Checks.finite("previous value", previous)));
    }

    /** Writes the change from an earlier value, in a continuous column, under the number. */
    public Gauge previous(String column) {
        return with(copy -> copy.previous = new Amount(numberColumn(column), Double.NaN));
    }

    /** Colours a fall as good and a rise as bad, as for costs. */
    public Gauge lowerIsBetter() {
        return with(copy -> copy.lowerIsBetter = true);
    }

    /** Draws a straight scale, with the names on its bands, in place of the dial. */
    public Gauge straight() {
        return with(copy -> copy.form = Form.STRAIGHT);
    }

    /** Draws the value alone and large, with its band, change and target as lines of text. */
    public Gauge valueOnly() {
        return with(copy -> copy.form = Form.FIGURE);
    }

    /** Sets the words under the number, in place of its column's name; empty for none. */
    public Gauge label(String text) {
        return with(copy -> copy.label = Objects.requireNonNull(text, "text"));
    }

    /** Writes the value as the large figure, as is usual. */
    public Gauge valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text, font and colour of the large figure. It still shrinks to fit. */
    public Gauge valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Colours the bar, or a figure that stands alone, by the mean of a continuous column. Bands are then grey. */
    public Gauge color(String column) {
        return with(copy -> copy.encoding = encoding.color(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}, or else the colours of the bands from the lowest to the highest. Without either, the value takes its colour. */
    public Gauge colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Sets how values are written. */
    public Gauge format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns one row with the columns Value, Target, Previous, Change and Band. What was not given is missing. */
    public Dataset statistics() {
        double figure = figure(tally(encoding, Statistics.CONTEXT));
        double before = figure(previous, Statistics.CONTEXT);
        int band = bandOf(figure);
        return Statistics.of(1)
                .numbers(VALUE, row -> figure)
                .numbers("Target", row -> figure(target, Statistics.CONTEXT))
                .numbers("Previous", row -> before)
                .numbers("Change", row -> figure - before)
                .text("Band", row -> band < 0 ? "" : bands.get(band).name)
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = tally(encoding, context);
        double figure = figure(tally);
        if (!Double.isFinite(figure)) {
            return Body.empty().skipped(data().rowCount());
        }
        Channels channels = Channels.of(tally);
        Tally targets = target.column.isEmpty() ? null : tally(encoding.measuring(target.column), context);
        double goal = targets == null ? target.number : figure(targets);
        double[] ends = ends(
                tally, targets == null ? Values.of(goal) : targets.allFacets().values());
        List<SeriesLook> looks = looks(channels, ends);
        GaugeText text = text(channels, goal, looks);
        Datum datum = channels.datum(
                tally,
                0,
                () -> channels.withColor(
                        Fields.listed()
                                .key(
                                        context.word("gauge.measure"),
                                        tally.measure().title())
                                .add(channels.value(tally.measure(), figure))
                                .worded(text.joined("\n")),
                        tally,
                        0));
        List<GaugeFace.Band> shown = new ArrayList<>();
        bands.forEach(band -> shown.add(new GaugeFace.Band(band.from, band.to, looks.get(shown.size() + 1))));
        double step = FormatAccess.roundStep(
                tally.format(), ends[0], ends[1], 6, tally.allFacets().values().isWhole());
        GaugeFace face = new GaugeFace(ends[0], ends[1], step, figure, goal, shown, looks.get(0), datum.at(0, figure));
        Legend legend = SeriesLook.legend(looks.subList(1, looks.size()), look -> look.swatchIcon(1));
        return channels.body(
                        form == Form.DIAL ? legend.side(Side.BOTTOM).anchor(Anchor.CENTER) : legend.hidden(), frame -> {
                            channels.labels().reportPlace(frame::warn);
                            switch (form) {
                                case DIAL -> new Dial(face, text).draw(frame);
                                case STRAIGHT -> new StraightScale(face, text).draw(frame);
                                case FIGURE -> text.drawAlone(frame, face.datum());
                            }
                        })
                .description(context.word("gauge.description", text.joined(", ")));
    }

    /** Returns the look of the value, and then those of the bands. */
    private List<SeriesLook> looks(Channels channels, double[] ends) {
        Tally tally = channels.tally();
        LayoutContext context = tally.context();
        Theme theme = context.theme();
        boolean colored = !encoding.color().isEmpty();
        ColorKey key = (encoding.hasColorScale() && !colored
                        ? encoding.colorScale()
                        : ColorScale.create().sequential())
                .fit("", ends, tally.format(), context)
                .forThinMarks();
        // Bands have an order, which the hatches of a palette for print would hide.
        List<SeriesLook> looks =
                new ArrayList<>(SeriesLook.of(this, names(), context.theme(theme.palette(Theme.LIGHT.palette()))));
        int last = Math.max(1, bands.size() - 1);
        for (int i = 0; i < bands.size(); i++) {
            // Bands are as far apart in colour however wide they are.
            Color color = colored
                    ? theme.gridColor().mix(theme.mutedColor(), 0.2 + 0.8 * i / last)
                    : key.colorAt((key.levels() - 1) * i / last);
            looks.set(i + 1, looks.get(i + 1).usualColor(color));
        }
        SeriesLook own = channels.looks().of(0);
        if (!colored && (!bands.isEmpty() || encoding.hasColorScale())) {
            own = own.usualColor(
                    bands.isEmpty()
                            ? key.color(tally.value(0))
                            : theme.textColor().mix(theme.mutedColor(), 0.5));
        }
        looks.set(0, own);
        return looks;
    }

    private GaugeText text(Channels channels, double goal, List<SeriesLook> looks) {
        Tally tally = channels.tally();
        LayoutContext context = tally.context();
        Theme theme = context.theme();
        ValueFormat written = tally.format().typeset();
        double figure = tally.value(0);
        double before = figure(previous, context);
        if (Double.isFinite(before)) {
            Checks.finite("The change in \"" + tally.measure().name() + "\"", figure - before);
        }
        DoubleFunction<String> writer = written.forLabels(new double[] {figure, goal, before}, context.locale());
        String aim = Double.isFinite(goal)
                ? context.word(
                        "gauge.target",
                        written.forLabels(new double[] {goal}, context.locale()).apply(goal))
                : "";
        String name = label != null ? label : FormatAccess.title(tally.measure().title(), written);
        SignColors signs = SignColors.orDefault(null, theme);
        Color trend = figure == before
                ? theme.mutedColor()
                : (figure > before) != lowerIsBetter ? signs.positive() : signs.negative();
        int band = form == Form.STRAIGHT ? -1 : bandOf(figure);
        List<GaugeText.Line> lines = Stream.of(
                        new GaugeText.Line(name, theme.mutedColor(), false),
                        new GaugeText.Line(band < 0 ? "" : looks.get(band + 1).label(), theme.textColor(), true),
                        new GaugeText.Line(
                                Double.isFinite(before)
                                        ? GaugeText.change(
                                                figure, before, tally.measure().isPercent(), written, context)
                                        : "",
                                trend,
                                true),
                        new GaugeText.Line(form == Form.FIGURE ? aim : "", theme.mutedColor(), false))
                .filter(line -> !line.text().isBlank())
                .toList();
        Labels labels = channels.labels().field("value", mark -> writer.apply(figure));
        Color color = form == Form.FIGURE && !encoding.color().isEmpty()
                ? looks.get(0).color()
                : theme.textColor();
        return new GaugeText(labels, labels.color(color), lines, aim, written);
    }

    /** Measures all the data, so that facets have one scale. */
    private double[] ends(Tally tally, Values targets) {
        if (!Double.isNaN(min)) {
            return new double[] {min, max};
        }
        DoubleSummaryStatistics all = Stream.of(tally.allFacets().values(), targets)
                .flatMapToDouble(values -> Arrays.stream(values.toArray()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = bands.isEmpty() ? 0 : bands.get(0).from;
        double high = !bands.isEmpty()
                ? bands.get(bands.size() - 1).to
                : tally.measure().isPercent() && all.getMax() > 0 ? 100 : 0;
        double lowest = Math.min(low, all.getMin());
        double highest = Math.max(high, all.getMax());
        if (highest - lowest <= RoundNumbers.LEAST_SPAN) {
            return new double[] {0, 1};
        }
        // A scale that ended at its value would say that no more can be had.
        double[] round = RoundNumbers.around(
                Math.max(-Double.MAX_VALUE, lowest - 0.05 * Math.abs(lowest)),
                Math.min(Double.MAX_VALUE, highest + 0.05 * Math.abs(highest)),
                FormatAccess.roundStep(
                        tally.format(),
                        lowest,
                        highest,
                        5,
                        tally.allFacets().values().isWhole()));
        return new double[] {lowest < low ? round[0] : low, highest > high ? round[1] : high};
    }

    private int bandOf(double figure) {
        int found = -1;
        for (int i = 0; i < bands.size(); i++) {
            found = figure >= bands.get(i).from && figure <= bands.get(i).to ? i : found;
        }
        return found;
    }

    /** Returns the names of the series: the value, and then the bands. */
    private List<String> names() {
        return Stream.concat(
                        Stream.of(encoding.value().isEmpty() ? VALUE : encoding.value()),
                        bands.stream().map(Stretch::name))
                .toList();
    }

    private Tally tally(Encoding measured, LayoutContext context) {
        return GroupBy.keys().series(names()).tally(this, measured, context);
    }

    private static double figure(Tally tally) {
        // An aggregate of the user's own may be infinite, and is then as if it were missing.
        return tally.size() == 0 ? Double.NaN : tally.measure().needsGroups() ? tally.value(0) : tally.finiteValue(0);
    }

    /** A column has a tally of its own, since it counts even in the rows that have no value. */
    private double figure(Amount amount, LayoutContext context) {
        return amount.column.isEmpty() ? amount.number : figure(tally(encoding.measuring(amount.column), context));
    }
}
