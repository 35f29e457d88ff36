package dev.pergola.plot;

import dev.pergola.data.Dataset;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.plot.internal.PlotRows;
import dev.pergola.scene.PlotAxis;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The rows of the layers in one frame, whose axes are x and then each y. */
record LayerRows(Layers layers, List<PlotAxis> axes) implements PlotRows {

    static Optional<PlotRows> on(List<PlotAxis> axes) {
        return axes.get(0) instanceof DrawnAxis x && x.layers().base().plot().rows != null
                ? Optional.of(new LayerRows(x.layers(), axes))
                : Optional.empty();
    }

    @Override
    public Dataset data() {
        return dataOf(layers.base());
    }

    private static Dataset dataOf(Layer layer) {
        return ChartAccess.rows(layer.chart().original()).all();
    }

    @Override
    public List<String> facet() {
        ChartRows rows = ChartAccess.rows(layers.base().chart());
        return rows.own().rowCount() == 0
                ? List.of()
                : rows.facets().stream()
                        .map(name -> rows.own().column(name).text(0))
                        .toList();
    }

    @Override
    public boolean selectsAlongY() {
        return layers.base().plot().selectsAlongY;
    }

    @Override
    public void offerTo(Brush brush) {
        DrawnAxis x = (DrawnAxis) axes.get(0);
        boolean snaps = !x.isCategorical();
        for (Layer layer : layers.all()) {
            if (layer.plot().rows != null) {
                int index = 1 + layers.valueAxes().indexOf(layer.axis());
                DrawnAxis own = (DrawnAxis) axes.get(index);
                DoubleUnaryOperator alongY = Placing.alongY(layer, own.axis());
                brush.start(
                        dataOf(layer),
                        new Brush.Layer(
                                ChartAccess.rows(layer.chart()).inAll(),
                                Placing.alongX(layers, layer, x.axis()),
                                index == 1
                                        ? alongY
                                        : alongY.andThen(value -> axes.get(1).value(own.pixel(value))),
                                layer.turned(),
                                snaps));
                layer.plot().rows.accept(brush);
            }
            snaps = false;
        }
    }
}
