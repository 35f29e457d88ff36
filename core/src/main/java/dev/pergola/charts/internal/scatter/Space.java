package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.plot.AxisScale;
import java.util.function.DoubleUnaryOperator;

/** What is done to x or y before a fit. */
public record Space(Kind kind, DoubleUnaryOperator forward, DoubleUnaryOperator inverse) {
    public static final Space PLAIN = new Space(Kind.PLAIN, value -> value, value -> value);

    static final Space NATURAL_LOG = new Space(Kind.NATURAL_LOG, StrictMath::log, StrictMath::exp);

    enum Kind {
        PLAIN,
        LOG,
        NATURAL_LOG,
        OTHER
    }

    public static Space of(AxisScale axis) {
        return axis.isLinear() ? PLAIN : new Space(axis.isLog() ? Kind.LOG : Kind.OTHER, axis::forward, axis::inverse);
    }

    Values of(Values values) {
        return kind == Kind.PLAIN ? values : Values.generate(values.size(), i -> forward.applyAsDouble(values.get(i)));
    }
}
