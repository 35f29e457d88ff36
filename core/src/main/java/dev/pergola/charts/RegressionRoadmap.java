package dev.pergola.charts;

import dev.pergola.charts.internal.roadmap.RoadStop;
import dev.pergola.charts.internal.roadmap.Roadmap;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The predictors of a regression as a road that winds towards the outcome. A positive coefficient bends it to the right
 * and a negative one to the left. The width of a bend and the area of its marker are in proportion to the coefficient.
 * It fits nothing: each row is a predictor of a model that was fitted elsewhere.
 *
 * <pre>{@code
 * RegressionRoadmap model = RegressionRoadmap.of(data)
 *         .predictor("Factor").coefficient("Estimate").pValue("p").pValueBelow(0.05).goal("Graduation");
 * }</pre>
 *
 * <p>Rows with no coefficient, or with no p-value when there is a limit, are skipped with a warning. A predictor with
 * no name is named "(missing)". If the height does not hold them all, the smallest are left out, with a warning.
 */
public final class RegressionRoadmap extends Chart<RegressionRoadmap> {
    private Encoding encoding = Encoding.NONE;
    private String pValue = "";
    private String goal = "";
    private @Nullable String positiveHeading;
    private @Nullable String negativeHeading;
    private double pLimit = Double.NaN;
    private int onlySign;

    private @Nullable SignColors colors;

    private RegressionRoadmap(Dataset data) {
        super(data);
    }

    /** Starts a roadmap of a dataset. */
    public static RegressionRoadmap of(Dataset data) {
        return new RegressionRoadmap(data);
    }

