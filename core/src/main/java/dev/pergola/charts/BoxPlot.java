package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.PointMark;
import dev.pergola.mark.RuleMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.stats.internal.BoxSummary;
import dev.pergola.style.ValueFormat;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The spread of a column in each group: a box between Tukey's hinges, a line at the median, and whiskers to the
 * furthest values within one and a half box lengths. Values beyond them are drawn as points.
 *
 * <pre>{@code
 * BoxPlot box = BoxPlot.of(data).value("Minutes").group("Depot").horizontal();
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning.
 */
public final class BoxPlot extends XyChart<BoxPlot> {
    private static final double THICKEST = 64;
    private static final double TINT = 0.72;

    private String value = "";
    private String group = "";
    private boolean horizontal;
    private boolean sorted;
    private boolean allPoints;

    private record Box(Group group, Values values, BoxSummary summary) {}

    private BoxPlot(Dataset data) {
        super(data);
    }

    /** Starts a box plot of a dataset. */
    public static BoxPlot of(Dataset data) {
        return new BoxPlot(data);
    }

    /** Sets the continuous column to sum up. */
    public BoxPlot value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Draws a box for each value of a column. */
    public BoxPlot group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Lists the groups down the left side. */
    public BoxPlot horizontal() {
        return with(copy -> copy.horizontal = true);
    }

    /** Orders the groups from the largest median to the smallest. */
    public BoxPlot sorted() {
        return with(copy -> copy.sorted = true);
    }

    /** Draws every value as a point, not only the outliers. */
    public BoxPlot allPoints() {
        return with(copy -> copy.allPoints = true);
    }

    /** Returns a row for each box: Group, Count, Low whisker, Low hinge, Median, High hinge, High whisker, Outliers. */
    public Dataset statistics() {
        List<Box> boxes = boxes(groups(group));
        Function<ToDoubleFunction<BoxSummary>, double[]> each =
                number -> boxes.stream().map(Box::summary).mapToDouble(number).toArray();
        return Dataset.builder()
                .categorical(
                        "Group", boxes.stream().map(box -> box.group.name()).toArray(String[]::new))
                .continuous("Count", each.apply(BoxSummary::count))
                .continuous("Low whisker", each.apply(BoxSummary::lowWhisker))
                .continuous("Low hinge", each.apply(BoxSummary::lowHinge))
                .continuous("Median", each.apply(BoxSummary::median))
                .continuous("High hinge", each.apply(BoxSummary::highHinge))
                .continuous("High whisker", each.apply(BoxSummary::highWhisker))
                .continuous(
                        "Outliers",
                        boxes.stream()
                                .mapToDouble(box -> outliers(box).finiteCount())
                                .toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        List<Box> boxes = boxes(groups(group, context));
        Domain names =
                Domain.categories(boxes.stream().map(box -> box.group.name()).toList());
        Domain y = Domain.of(data().column(value)).room(4, 4);
        XyPlot plot = XyPlot.of(group.isEmpty() ? names : names.describing(data().column(group)), y)
                .series(Icon.swatch(context.theme().palette().color(0)), value)
                .skipped(data().rowCount() - data().continuous(value).values().finiteCount())
                .description(context.word("box.description", value));
        for (int i = 0; i < boxes.size(); i++) {
            if (boxes.get(i).summary.count() > 0) {
                addBox(plot, Band.at(i, 0.62).thickness(0.5, THICKEST), boxes.get(i), y.format(), context);
            }
        }
        return horizontal ? plot.horizontal() : plot;
    }

    private void addBox(XyPlot plot, Band band, Box box, ValueFormat format, LayoutContext context) {
        BoxSummary summary = box.summary;
        Color color = context.theme().palette().color(0);
        Pen pen = Pen.of(color, 1);
        DoubleFunction<String> writer = number -> format.format(number, context.locale());
        String numbers = context.word(
                "box.summary",
                writer.apply(summary.median()),
                writer.apply(summary.lowHinge()),
                writer.apply(summary.highHinge()),
                summary.count());
        plot.add(RuleMark.errorBar(band.narrowed(0.4), summary.lowWhisker(), summary.highWhisker(), pen))
                .add(BarMark.of(band, summary.lowHinge(), summary.highHinge())
                        .fill(color.mix(context.theme().background(), TINT))
                        .pen(pen)
                        .datum(datum(box.group.row(0), (box.group.name() + "\n" + numbers).strip())))
                .add(RuleMark.across(band, summary.median(), pen.width(2)))
                .add(PointMark.spread(band, allPoints ? box.values : outliers(box))
                        .radius(allPoints ? 2.5 : 2.75)
                        .fill(color.opacity(allPoints ? 0.6 : 0.85))
                        .datums(i -> datum(box.group.row(i), List.of(group, value), context)));
    }

    private static Values outliers(Box box) {
        return Values.generate(
                box.values.size(), i -> box.summary.isOutlier(box.values.get(i)) ? box.values.get(i) : Double.NaN);
    }

    private List<Box> boxes(List<Group> groups) {
        Values all = data().continuous(required(value, "value")).values();
        return groups.stream()
                .filter(each -> each.size() > 0)
                .map(each -> {
                    Values values = each.select(all);
                    return new Box(each, values, BoxSummary.of(values));
                })
                .sorted(Comparator.comparingDouble(box -> sorted ? -box.summary.median() : 0))
                .toList();
    }
}
