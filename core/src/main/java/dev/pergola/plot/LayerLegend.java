package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.plot.internal.CellText;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gathers the legend of a chart with two axes from its layers and references. */
record LayerLegend(Layers layers, LayoutContext context) {
    Legend legend() {
        List<SeriesLegend.Entry> all = layers.series();
        // A hidden series that new data has left alone needs its entry to be brought back.
        boolean listed = (all.size() > 1 && !showOneSeriesInSeveralWays(all))
                || (!all.isEmpty() && context.hiddenSeries().contains(all.get(0).name()));
        if (!listed && (all.isEmpty() || !all.get(0).named()) && layers.all().size() == 1 && !layers.hasNotes()) {
            return layers.base().plot().legend.isEmpty()
                    ? Legend.create()
                    : layers.base().plot().legend;
        }
        List<Legend> parts = new ArrayList<>();
        int[] listers = new int[layers.all().size()];
        for (int index = 1; index < listers.length; index++) {
            listers[index] = SharedGroups.listedBy(layers.all(), index);
        }
        for (int index = 0; index < listers.length; index++) {
            Layer layer = layers.all().get(index);
            List<Layer> alike = new ArrayList<>();
            for (int other = index; other < listers.length; other++) {
                if (listers[other] == index) {
                    alike.add(layers.all().get(other));
                }
            }
            if (!alike.isEmpty()) {
                List<SeriesLegend.Entry> entries = (alike.size() > 1 ? SharedGroups.merged(alike) : numbered(index))
                        .stream().filter(entry -> listed || entry.named()).toList();
                Legend series = SeriesLegend.of(
                                layer.turned() ? namedForX(entries, layer) : localised(entries, layer), context)
                        .header(alike.size() > 1 ? layer.plot().seriesHeader : header(layer));
                parts.add(
                        layer.plot().stacked && !layers.base().plot().horizontal
                                ? LegendAccess.stacked(series)
                                : series);
            }
            if (alike.size() > 1) {
                parts.add(SharedGroups.measures(alike, context.theme().mutedColor()));
            }
            parts.add(layer.plot().legend);
        }
        layers.all()
                .forEach(layer ->
                        layer.chart().references().forEach(reference -> parts.add(reference.legend(context.theme()))));
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .reduce(Legend::append)
                .orElse(Legend.create());
    }

    /** Returns a layer's series. One that has the name of another layer's, but not its look, is numbered: "y (2)". */
    private List<SeriesLegend.Entry> numbered(int index) {
        List<SeriesLegend.Entry> own = layers.all().get(index).plot().series;
        if (layers.all().size() == 1
                || !layers.all().get(index).plot().seriesHeader.isEmpty()) {
            return own;
        }
        return own.stream()
                .map(entry -> {
                    List<Icon> namesakes = layers.all().stream()
                            .filter(layer -> layer.plot().seriesHeader.isEmpty() && !layer.turned())
                            .flatMap(layer -> layer.plot().series.stream())
                            .filter(other -> !other.named() && other.label().equals(entry.label()))
                            .map(SeriesLegend.Entry::icon)
                            .distinct()
                            .toList();
                    int number = namesakes.indexOf(entry.icon()) + 1;
                    return entry.named() || entry.label().isEmpty() || namesakes.size() < 2 || number == 0
                            ? entry
                            : entry.label(
                                    entry.label() + " (" + ValueFormat.number().format(number, context.locale()) + ")");
                })
                .toList();
    }

    /** Points over their own boxes, or a density over its histogram, would be listed under one name twice. */
    private boolean showOneSeriesInSeveralWays(List<SeriesLegend.Entry> all) {
        return all.stream().map(SeriesLegend.Entry::label).distinct().count() == 1
                && layers.all().stream().allMatch(layer -> layer.plot().series.size() == 1)
                && layers.all().stream()
                                .map(layer -> layer.chart().getClass())
                                .distinct()
                                .count()
                        == all.size()
                && layers.all().stream()
                        .allMatch(layer -> layer.plot().seriesHeader.isEmpty());
    }

    /** Returns the column whose values are all that the legend lists; empty if it says more. */
    String onlyColumn() {
        XyPlot plot = layers.base().plot();
        boolean nothingElse = layers.all().size() == 1
                && plot.legend.isEmpty()
                && plot.series.stream()
                        .noneMatch(entry -> entry.named() && !entry.label().isEmpty())
                && layers.base().chart().references().stream()
                        .allMatch(reference -> reference.legend(context.theme()).isEmpty());
        if (!nothingElse
                || plot.seriesHeader.isEmpty()
                || !layers.base().chart().data().hasColumn(plot.seriesHeader)) {
            return "";
        }
        Set<String> values = new HashSet<>(layers.base()
                .chart()
                .allData()
                .column(plot.seriesHeader)
                .toCategories()
                .categories());
        values.add(context.word("missing"));
        return plot.series.stream().allMatch(entry -> values.contains(entry.name())) ? plot.seriesHeader : "";
    }

    /** Returns whether an axis already names every series beside its marks. */
    boolean repeatsAnAxis() {
        XyPlot plot = layers.base().plot();
        return names(plot.xSide(), plot.x) || names(plot.ySide(), plot.y);
    }

    private boolean names(Side side, Domain domain) {
        Extent extent = AxisAccess.extent(domain);
        AxisSpec spec = AxisAccess.spec(layers.base().chart().axis(side));
        return extent.kind == Extent.Kind.CATEGORY
                && extent.source != null
                && extent.source.name().equals(layers.base().plot().seriesHeader)
                && !spec.hidden
                && spec.labelMode == AxisSpec.UNSET.labelMode
                && !onlyColumn().isEmpty();
    }

    /** Two layers that are split by one column are told apart by what they measure. */
    private String header(Layer layer) {
        String header = layer.plot().seriesHeader;
        String measure = AxisAccess.extent(layer.plot().y).title;
        boolean clashes = !header.isEmpty()
                && !measure.isEmpty()
                && layers.all().stream()
                        .anyMatch(other -> other.plot().seriesHeader.equals(header)
                                && !AxisAccess.extent(other.plot().y).title.equals(measure));
        return clashes ? measure : header;
    }

    /** A turned layer's lone series is named for what it measures, not for its column of names. */
    private List<SeriesLegend.Entry> namedForX(List<SeriesLegend.Entry> entries, Layer layer) {
        return entries.size() == 1
                        && !entries.get(0).named()
                        && entries.get(0).label().equals(AxisAccess.extent(layer.x()).title)
                ? List.of(entries.get(0).label(AxisAccess.extent(layer.y()).title))
                : localised(entries, layer);
    }

    private List<SeriesLegend.Entry> localised(List<SeriesLegend.Entry> entries, Layer layer) {
        Dataset data = layer.chart().allData();
        String column = layer.plot().seriesHeader;
        if (entries.isEmpty() || column.isEmpty() || !data.hasColumn(column)) {
            return entries;
        }
        UnaryOperator<String> labels = CellText.labels(data.column(column), context);
        return entries.stream()
                .map(entry -> entry.named() ? entry : entry.label(labels.apply(entry.label())))
                .toList();
    }
}
