package dev.pergola.charts;

import dev.pergola.charts.internal.radar.Radar;
import dev.pergola.charts.internal.radar.RadarScale;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.ColorColumn;
import dev.pergola.plot.internal.GroupLooks;
import dev.pergola.plot.internal.GroupTotals;
import dev.pergola.plot.internal.MeanColors;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Summary;
import dev.pergola.stats.internal.Totals;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A spoke for each category, clockwise from twelve o'clock, and a closed line for each group through its sum, mean or
 * count on each spoke.
 *
 * <pre>{@code
 * RadarChart skills = RadarChart.of(data).category("Skill").value("Score").group("Candidate").max(10);
 * }</pre>
 *
 * <p>Spokes start at zero. A negative value moves the centre below zero, which then has a darker ring. Rows with no
 * value are skipped with a warning, and a group with no value on a spoke has a gap there and no fill; a count of no
 * rows is 0. Rows with no category or group form one named "(missing)".
 */
public final class RadarChart extends Chart<RadarChart> implements SeriesChart<RadarChart> {
    private String category = "";
    private String value = "";
    private MeanColors colors = MeanColors.NONE;
    private String group = "";
    private boolean mean;
    private boolean freeScales;
    private boolean valueLabels;
    private double max = Double.NaN;
    private @Nullable ValueFormat format;

    private RadarChart(Dataset data) {
        super(data);
    }

    /** Starts a radar chart of a dataset. */
    public static RadarChart of(Dataset data) {
        return new RadarChart(data);
    }

    /** Sets the column that has a spoke for each of its values. */
    public RadarChart category(String column) {
        return with(copy -> copy.category = anyColumn(column));
    }

    /** Sets the continuous column to sum. Without one, rows are counted. */
    public RadarChart value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    /** Gives each value of a column its own series. */
    public RadarChart group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Colours each group's line by its mean of a continuous column, such as a year or a price. */
    public RadarChart color(String column) {
        return with(copy -> copy.colors = colors.of(ColorColumn.checked(data(), column)));
    }

