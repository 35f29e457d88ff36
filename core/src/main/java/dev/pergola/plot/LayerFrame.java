package dev.pergola.plot;

import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.Layers.Layer;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The frame as one layer's marks see it: with that layer's y axis, and its own numbering of categories. */
final class LayerFrame implements Frame {
    private final Sheet sheet;
    private final Layer layer;
    private final boolean horizontal;
    private final AxisModel xAxis;
    private final AxisModel yAxis;
    private final Ruler xRuler;
    private final Ruler yRuler;
    private final DoubleUnaryOperator xPlace;
    private final int[] xCategories;
    private final int[] yCategories;

    LayerFrame(Sheet sheet, Layers layers, Layer layer) {
        XyPlot base = layers.base().plot();
        this.sheet = sheet;
        this.layer = layer;
        horizontal = base.horizontal;
        Side ySide = layer.ownScale() ? base.ySide().opposite() : base.ySide();
        xAxis = sheet.layout().axis(base.xSide()).axis();
        yAxis = sheet.layout().axis(ySide).axis();
        xRuler = sheet.layout().ruler(base.xSide());
        yRuler = sheet.layout().ruler(ySide);
        AsCategories ownX = layers.x(layer);
        xPlace = ownX.place();
        xCategories = indexesOnAxis(ownX.domain(), xAxis);
        yCategories = indexesOnAxis(layer.plot().y, yAxis);
    }

    private static int[] indexesOnAxis(Domain domain, AxisModel axis) {
        return AxisAccess.extent(domain).categories.stream()
                .mapToInt(name -> (int) axis.locateCategory(name))
                .toArray();
    }

    private static double onAxis(double place, int[] categories) {
        if (categories.length == 0) {
            return place;
        }
        int own = (int) Math.max(0, Math.min(categories.length - 1, Math.round(place)));
        return place - own + categories[own];
    }

    Layer layer() {
        return layer;
    }

    LabelPlacer placer() {
        return sheet.placer();
    }

    double x(AxisValue value) {
        return xRuler.pixel(AxisAccess.locate(value, xAxis));
    }

    @Override
    public double x(double place) {
        return xRuler.pixel(onAxis(xPlace.applyAsDouble(place), xCategories));
    }

    double y(AxisValue value) {
        return yRuler.pixel(AxisAccess.locate(value, yAxis));
    }

    @Override
    public double y(double place) {
        return yRuler.pixel(onAxis(place, yCategories));
    }

    /** Returns the pixels that a stretch of x or y covers; a stretch of categories takes in both ends whole. */
    double[] span(boolean alongX, AxisValue from, AxisValue to) {
        AxisModel axis = alongX ? xAxis : yAxis;
        Ruler ruler = alongX ? xRuler : yRuler;
        double a = AxisAccess.locate(from, axis);
        double b = AxisAccess.locate(to, axis);
        double half = axis.isCategorical() ? 0.5 : 0;
        return new double[] {ruler.pixel(Math.min(a, b) - half), ruler.pixel(Math.max(a, b) + half)};
    }

    @Override
    public LayoutContext context() {
        return sheet.drawing().context();
    }

    @Override
    public Rect area() {
        return sheet.layout().plot();
    }

    @Override
    public Rect margin(Side side) {
        return sheet.layout().reserved(side);
    }

    @Override
    public boolean isHorizontal() {
        return horizontal;
    }

    @Override
    public boolean isReordered() {
        return IntStream.range(1, xCategories.length).anyMatch(i -> xCategories[i] < xCategories[i - 1]);
    }

    @Override
    public double floor() {
        return yRuler.pixel(yRuler.scale().min());
    }

    @Override
    public void add(Node node) {
        sheet.add(node);
    }

    @Override
    public void addOnTop(Node node) {
        sheet.addOnTop(node);
    }

    @Override
    public Optional<TextNode> label(List<TextNode> placings) {
        return sheet.label(placings);
    }

    @Override
    public void avoid(Rect rect) {
        sheet.placer().avoid(rect);
    }

    @Override
    public void warn(String code, String message) {
        sheet.drawing().warn(code, message, layer.chart().getClass().getSimpleName());
    }
}
