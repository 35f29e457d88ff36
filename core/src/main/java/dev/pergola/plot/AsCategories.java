package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.data.Column;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Puts a layer's numbers or dates on a category axis, as when a line over years lies on bars of the same years. */
record AsCategories(Domain domain, DoubleUnaryOperator place) {
    /** Returns the layer's own x unless another layer shows the same kind of column as categories. */
    static AsCategories of(Domain own, List<Domain> all) {
        Extent extent = AxisAccess.extent(own);
        Column source = extent.source;
        if (source == null
                || extent.kind == Extent.Kind.CATEGORY
                || all.stream()
                        .map(AxisAccess::extent)
                        .noneMatch(other -> other.kind == Extent.Kind.CATEGORY
                                && source.getClass().isInstance(other.source))) {
            return new AsCategories(own, DoubleUnaryOperator.identity());
        }
        double[] values = Arrays.stream(Domain.places(source).toArray())
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .distinct()
                .toArray();
        DoubleUnaryOperator index = values.length < 2 ? value -> 0 * value : Transform.evenlySpacing(values)::forward;
        return new AsCategories(
                Domain.categories(source.toCategories().categories()).describing(source), index);
    }
}
