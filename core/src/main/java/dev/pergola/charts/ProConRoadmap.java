package dev.pergola.charts;

import dev.pergola.charts.internal.roadmap.ProsAndCons;
import dev.pergola.charts.internal.roadmap.RoadStop;
import dev.pergola.charts.internal.roadmap.Roadmap;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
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
    private static final String COUNT = "A count";

    private Encoding encoding = Encoding.NONE;
    private String pros = "";
    private String cons = "";
    private String proCounts = "";
    private String conCounts = "";
    private String goal = "";
    private @Nullable String proHeading;
    private @Nullable String conHeading;
    private int minimumMentions;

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

    /** Sets the continuous column with the mentions of each row's pro. A negative sum is refused. */
    public ProConRoadmap proCounts(String column) {
        return with(copy -> copy.proCounts = Sizes.checked(data(), column, List.of(pros), COUNT));
    }

    /** Sets the continuous column with the mentions of each row's con. A negative sum is refused. */
    public ProConRoadmap conCounts(String column) {
        return with(copy -> copy.conCounts = Sizes.checked(data(), column, List.of(cons), COUNT));
    }

    /** Leaves out the items with fewer mentions. */
    public ProConRoadmap minimumMentions(int mentions) {
        return with(copy -> copy.minimumMentions = Checks.atLeast("minimum mentions", mentions, 0));
    }

    /** Orders each side from the most mentioned item, at the foot of the road, to the least. */
    public ProConRoadmap sorted() {
        return with(copy -> copy.encoding = encoding.sorted());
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

    /** Sets how mentions are written on labels and in tooltips. */
    public ProConRoadmap format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes each item's mentions beside its name, as is usual. */
    public ProConRoadmap valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /** Edits the text beside each name and its colour, and the font of both. */
    public ProConRoadmap valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Returns a row for each item from the foot of the road up: Item, Side ("Pro" or "Con") and Mentions. */
    public Dataset statistics() {
        ProsAndCons sides = sides(Statistics.CONTEXT);
        List<RoadStop> stops = sides.stops(minimumMentions, encoding.isSorted());
        return Statistics.of(stops.size())
                .text(
                        "Item",
                        i -> sides.tally(stops.get(i)).name(0, stops.get(i).mark()))
                .text("Side", i -> stops.get(i).value() > 0 ? "Pro" : "Con")
                .numbers("Mentions", i -> stops.get(i).size())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        ProsAndCons sides = sides(context);
        List<RoadStop> stops = sides.stops(minimumMentions, encoding.isSorted());
        ValueFormat format = encoding.format().orElse(ValueFormat.number());
        DoubleFunction<String> writer =
                format.forLabels(stops.stream().mapToDouble(RoadStop::size).toArray(), context.locale());
        Roadmap.Wording wording = new Roadmap.Wording(
                Objects.requireNonNullElse(proHeading, pros),
                Objects.requireNonNullElse(conHeading, cons),
                goal,
                sides.style(),
                stop -> sides.label(stop, writer),
                stop -> sides.datum(this, stop, format));
        return new Roadmap(stops, sides.largest(), wording, SignColors.orDefault(colors, context.theme()))
                .body(context.word("roadmap.mentions-note"), sides.skipped(), sides.advice(), context.theme())
                .description(context.word(
                        "roadmap.pro-con-description",
                        stops.stream().filter(stop -> stop.value() > 0).count(),
                        stops.stream().filter(stop -> stop.value() < 0).count()));
    }

    private ProsAndCons sides(LayoutContext context) {
        required(pros + cons, "pros");
        return new ProsAndCons(side(pros, proCounts, context), side(cons, conCounts, context));
    }

    private @Nullable Channels side(String items, String counts, LayoutContext context) {
        return items.isEmpty()
                ? null
                : Channels.of(GroupBy.keys(Key.asWritten(items).withoutMissing())
                        .sizesApart(COUNT)
                        .onlySums()
                        .series(List.of(items))
                        .tally(this, counts.isEmpty() ? encoding : encoding.value(counts), context));
    }
}
