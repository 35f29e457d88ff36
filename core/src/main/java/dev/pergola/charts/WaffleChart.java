package dev.pergola.charts;

import dev.pergola.charts.internal.waffle.Seats;
import dev.pergola.charts.internal.waffle.Waffle;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.GroupLooks;
import dev.pergola.plot.internal.MeanColors;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Part;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hundred squares shared among categories by largest remainder, or one square for each unit. Each category is a
 * series.
 *
 * <pre>{@code
 * WaffleChart trips = WaffleChart.of(data).category("Mode").value("Trips").marker(Marker.CIRCLE);
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative value is refused. Rows with no category form one
 * named "(missing)". A category that is too small for a square is a warning. Of over twelve, those under a hundredth are joined as "Other".
 */
public final class WaffleChart extends Chart<WaffleChart> implements SeriesChart<WaffleChart> {
    private static final int HUNDRED = 100;
    private static final int MOST_APART = 12;
    private static final String OTHER = "Other";
    private static final int MOST_SYMBOLS = 10_000;

    private String category = "";
    private String value = "";
    private MeanColors colors = MeanColors.NONE;
    private double unit = Double.NaN;
    private Outline symbol = Outline.rect(new Rect(0, 0, 1, 1));
    private @Nullable ValueFormat format;

    private WaffleChart(Dataset data) {
        super(data);
    }

    /** Starts a waffle chart of a dataset. */
    public static WaffleChart of(Dataset data) {
        return new WaffleChart(data);
    }

    /** Sets the column that has a run of squares for each of its values. */
    public WaffleChart category(String column) {
        return with(copy -> copy.category = anyColumn(column));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if the column has a negative value
     */
    public WaffleChart value(String column) {
        return with(copy -> copy.value = ColumnChecks.notNegative(data().continuous(column), "A part of a waffle"));
    }

    /** Draws a square for each of this amount, instead of a hundred in all. More than 10,000 squares fail at layout. */
    public WaffleChart perSquare(double amount) {
        return with(copy -> copy.unit = Checks.positive("amount", amount));
    }

    /** Colours each category by its mean of a continuous column, such as the score that an answer stands for. */
    public WaffleChart color(String column) {
        return with(copy -> copy.colors = colors.of(numberColumn(column)));
    }

    /** Edits the scale of {@link #color}. */
    public WaffleChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colors = colors.edited(edit));
    }

    /** Draws a marker in place of each square. */
    public WaffleChart marker(Marker marker) {
        return marker(marker.outline(new Point(0, 0), 1));
    }

    /** Draws a shape of any size in place of each square, scaled to fit. */
    public WaffleChart marker(Outline shape) {
        Checks.positive(
                "size of the shape",
                Math.min(shape.bounds().width(), shape.bounds().height()));
        return with(copy -> copy.symbol = shape);
    }

    /** Sets how values are written in the legend and in tooltips. */
    public WaffleChart format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each category: Category, Value, Share from 0 to 1, and the number of Squares. */
    public Dataset statistics() {
        Part whole =
                Part.of(List.of(groups(required(category, "category"))), new Measure(data(), value, format).amounts());
        return Dataset.builder()
                .categorical(
                        "Category",
                        Stream.concat(
                                        apart(whole).stream()
                                                .map(part -> part.group().name()),
                                        joined(whole).stream().limit(1).map(part -> OTHER))
                                .toArray(String[]::new))
                .continuous("Value", sums(whole))
                .continuous("Share", shares(whole))
                .continuous(
                        "Squares",
                        Arrays.stream(Seats.of(sums(whole), squares(whole.value())))
                                .asDoubleStream()
                                .toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        List<Group> groups = groups(required(category, "category"), context);
        Measure measure = new Measure(data(), value, format);
        Part whole = Part.of(List.of(groups), Part.shown(measure.amounts(), List.of(groups), context));
        List<Part> joined = joined(whole);
        ColorKey key = colors.key(allData(), facetColumn(), category, context);
        List<SeriesLook> looks = new ArrayList<>(GroupLooks.of(this, groups, context));
        looks.replaceAll(look -> colors.look(look, key, data(), groups.get(look.index())));
        joined.forEach(part ->
                looks.set(part.group().index(), looks.get(part.group().index()).usualLabel("")));
        int[] counts = Seats.of(sums(whole), squares(whole.value()));
        double[] numbers = Double.isNaN(unit) ? shares(whole) : sums(whole);
        DoubleFunction<String> writer = (Double.isNaN(unit)
                        ? shareFormat(numbers, counts)
                        : measure.format().typeset())
                .forLabels(numbers, context.locale());
        List<Waffle.Run> runs = new ArrayList<>();
        for (Part part : apart(whole)) {
            SeriesLook look = looks.get(part.group().index());
            // Facets share one legend, which cannot give each one's numbers.
            if (facetColumn().isEmpty()) {
                looks.set(look.index(), look.usualLabel(look.label() + " · " + writer.apply(numbers[runs.size()])));
            }
            runs.add(new Waffle.Run(
                    look,
                    counts[runs.size()],
                    datum(part.row(), look.label() + "\n" + measure.tip(part.value(), context))
                            .series(look.name())));
        }
        if (!joined.isEmpty()) {
            String label = context.word("other");
            SeriesLook rest = SeriesLook.of(
                            this, List.of(""), groups.stream().map(Group::name).toList(), context)
                    .get(0)
                    .usualColor(context.theme().axisColor().mix(context.theme().backgroundSeen(), 0.45));
            looks.add(rest.usualLabel(
                    facetColumn().isEmpty() ? label + " · " + writer.apply(numbers[runs.size()]) : label));
            runs.add(new Waffle.Run(
                    rest,
                    counts[runs.size()],
                    datum(joined.get(0).row(), label + "\n" + measure.tip(sums(whole)[runs.size()], context))));
        }
        double largest = facetColumn().isEmpty()
                ? whole.value()
                : Arrays.stream(Totals.of(allData(), List.of(facetColumn()), value)
                                .sums())
                        .max()
                        .orElse(0);
        Legend legend = SeriesLook.legend(looks, look -> look.swatchIcon(1)).header(category);
        if (!Double.isNaN(unit)) {
            legend = legend.entry(
                    Icon.none(), context.word("waffle.unit", measure.format().format(unit, context.locale())));
        }
        Figure waffle = measure.advising(new Waffle(runs, Math.max(1, squares(largest)), symbol), whole);
        Figure reported = (drawing, bounds) -> {
            if (!joined.isEmpty()) {
                drawing.warn(
                        "parts-joined",
                        joined.size() + " categories are too small for a square, and are joined in grey",
                        "plot");
            }
            if (key != null) {
                key.report((code, message) -> drawing.warn(code, message, "plot"));
            }
            waffle.draw(drawing, bounds);
        };
        return (runs.isEmpty() ? Body.empty() : Body.of(reported))
                .skipped(whole.skipped())
                .legend(MeanColors.keyed(legend, key))
                .description(context.word("waffle.description", measure.name(context), category));
    }

    private int squares(double total) {
        double count = Double.isNaN(unit) ? HUNDRED : Math.floor(total / unit + 0.5);
        if (count > MOST_SYMBOLS) {
            throw new IllegalArgumentException("A waffle chart draws at most " + MOST_SYMBOLS + " squares, not "
                    + (long) count + "; give perSquare(...) a larger amount");
        }
        return (int) count;
    }

    /** "43%" beside 42 squares would look like a mistake, where "42.5%" does not. */
    private static ValueFormat shareFormat(double[] shares, int[] counts) {
        boolean agree = IntStream.range(0, counts.length).allMatch(i -> Math.round(HUNDRED * shares[i]) == counts[i]);
        return agree ? ValueFormat.share() : ValueFormat.share().decimals(1);
    }

    /** Among many categories, chance would give some of the slight ones a whole square and the others none. */
    private List<Part> joined(Part whole) {
        List<Part> slight = whole.children().stream()
                .filter(part -> HUNDRED * part.value() < whole.value()
                        || part.group().name().equals(OTHER))
                .toList();
        return Double.isNaN(unit) && whole.children().size() > MOST_APART && slight.size() > 1 ? slight : List.of();
    }

    private List<Part> apart(Part whole) {
        Set<Part> joined = new HashSet<>(joined(whole));
        return whole.children().stream().filter(part -> !joined.contains(part)).toList();
    }

    /** Returns the sum of each category that stands apart, and then that of any joined ones. */
    private double[] sums(Part whole) {
        double rest = joined(whole).stream().mapToDouble(Part::value).sum();
        return DoubleStream.concat(
                        apart(whole).stream().mapToDouble(Part::value),
                        rest > 0 ? DoubleStream.of(rest) : DoubleStream.empty())
                .toArray();
    }

    private double[] shares(Part whole) {
        return Arrays.stream(sums(whole)).map(sum -> sum / whole.value()).toArray();
    }
}
