package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import java.util.function.DoubleUnaryOperator;

/** Finds where a layer's own places lie on an axis that may hold other layers' categories, in another order. */
final class Placing implements DoubleUnaryOperator {
    private final DoubleUnaryOperator first;
    private final int[] categories;

    private Placing(Domain own, DoubleUnaryOperator first, AxisModel axis) {
        this.first = first;
        this.categories = AxisAccess.extent(own).categories.stream()
                .mapToInt(name -> (int) axis.locateCategory(name))
                .toArray();
    }

    static Placing alongX(Layers layers, Layer layer, AxisModel axis) {
        AsCategories own = layers.x(layer);
        return new Placing(own.domain(), own.place(), axis);
    }

    static Placing unchanged(AxisModel axis) {
        return new Placing(Domain.numbers(), DoubleUnaryOperator.identity(), axis);
    }

    static Placing alongY(Layer layer, AxisModel axis) {
        return new Placing(layer.y(), DoubleUnaryOperator.identity(), axis);
    }

    @Override
    public double applyAsDouble(double place) {
        double moved = first.applyAsDouble(place);
        if (categories.length == 0) {
            return moved;
        }
        int own = (int) Math.max(0, Math.min(categories.length - 1, Math.round(moved)));
        return moved - own + categories[own];
    }

    boolean reorders() {
        for (int i = 1; i < categories.length; i++) {
            if (categories[i] < categories[i - 1]) {
                return true;
            }
        }
        return false;
    }
}
