package dev.pergola.charts;

import dev.pergola.charts.internal.gauge.Dial;
import dev.pergola.charts.internal.gauge.GaugeFace;
import dev.pergola.charts.internal.gauge.GaugeText;
import dev.pergola.charts.internal.gauge.StraightScale;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.internal.RoundNumbers;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Summary;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One number, on a dial, on a straight scale or alone: the sum or mean of a column, or the number of rows.
 *
 * <pre>{@code
 * Gauge score = Gauge.of(72).range(0, 100).band(0, 50, "Poor").band(50, 100, "Good").target(80);
 * Gauge sales = Gauge.of(data).value("Sales").previous("Last year").valueOnly();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning. The range takes in negative values, and the dial then fills from
 * zero. A value beyond a fixed range stops at its end, with a warning. Each band is a series, and so is the value, by
 * the name of its column, or "Value".
 */
public final class Gauge extends Chart<Gauge> implements SeriesChart<Gauge> {
    private static final String VALUE = "Value";

    private String value = "";
    private boolean mean;
    private double min = Double.NaN;
    private double max = Double.NaN;
    private List<Stretch> bands = List.of();
    private Amount target = new Amount("", Double.NaN);
    private Amount previous = new Amount("", Double.NaN);
    private boolean lowerIsBetter;
    private Form form = Form.DIAL;
    private @Nullable String label;
    private @Nullable ColorScale colorScale;
    private @Nullable ValueFormat format;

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
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Shows the mean of the value's column instead of its sum, and likewise those of the target and the earlier value. */
    public Gauge mean() {
        return with(copy -> copy.mean = true);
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

    /** Edits the colours of the bands from the lowest to the highest. Without bands, the value takes its colour. */
    public Gauge colorScale(UnaryOperator<ColorScale> edit) {
        ColorScale edited = Checks.edited(colorScale != null ? colorScale : ColorScale.create(), edit);
        return with(copy -> copy.colorScale = edited);
    }

    /** Sets how values are written. */
    public Gauge format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns one row with the columns Value, Target, Previous, Change and Band. What was not given is missing. */
    public Dataset statistics() {
        double figure = figure(totals(value));
        int band = bandOf(figure);
        return Dataset.builder()
                .continuous(VALUE, figure)
                .continuous("Target", amount(target))
                .continuous("Previous", amount(previous))
                .continuous("Change", figure - amount(previous))
                .categorical("Band", band < 0 ? "" : bands.get(band).name)
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Totals totals = totals(value);
        double figure = figure(totals);
        if (!Double.isFinite(figure)) {
            return Body.empty().skipped(data().rowCount());
        }
        double[] ends = ends();
        double goal = amount(target);
        List<SeriesLook> looks = looks(figure, ends, context);
        GaugeText text = text(figure, goal, looks, context);
        String said = Stream.concat(
                        Stream.of(text.figure()), text.lines().stream().map(GaugeText.Line::text))
                .collect(Collectors.joining("\n"));
        Datum datum =
                datum(totals.firstRow(0), said).series(looks.get(0).name()).at(0, figure);
        List<GaugeFace.Band> shown = new ArrayList<>();
        bands.forEach(band -> shown.add(new GaugeFace.Band(band.from, band.to, looks.get(shown.size() + 1))));
        GaugeFace face = new GaugeFace(ends[0], ends[1], figure, goal, shown, looks.get(0), datum);
        Figure content = switch (form) {
            case DIAL -> new Dial(face, text);
            case STRAIGHT -> new StraightScale(face, text);
            case FIGURE ->
                (drawing, bounds) -> {
                    drawing.plotArea(bounds);
                    drawing.group(
                            "marks", marks -> marks.add(ShapeNode.of(bounds).datum(datum)));
                    drawing.group(
                            "labels",
                            labels -> text.draw(labels, bounds, Math.min(0.42 * bounds.height(), bounds.width() / 5)));
                };
        };
        Legend legend = SeriesLook.legend(looks.subList(1, looks.size()), look -> look.swatchIcon(1));
        return Body.of((drawing, bounds) -> {
                    if (form != Form.FIGURE
                            && DoubleStream.of(figure, goal).anyMatch(each -> each < ends[0] || each > ends[1])) {
                        drawing.warn(
                                "values-clipped",
                                "The value or the target lies beyond the range of the scale",
                                "gauge");
                    }
                    summary().advise(totals.isMerged(), (code, message) -> drawing.warn(code, message, "gauge"));
                    content.draw(drawing, bounds);
                })
                .skipped(totals.skipped())
                .legend(form == Form.DIAL ? legend.side(Side.BOTTOM).anchor(Anchor.CENTER) : legend.hidden())
                .description(context.word("gauge.description", said.replace("\n", ", ")));
    }

    /** Returns the look of the value, and then those of the bands. */
    private List<SeriesLook> looks(double figure, double[] ends, LayoutContext context) {
        Theme theme = context.theme();
        List<String> names = Stream.concat(
                        Stream.of(value.isEmpty() ? VALUE : value),
                        bands.stream().map(Stretch::name))
                .toList();
        // Bands have an order, which the hatches of a palette for print would hide.
        List<SeriesLook> looks =
                new ArrayList<>(SeriesLook.of(this, names, context.theme(theme.palette(Theme.LIGHT.palette()))));
        looks.set(0, SeriesLook.of(this, names, context).get(0));
        ColorKey key = (colorScale != null ? colorScale : ColorScale.create().sequential())
                .fit("", ends, summary().format(), context)
                .forThinMarks();
        for (int i = 0; i < bands.size(); i++) {
            // Bands are as far apart in colour however wide they are.
            looks.set(
                    i + 1,
                    looks.get(i + 1).usualColor(key.colorAt((key.levels() - 1) * i / Math.max(1, bands.size() - 1))));
        }
        if (!bands.isEmpty() || colorScale != null) {
            looks.set(
                    0,
                    looks.get(0)
                            .usualColor(
                                    bands.isEmpty()
                                            ? key.color(figure)
                                            : theme.textColor().mix(theme.mutedColor(), 0.5)));
        }
        return looks;
    }

    private GaugeText text(double figure, double goal, List<SeriesLook> looks, LayoutContext context) {
        Theme theme = context.theme();
        ValueFormat written = summary().format().typeset();
        double before = amount(previous);
        DoubleFunction<String> writer = written.forLabels(new double[] {figure, goal, before}, context.locale());
        String aim = Double.isFinite(goal)
                ? context.word(
                        "gauge.target",
                        written.forLabels(new double[] {goal}, context.locale()).apply(goal))
                : "";
        String name = label != null ? label : summary().name(context);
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
                                                figure, before, summary().isPercent(), written, context)
                                        : "",
                                trend,
                                true),
                        new GaugeText.Line(form == Form.FIGURE ? aim : "", theme.mutedColor(), false))
                .filter(line -> !line.text().isBlank())
                .toList();
        return new GaugeText(writer.apply(figure), theme.textColor(), lines, aim, written);
    }

    /** Measures all the data, so that facets have one scale. */
    private double[] ends() {
        if (!Double.isNaN(min)) {
            return new double[] {min, max};
        }
        double[] targets = target.column.isEmpty() ? new double[] {target.number} : inAllFacets(target.column);
        DoubleSummaryStatistics all = DoubleStream.concat(Arrays.stream(inAllFacets(value)), Arrays.stream(targets))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = bands.isEmpty() ? 0 : bands.get(0).from;
        double high =
                !bands.isEmpty() ? bands.get(bands.size() - 1).to : summary().isPercent() && all.getMax() > 0 ? 100 : 0;
        double lowest = Math.min(low, all.getMin());
        double highest = Math.max(high, all.getMax());
        if (lowest == highest) {
            return new double[] {0, 1};
        }
        // A scale that ended at its value would say that no more can be had.
        double[] round = RoundNumbers.around(
                lowest - 0.05 * Math.abs(lowest),
                highest + 0.05 * Math.abs(highest),
                RoundNumbers.step(lowest, highest, 5));
        return new double[] {lowest < low ? round[0] : low, highest > high ? round[1] : high};
    }

    private double[] inAllFacets(String column) {
        return Totals.of(allData(), List.of(facetColumn()), column).values(mean);
    }

    private int bandOf(double figure) {
        int found = -1;
        for (int i = 0; i < bands.size(); i++) {
            found = figure >= bands.get(i).from && figure <= bands.get(i).to ? i : found;
        }
        return found;
    }

    private Totals totals(String column) {
        return Totals.of(
                data().rowCount(), row -> 0, 1, Totals.numbers(data(), mean ? required(column, "value") : column));
    }

    private double figure(Totals totals) {
        return mean ? totals.mean(0) : totals.sum(0);
    }

    private double amount(Amount amount) {
        return amount.column.isEmpty() ? amount.number : figure(totals(amount.column));
    }

    private Summary summary() {
        return new Summary(new Measure(data(), value, format), mean);
    }
}
