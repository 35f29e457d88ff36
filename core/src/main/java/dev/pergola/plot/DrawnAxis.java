package dev.pergola.plot;

import dev.pergola.axis.internal.ReadOut;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.plot.internal.frame.ModelledAxis;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Side;
import java.util.OptionalDouble;

/** An axis as it was laid out, with the layers on it, for whoever reads the scene. */
record DrawnAxis(String scale, AxisModel axis, Ruler ruler, Layers layers) implements ModelledAxis {

    @Override
    public Side side() {
        return axis.side();
    }

    @Override
    public String title() {
        String shown = axis.title().text();
        return shown.isEmpty() ? axis.extent().title : shown;
    }

    @Override
    public AxisRange range() {
        return new AxisRange(ruler.scale().min(), ruler.scale().max());
    }

    @Override
    public OptionalDouble greatest() {
        if (axis.extent().isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(isCategorical() ? axis.extent().categories.size() - 1 : axis.extent().max);
    }

    @Override
    public boolean isCategorical() {
        return axis.isCategorical();
    }

    @Override
    public boolean isFromZero() {
        return axis.extent().fromZero;
    }

    @Override
    public double pixel(double value) {
        return ruler.pixel(value);
    }

    @Override
    public double value(double pixel) {
        return ruler.value(pixel);
    }

    @Override
    public String text(double value) {
        Scale scale = ruler.scale();
        return ReadOut.of(axis, scale, value, Math.abs(pixel(scale.max()) - pixel(scale.min())));
    }
}