    /** Edits the scale of {@link #color}. */
    public RadarChart colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colors = colors.edited(edit));
    }

    /** Shows the mean of the values instead of their sum. */
    public RadarChart mean() {
        return with(copy -> copy.mean = true);
    }

    /** Fixes the value at the rim, such as a top score. Greater values stop there, with a warning. */
    public RadarChart max(double max) {
        return with(copy -> {
            copy.max = Checks.positive("max", max);
            copy.freeScales = false;
        });
    }

    /** Gives each spoke a scale of its own, written under its name, for measures in different units. */
    public RadarChart freeScales() {
        return with(copy -> {
            copy.freeScales = true;
            copy.max = Double.NaN;
        });
    }

    /** Writes each value beside its point; with a highlight, only those of the highlighted series. */
    public RadarChart valueLabels() {
        return with(copy -> copy.valueLabels = true);
    }

    /** Sets how values are written on the rings, labels and tooltips. */
    public RadarChart format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns a row for each category and group that has a value, with the columns Category, Group and Value. */
    public Dataset statistics() {
        List<Group> spokes = groups(required(category, "category"));
        List<Group> groups = groups(group);
        Totals totals = totals(spokes, groups);
        return Dataset.builder()
                .categorical(
                        "Category",
                        totals.filled()
                                .mapToObj(cell -> spokes.get((int) (totals.key(cell) / groups.size()))
                                        .name())
                                .toArray(String[]::new))
                .categorical(
                        "Group",
                        totals.filled()
                                .mapToObj(cell -> groups.get((int) (totals.key(cell) % groups.size()))
                                        .name())
                                .toArray(String[]::new))
                .continuous(
                        "Value",
                        totals.filled()
                                .mapToDouble(cell -> valueOf(totals, cell))
                                .toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        List<Group> spokes = groups(required(category, "category"), context);
        List<Group> groups = groups(group, context);
        Totals totals = totals(spokes, groups);
        String description = context.word("radar.description", summary().name(context), category);
        if (totals.filled().findAny().isEmpty()) {
            return Body.empty().skipped(totals.skipped()).description(description);
        }
        ColorKey key = colors.key(allData(), facetColumn(), group, context);
        List<SeriesLook> named = GroupLooks.of(this, groups, context);
        List<SeriesLook> looks = colors.looks(named, key, data(), groups);
        List<Radar.Series> series = SeriesLook.inPaintOrder(looks).stream()
                .filter(look -> groups.get(look.index()).size() > 0)
                .map(look -> {
                    IntUnaryOperator cells = spoke -> totals.cell((long) spoke * groups.size() + look.index());
                    return new Radar.Series(
                            look,
                            spoke -> valueOf(totals, cells.applyAsInt(spoke)),
                            spoke -> {
                                int cell = cells.applyAsInt(spoke);
                                String heading = spokes.get(spoke).label()
                                        + (group.isEmpty()
                                                ? ""
                                                : ", "
                                                        + groups.get(look.index())
                                                                .label());
                                return datum(
                                                totals.firstRow(cell),
                                                heading + "\n" + summary().tip(valueOf(totals, cell), context))
                                        .series(look.name())
                                        .at(spoke, valueOf(totals, cell));
                            },
                            spoke -> cells.applyAsInt(spoke) >= 0 && totals.count(cells.applyAsInt(spoke)) > 0);
                })
                .toList();
        Radar radar = new Radar(
                spokes.stream().map(Group::label).toList(),
                scales(spokes, groups.size(), totals, context),
                !freeScales,
                series,
                summary().format().typeset(),
                valueLabels);
        Legend legend = SeriesLook.legend(looks, look -> look.lineIcon(2, true)).header(group);
        return Body.of((drawing, bounds) -> {
                    if (totals.filled().anyMatch(cell -> valueOf(totals, cell) > max)) {
                        drawing.warn("values-clipped", "Values above max(...) are drawn at the rim", "radar");
                    }
                    summary().advise(totals.isMerged(), (code, text) -> drawing.warn(code, text, "radar"));
                    if (key != null) {
                        key.report((code, text) -> drawing.warn(code, text, "radar"));
                    }
                    radar.draw(drawing, bounds);
                })
                .skipped(totals.skipped())
                .legend(MeanColors.keyed(group.isEmpty() ? legend.hidden() : legend, key))
                .description(description);
    }

    private Totals totals(List<Group> spokes, List<Group> groups) {
        return GroupTotals.of(data(), spokes, groups, mean ? required(value, "value") : value);
    }

    private double valueOf(Totals totals, int cell) {
        return cell < 0 || totals.count(cell) == 0
                ? (value.isEmpty() ? 0 : Double.NaN)
                : mean ? totals.mean(cell) : totals.sum(cell);
    }

    /** Measures all the data, so that sizes compare across facets. */
    private List<RadarScale> scales(List<Group> spokes, int groups, Totals totals, LayoutContext context) {
        DoubleSummaryStatistics[] extents = new DoubleSummaryStatistics[spokes.size()];
        if (facetColumn().isEmpty()) {
            Arrays.setAll(extents, spoke -> new DoubleSummaryStatistics());
            totals.filled().forEach(cell -> extents[(int) (totals.key(cell) / groups)].accept(valueOf(totals, cell)));
        } else {
            Map<String, DoubleSummaryStatistics> byName = AllFacets.once(
                            context,
                            allData(),
                            List.of(facetColumn(), category, value, group, mean),
                            Extents.class,
                            this::extentsInAllFacets)
                    .bySpoke();
            DoubleSummaryStatistics unnamed = byName.getOrDefault("", new DoubleSummaryStatistics());
            Arrays.setAll(
                    extents, spoke -> byName.getOrDefault(spokes.get(spoke).name(), unnamed));
        }
        if (freeScales) {
            return Arrays.stream(extents).map(this::scale).toList();
        }
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        Arrays.stream(extents).forEach(all::combine);
        return Collections.nCopies(spokes.size(), scale(all));
    }

    private record Extents(Map<String, DoubleSummaryStatistics> bySpoke) {}

    private Extents extentsInAllFacets() {
        Totals all = Totals.of(allData(), List.of(facetColumn(), group, category), value);
        Map<String, DoubleSummaryStatistics> byName = new HashMap<>();
        all.filled()
                .forEach(cell -> byName.computeIfAbsent(
                                allData().column(category).text(all.firstRow(cell)),
                                name -> new DoubleSummaryStatistics())
                        .accept(valueOf(all, cell)));
        return new Extents(byName);
    }

    private RadarScale scale(DoubleSummaryStatistics extent) {
        return extent.getCount() == 0
                ? RadarScale.of(0, 0, max)
                : RadarScale.of(Checks.finite("A sum", extent.getMin()), Checks.finite("A sum", extent.getMax()), max);
    }

    private Summary summary() {
        return new Summary(new Measure(data(), value, format), mean);
    }
}