    /** Sets the column that names the predictors. */
    public RegressionRoadmap predictor(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /** Sets the continuous column of coefficients. Their sizes compare only if the predictors share a scale. */
    public RegressionRoadmap coefficient(String column) {
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Sets the continuous column of p-values, for tooltips and {@link #pValueBelow}. Any outside 0 to 1 is refused. */
    public RegressionRoadmap pValue(String column) {
        return with(copy -> copy.pValue =
                ColumnChecks.checked(data().continuous(column), p -> p < 0 || p > 1, "A p-value must be from 0 to 1"));
    }

    /** Keeps the predictors whose p-value is below a limit, such as 0.05, and says so under the road. */
    public RegressionRoadmap pValueBelow(double limit) {
        return with(copy -> copy.pLimit = Checks.fraction("p-value limit", limit));
    }

    /** Keeps the coefficients above zero. */
    public RegressionRoadmap positiveOnly() {
        return with(copy -> copy.onlySign = 1);
    }

    /** Keeps the coefficients below zero. */
    public RegressionRoadmap negativeOnly() {
        return with(copy -> copy.onlySign = -1);
    }

    /** Takes the two signs in turn, each from its largest coefficient, at the foot of the road, to its smallest. */
    public RegressionRoadmap sorted() {
        return with(copy -> copy.encoding = encoding.sorted());
    }

    /** Names the outcome on a sign at the end of the road. */
    public RegressionRoadmap goal(String goal) {
        return with(copy -> copy.goal = Objects.requireNonNull(goal, "goal"));
    }

    /** Sets the headings of the two sides, in place of "Positive association" and its opposite; empty for none. */
    public RegressionRoadmap headings(String positive, String negative) {
        return with(copy -> {
            copy.positiveHeading = Objects.requireNonNull(positive, "positive");
            copy.negativeHeading = Objects.requireNonNull(negative, "negative");
        });
    }

    /** Sets how coefficients are written on labels, where those above zero get a plus sign, and in tooltips. */
    public RegressionRoadmap format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes each coefficient beside its name, as is usual. */
    public RegressionRoadmap valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text beside each name and its colour, and the font of both. */
    public RegressionRoadmap valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets the colours of the two sides, in place of the ends of the theme's diverging gradient. */
    public RegressionRoadmap colors(Color positive, Color negative) {
        return with(copy -> copy.colors = new SignColors(positive, negative));
    }

    /** Returns a row for each predictor that is kept, from the foot of the road up: Predictor, Coefficient, P-value. */
    public Dataset statistics() {
        Tally tally = tally(Statistics.CONTEXT);
        List<RoadStop> stops =
                stops(tally, mark -> data().column(encoding.key()).text(tally.row(mark)));
        return Statistics.of(stops.size())
                .text("Predictor", i -> stops.get(i).name())
                .numbers("Coefficient", i -> stops.get(i).value())
                .numbers("P-value", i -> p(data(), tally.row(stops.get(i).mark())))
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = tally(context);
        Channels channels = Channels.of(tally);
        IntFunction<String> names = mark -> CellText.of(data().column(encoding.key()), tally.row(mark), context);
        List<RoadStop> stops = stops(tally, names);
        // Measured on all the data, so that sizes and decimals compare across facets.
        Values all = tally.allFacets().values().select(kept(tally.allFacets()).toArray());
        DoubleFunction<String> writer = tally.measure().format().typeset().forLabels(all.toArray(), context.locale());
        Labels labels = channels.labels()
                .field("category", names)
                .field("value", mark -> (tally.value(mark) > 0 ? "+" : "") + writer.apply(tally.value(mark)));
        Roadmap.Wording wording = new Roadmap.Wording(
                Objects.requireNonNullElse(positiveHeading, context.word("roadmap.positive")),
                Objects.requireNonNullElse(negativeHeading, context.word("roadmap.negative")),
                goal,
                labels,
                stop -> labels.text(stop.mark()),
                stop -> channels.datum(tally, stop.mark(), () -> fields(channels, stop)));
        String note = context.word("roadmap.coefficient-note")
                + (Double.isNaN(pLimit) ? "" : "; p < " + ValueFormat.number().format(pLimit, context.locale()));

        return new Roadmap(
                        stops, Math.max(all.max(), -all.min()), wording, SignColors.orDefault(colors, context.theme()))
                .body(note, tally.skipped(), Map.of(), context.theme())
                .description(context.word(
                        "roadmap.regression-description", goal.isEmpty() ? encoding.value() : goal, stops.size()));
    }

    /** Each row has a mark of its own, unless it lacks a p-value to hold against the limit. */
    private Tally tally(LayoutContext context) {
        required(encoding.key(), "predictor");
        required(encoding.value(), "coefficient");
        boolean limited = !Double.isNaN(pLimit);
        Key rows = Key.computed(
                limited ? required(pValue, "pValue") : "",
                data -> Levels.numbered(data.rowCount(), row -> limited && Double.isNaN(p(data, row)) ? -1 : row));
        return GroupBy.keys(rows).series(List.of(encoding.value())).tally(this, encoding, context);
    }

    private List<RoadStop> stops(Tally tally, IntFunction<String> names) {
        List<RoadStop> stops = kept(tally)
                .mapToObj(mark -> new RoadStop(names.apply(mark), tally.value(mark), mark))
                .toList();
        return encoding.isSorted() ? RoadStop.alternating(RoadStop.largestFirst(stops)) : stops;
    }

    private IntStream kept(Tally tally) {
        return tally.marks()
                .filter(mark -> Double.isNaN(pLimit) || p(tally.data(), tally.row(mark)) < pLimit)
                .filter(mark -> onlySign == 0 || onlySign * tally.value(mark) > 0);
    }

    private Fields fields(Channels channels, RoadStop stop) {
        Fields fields = Fields.listed().key(encoding.key(), stop.name());
        channels.listed(stop.mark(), List.of(encoding.value(), pValue))
                .entries()
                .forEach(fields::add);
        return fields;
    }

    private double p(Dataset rows, int row) {
        return pValue.isEmpty() ? Double.NaN : rows.continuous(pValue).get(row);
    }
}
