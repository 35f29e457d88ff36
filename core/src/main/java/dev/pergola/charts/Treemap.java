package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.treemap.Branches;
import dev.pergola.charts.internal.treemap.Rings;
import dev.pergola.charts.internal.treemap.Tiles;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.GroupLooks;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Part;
import dev.pergola.scene.Datum;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Nested rectangles, or rings, whose areas are the sums of a column or the numbers of rows. The groups of the first of
 * several levels are the series; any name on a path can be styled or highlighted.
 *
 * <pre>{@code
 * Treemap exports = Treemap.of(data).path("Region", "Country").value("Exports").color("Growth");
 * }</pre>
 *
 * <p>Rows with no value are skipped with a warning, and a negative value is refused. Rows with no name at a level form
 * a part named "(missing)". A part whose sum is zero is not drawn.
 */
public final class Treemap extends Chart<Treemap> implements SeriesChart<Treemap> {
    private List<String> path = List.of("");
    private String value = "";
    private String color = "";
    private ColorScale colorScale = ColorScale.create();
    private boolean sunburst;
    private @Nullable ValueFormat format;

    private Treemap(Dataset data) {
        super(data);
    }

    /** Starts a treemap of a dataset. */
    public static Treemap of(Dataset data) {
        return new Treemap(data);
    }

    /** Sets the columns that name the levels, from the outermost in. */
    public Treemap path(String column, String... more) {
        return with(copy -> copy.path = Stream.concat(Stream.of(column), Arrays.stream(more))
                .map(this::anyColumn)
                .toList());
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if the column has a negative value
     */
    public Treemap value(String column) {
        return with(copy -> copy.value = ColumnChecks.notNegative(data().continuous(column), "An area of a treemap"));
    }

    /** Colours each part by the mean of a continuous column, weighted by the rows' values. */
    public Treemap color(String column) {
        return with(copy -> copy.color = numberColumn(column));
    }

    /** Edits how the numbers of {@link #color} become colours. */
    public Treemap colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale, edit));
    }

    /** Draws a ring for each level round the total, in which a part's angle is its share. */
    public Treemap sunburst() {
        return with(copy -> copy.sunburst = true);
    }

    /** Sets how values are written on labels and in tooltips. */
    public Treemap format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each part of the last level: Level 1, Level 2 and so on, Value, and Share from 0 to 1. */
    public Dataset statistics() {
        Part whole = tree(
                path.stream().map(column -> groups(required(column, "path"))).toList(),
                new Measure(data(), value, format).amounts());
        List<List<Part>> paths = whole.paths();
        DatasetBuilder table = Dataset.builder();
        for (int level = 0; level < path.size(); level++) {
            int at = level;
            table = table.categorical(
                    "Level " + (level + 1),
                    paths.stream().map(parts -> parts.get(at).group().name()).toArray(String[]::new));
        }
        double[] sums = paths.stream()
                .mapToDouble(parts -> parts.get(parts.size() - 1).value())
                .toArray();
        return table.continuous("Value", sums)
                .continuous(
                        "Share",
                        Arrays.stream(sums).map(sum -> sum / whole.value()).toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        List<List<Group>> levels = path.stream()
                .map(column -> groups(required(column, "path"), context))
                .toList();
        Measure measure = new Measure(data(), value, format);
        Part whole = tree(
                levels,
                path.size() == 1 ? measure.amounts() : Part.shown(measure.amounts(), levels.subList(0, 1), context));
        List<String> names =
                levels.stream().flatMap(List::stream).map(Group::name).toList();
        List<SeriesLook> looks = path.size() == 1
                ? SeriesLook.of(this, List.of(measure.name(context)), names, context)
                : seriesOf(levels.get(0), names, context);
        List<Part> leaves =
                whole.paths().stream().map(parts -> parts.get(parts.size() - 1)).toList();
        ColorKey key = color.isEmpty() ? null : key(leaves, context);
        Branches branches = new Branches(
                whole,
                looks,
                key,
                parts -> tip(parts, measure, context),
                measure.format()
                        .typeset()
                        .forLabels(leaves.stream().mapToDouble(Part::value).toArray(), context.locale()));
        Figure drawn = sunburst ? Rings.of(branches, path.size()) : Tiles.of(branches);
        return (leaves.isEmpty() ? Body.empty() : Body.of(measure.advising(drawn, whole)))
                .skipped(whole.skipped())
                .legend(
                        key != null
                                ? key.legend()
                                : SeriesLook.legend(looks, look -> look.swatchIcon(1))
                                        .header(path.get(0))
                                        .hidden())
                .description(context.word(
                        sunburst ? "treemap.sunburst-description" : "treemap.description",
                        measure.name(context),
                        String.join(", ", path)));
    }

    private Part tree(List<List<Group>> levels, IntToDoubleFunction amounts) {
        return Part.of(levels, amounts, color.isEmpty() ? row -> Double.NaN : data().continuous(color)::get);
    }

    private List<SeriesLook> seriesOf(List<Group> groups, List<String> names, LayoutContext context) {
        List<String> inner = names.subList(groups.size(), names.size());
        return GroupLooks.of(this, groups, "", inner, context);
    }

    /** A facet sees only its own parts, so there the key spans the rows of all. */
    private ColorKey key(List<Part> leaves, LayoutContext context) {
        ContinuousColumn ratings = allData().continuous(color);
        double[] shown = facetColumn().isEmpty()
                ? leaves.stream().mapToDouble(Part::rating).toArray()
                : ratings.values().toArray();
        return colorScale.fit(color, shown, Domain.of(ratings).format(), context);
    }

    private Datum tip(List<Part> parts, Measure measure, LayoutContext context) {
        Part part = parts.get(parts.size() - 1);
        String text = parts.stream().map(each -> each.group().label()).collect(Collectors.joining(" › ")) + "\n"
                + measure.tip(part.value(), context);
        if (Double.isFinite(part.rating())) {
            text += "\n" + color + ": "
                    + Domain.numbers()
                            .describing(data().continuous(color))
                            .format()
                            .format(part.rating(), context.locale());
        }
        return datum(part.row(), text);
    }
}
