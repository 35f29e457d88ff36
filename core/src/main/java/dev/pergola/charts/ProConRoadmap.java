package dev.pergola.charts;

import dev.pergola.charts.internal.roadmap.RoadStop;
import dev.pergola.charts.internal.roadmap.Roadmap;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.CellText;
import dev.pergola.scene.Color;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pros and cons of a plan as a road that winds up the page. Each pro bends it to the right and each con to the
 * left, in turn. The width of a bend and the area of its marker are in proportion to the item's mentions.
 *
 * <pre>{@code
 * ProConRoadmap move = ProConRoadmap.of(data).pros("Strength").cons("Weakness").goal("New system live");
 * }</pre>
 *
 * <p>An empty cell is no mention, so the two columns may be of different lengths. An item whose count is missing is
 * skipped with a warning. If the height does not hold every item, the least mentioned are left out, with a warning.
 */
public final class ProConRoadmap extends Chart<ProConRoadmap> {
    private String pros = "";
    private String cons = "";
    private String proCounts = "";
    private String conCounts = "";
    private String goal = "";
    private @Nullable String proHeading;
    private @Nullable String conHeading;
    private int minimumMentions;
    private boolean sorted;
    private @Nullable SignColors colors;

    private ProConRoadmap(Dataset data) {
        super(data);
    }

    /** Starts a roadmap of a dataset. */
    public static ProConRoadmap of(Dataset data) {
        return new ProConRoadmap(data);
    }

    /** Sets the column that names the pros. Each row is one mention, unless there are counts. */
    public ProConRoadmap pros(String column) {
        return with(copy -> copy.pros = anyColumn(column));
    }

    /** Sets the column that names the cons. A roadmap needs pros, cons or both. */
    public ProConRoadmap cons(String column) {
        return with(copy -> copy.cons = anyColumn(column));
    }

    /** Sets the continuous column with the mentions of each row's pro. A negative count is refused. */
    public ProConRoadmap proCounts(String column) {
        return with(copy -> copy.proCounts = ColumnChecks.notNegative(data().continuous(column), "A count"));
    }

    /** Sets the continuous column with the mentions of each row's con. A negative count is refused. */
    public ProConRoadmap conCounts(String column) {
        return with(copy -> copy.conCounts = ColumnChecks.notNegative(data().continuous(column), "A count"));
    }

    /** Leaves out the items with fewer mentions. */
    public ProConRoadmap minimumMentions(int mentions) {
        return with(copy -> copy.minimumMentions = Checks.atLeast("minimum mentions", mentions, 0));
    }

    /** Orders each side from the most mentioned item, at the foot of the road, to the least. */
    public ProConRoadmap sorted() {
        return with(copy -> copy.sorted = true);
    }

    /** Puts a sign at the end of the road. */
    public ProConRoadmap goal(String goal) {
        return with(copy -> copy.goal = Objects.requireNonNull(goal, "goal"));
    }

    /** Sets the headings of the two sides, in place of the columns' names; empty for none. */
    public ProConRoadmap headings(String pros, String cons) {
        return with(copy -> {
            copy.proHeading = Objects.requireNonNull(pros, "pros");
            copy.conHeading = Objects.requireNonNull(cons, "cons");
        });
    }

    /** Sets the colours of the two sides, in place of the ends of the theme's diverging gradient. */
    public ProConRoadmap colors(Color pros, Color cons) {
        return with(copy -> copy.colors = new SignColors(pros, cons));
    }

    /** Returns a row for each item from the foot of the road up: Item, Side ("Pro" or "Con") and Mentions. */
    public Dataset statistics() {
        List<RoadStop> stops = stops();
        return Dataset.builder()
                .categorical("Item", stops.stream().map(RoadStop::name).toArray(String[]::new))
                .categorical(
                        "Side",
                        stops.stream()
                                .map(stop -> stop.value() > 0 ? "Pro" : "Con")
                                .toArray(String[]::new))
                .continuous(
                        "Mentions", stops.stream().mapToDouble(RoadStop::size).toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        List<RoadStop> stops = stops().stream()
                .map(stop -> new RoadStop(
                        CellText.of(data().column(stop.value() > 0 ? pros : cons), stop.row(), context),
                        stop.value(),
                        stop.row()))
                .toList();
        String right = Objects.requireNonNullElse(proHeading, pros);
        String left = Objects.requireNonNullElse(conHeading, cons);
        ValueFormat format = ValueFormat.number();
        DoubleFunction<String> writer =
                format.forLabels(stops.stream().mapToDouble(RoadStop::size).toArray(), context.locale());
        Roadmap.Wording wording = new Roadmap.Wording(
                right,
                left,
                goal,
                value -> writer.apply(Math.abs(value)),
                stop -> datum(
                        stop.row(),
                        (stop.value() > 0 ? pros : cons) + ": " + stop.name() + "\n"
                                + context.word("roadmap.mentions", format.format(stop.size(), context.locale()))));
        double largest = Math.max(mostMentions(pros, proCounts), mostMentions(cons, conCounts));
        return new Roadmap(stops, largest, wording, SignColors.orDefault(colors, context.theme()))
                .body(
                        context.word("roadmap.mentions-note"),
                        skipped(pros, proCounts) + skipped(cons, conCounts),
                        context.theme())
                .description(context.word(
                        "roadmap.pro-con-description",
                        stops.stream().filter(stop -> stop.value() > 0).count(),
                        stops.stream().filter(stop -> stop.value() < 0).count()));
    }

    private List<RoadStop> stops() {
        required(pros + cons, "pros");
        List<RoadStop> stops = Stream.concat(stops(pros, proCounts, 1), stops(cons, conCounts, -1))
                .toList();
        return RoadStop.alternating(sorted ? RoadStop.largestFirst(stops) : stops);
    }

    private Stream<RoadStop> stops(String items, String counts, int sign) {
        if (items.isEmpty()) {
            return Stream.empty();
        }
        List<String> names = data().column(items).toCategories().categories();
        Totals tally = tally(data(), items, "", counts);
        return tally.filled()
                .filter(cell -> tally.sum(cell) > 0 && tally.sum(cell) >= minimumMentions)
                .mapToObj(cell ->
                        new RoadStop(names.get((int) tally.key(cell)), sign * tally.sum(cell), tally.firstRow(cell)));
    }

    private int skipped(String items, String counts) {
        return items.isEmpty() || counts.isEmpty()
                ? 0
                : tally(data(), items, "", counts).skipped();
    }

    /** Measures all the data, so that sizes compare across facets. */
    private double mostMentions(String items, String counts) {
        if (items.isEmpty()) {
            return 0;
        }
        Totals tally = tally(allData(), items, facetColumn(), counts);
        return tally.filled().mapToDouble(tally::sum).max().orElse(0);
    }

    private static Totals tally(Dataset rows, String items, String facets, String counts) {
        CategoricalColumn names = rows.column(items).toCategories();
        long count = names.categories().size();
        if (facets.isEmpty()) {
            return Totals.of(rows.rowCount(), names::index, count, Totals.numbers(rows, counts));
        }
        CategoricalColumn panels = rows.column(facets).toCategories();
        return Totals.of(
                rows.rowCount(),
                row -> names.isMissing(row) ? -1 : (panels.index(row) + 1) * count + names.index(row),
                (panels.categories().size() + 1) * count,
                Totals.numbers(rows, counts));
    }
}
