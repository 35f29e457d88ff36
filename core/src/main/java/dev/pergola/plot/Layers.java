package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.data.DateColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Side;
import dev.pergola.scene.internal.ColorDistance;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A chart and its overlays, each worked out into a plot, from the bottom up. */
record Layers(List<Layer> all) {
    private static final int MOST_COLORS_SKIPPED = 3;

    static Layers of(XyChart<?> chart, LayoutContext context) {
        Layers layers = of(chart, false, context);
        return layers.all.size() > 1 && layers.disagreeOnY() ? of(chart, true, context) : layers;
    }

    /** Returns whether one layer takes numbers or dates as categories, on the y axis on which another measures them. */
    private boolean disagreeOnY() {
        List<Extent> ys =
                on(0).stream().map(layer -> AxisAccess.extent(layer.y())).toList();
        return ys.stream().anyMatch(y -> y.kind != Extent.Kind.CATEGORY && !y.isBlank())
                && ys.stream().anyMatch(y -> y.categories.meant().isPresent());
    }

    private static Layers of(XyChart<?> chart, boolean continuous, LayoutContext context) {
        List<XyChart.Overlay> charts = chart.layers();
        XyPlot base = chart.plotAt(new XyContext.LayerPosition(charts, 0, null, null, false, continuous), context);
        charts = charts.size() == 1
                ? charts
                : ValueAxes.packed(charts, base.ySide().opposite());
        List<Layer> all = new ArrayList<>(List.of(new Layer(chart, base, 0, Axis.create(), false)));
        Theme theme = context.theme();
        int colorsUsed = Math.max(1, base.series.size());
        for (int i = 1; i < charts.size(); i++) {
            colorsUsed = firstUnlike(all.get(0), theme.palette(), colorsUsed);
            Palette next = theme.palette().startingAt(colorsUsed);
            Layer layer = overlay(charts, i, base, continuous, context.theme(theme.palette(next)));
            int newColors = Math.max(1, layer.plot().series.size());
            Optional<Palette> shared = SharedGroups.palette(all, layer, next, theme.palette());
            if (shared.isPresent()) {
                Layer alike = overlay(charts, i, base, continuous, context.theme(theme.palette(shared.get())));
                if (SharedGroups.standsApart(all, alike)) {
                    layer = alike;
                    newColors = SharedGroups.newGroups(all, alike);
                }
            }
            colorsUsed += newColors;
            all.add(layer);
        }
        return new Layers(all);
    }

    private static Layer overlay(
            List<XyChart.Overlay> charts, int index, XyPlot base, boolean continuous, LayoutContext context) {
        XyChart.Overlay overlay = charts.get(index);
        Side ySide = ValueAxes.side(overlay.axis(), base.ySide());
        XyPlot plot = overlay.chart()
                .plotAt(new XyContext.LayerPosition(charts, index, base.xSide(), ySide, false, continuous), context);
        boolean turned = runsTheOtherWay(plot, base);
        if (turned) {
            plot = overlay.chart()
                    .plotAt(new XyContext.LayerPosition(charts, index, ySide, base.xSide(), true, continuous), context);
        }
        return new Layer(overlay.chart(), plot, overlay.axis(), overlay.settings(), turned);
    }

    /** A type with colours of its own, as candles are teal and red, may have taken the look of the palette's next ones. */
    private static int firstUnlike(Layer base, Palette palette, int next) {
        List<Color> own = new ArrayList<>();
        for (int i = 0; i < base.plot().series.size(); i++) {
            SeriesLegend.Entry entry = base.plot().series.get(i);
            Color color = entry.color();
            if (color != null && !entry.colored() && !color.opacity(1).equals(palette.color(i))) {
                own.add(color);
            }
        }
        return IntStream.rangeClosed(next, next + MOST_COLORS_SKIPPED)
                .filter(turn -> own.stream()
                        .allMatch(color -> ColorDistance.between(color, palette.color(turn)) >= ColorDistance.DISTINCT))
                .findFirst()
                .orElse(next);
    }

    /** Points with their values along x and names on y, laid over bars of those names, can only be meant turned. */
    private static boolean runsTheOtherWay(XyPlot overlay, XyPlot base) {
        Extent x = AxisAccess.extent(overlay.x);
        Extent y = AxisAccess.extent(overlay.y);
        Extent baseX = AxisAccess.extent(base.x);
        Extent baseY = AxisAccess.extent(base.y);
        boolean crossedKinds = baseX.kind != baseY.kind && x.kind == baseY.kind && y.kind == baseX.kind;
        boolean crossedColumns = baseX.kind == Extent.Kind.CATEGORY
                && x.kind == baseY.kind
                && showSameColumn(y, baseX)
                && !showSameColumn(x, baseX);
        return crossedKinds || crossedColumns;
    }

    private static boolean showSameColumn(Extent a, Extent b) {
        return a.source != null && b.source != null && a.source.name().equals(b.source.name());
    }

    Layer base() {
        return all.get(0);
    }

    Domain x() {
        Domain domain = x(base()).domain();
        for (Layer layer : all.subList(1, all.size())) {
            domain = domain.include(x(layer).domain());
        }
        return domain;
    }

    AsCategories x(Layer layer) {
        return AsCategories.of(layer.x(), all.stream().map(Layer::x).toList());
    }

    /** Returns the names of the columns of dates without a zone that share the x axis with instants. */
    Set<String> localTimesAmongInstants() {
        Set<String> names = new HashSet<>();
        if (all.size() > 1 && AxisAccess.extent(x()).instants) {
            for (Layer layer : all) {
                if (AxisAccess.extent(layer.x()).source instanceof DateColumn dates && !dates.hasInstants()) {
                    names.add(dates.name());
                }
            }
        }
        return names;
    }

    List<Layer> on(int axis) {
        return all.stream().filter(layer -> layer.axis() == axis).toList();
    }

    boolean hasSecondScale() {
        return otherAxes().contains(1);
    }

    /** Returns the numbers of the value axes, rising. */
    List<Integer> valueAxes() {
        Set<Integer> numbers = new TreeSet<>();
        for (Layer layer : all) {
            numbers.add(layer.axis());
        }
        return List.copyOf(numbers);
    }

    List<Integer> otherAxes() {
        List<Integer> all = valueAxes();
        return all.subList(1, all.size());
    }

    boolean hasOuterAxes() {
        return otherAxes().contains(ValueAxes.FIRST_OUTER);
    }

    /** Returns whether several calls put charts on the second axis, though the user may expect an axis for each. */
    boolean crowdSecondAxis() {
        return base().chart().overlaysOnRight() > 1;
    }

    /** Returns whether the user has placed anything by hand. */
    boolean hasNotes() {
        for (Layer layer : all) {
            if (!layer.chart().annotations().isEmpty()
                    || !layer.chart().references().isEmpty()
                    || !layer.chart().innerAxes().isEmpty()
                    || !layer.chart().insets().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    List<Inset> insets() {
        List<Inset> insets = new ArrayList<>();
        for (Layer layer : all) {
            insets.addAll(layer.chart().insets());
        }
        return insets;
    }

    boolean hasEqualScales() {
        for (Layer layer : all) {
            if (layer.chart().hasEqualScales()) {
                return true;
            }
        }
        return false;
    }

    List<SeriesLegend.Entry> series() {
        List<SeriesLegend.Entry> series = new ArrayList<>();
        for (Layer layer : all) {
            series.addAll(layer.plot().series);
        }
        return series;
    }

    /** Returns the strips that the layers want beside the plot area. */
    Insets reserved() {
        Insets reserved = Insets.NONE;
        for (Layer layer : all) {
            reserved = reserved.max(layer.plot().margins);
        }
        return reserved;
    }

    boolean isEmpty() {
        return all.stream()
                .allMatch(layer -> AxisAccess.extent(layer.plot().x).isEmpty()
                        || AxisAccess.extent(layer.plot().y).isEmpty());
    }

    String description() {
        StringBuilder sentences = new StringBuilder();
        for (Layer layer : all) {
            sentences.append(layer.plot().description).append(' ');
        }
        return sentences.toString().strip();
    }
}
