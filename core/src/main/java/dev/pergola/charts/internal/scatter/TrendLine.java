package dev.pergola.charts.internal.scatter;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.stats.internal.LinearFit;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** A group's least-squares line and its 95% confidence band, over the group's range of x. */
public record TrendLine(Values x, Values y, Values low, Values high) {
    /** Enough for the band to look smooth, and for the line to bend on a log axis. */
    private static final int SAMPLES = 60;

    public static Optional<TrendLine> of(Values xs, Values ys) {
        return LinearFit.of(xs, ys).map(fit -> {
            Values paired = Values.generate(xs.size(), i -> Double.isFinite(ys.get(i)) ? xs.get(i) : Double.NaN);
            Values x = Values.generate(SAMPLES + 1, i -> paired.min() + (paired.max() - paired.min()) * i / SAMPLES);
            DoubleUnaryOperator margin = fit.margin();
            DoubleFunction<Values> shifted =
                    side -> Values.generate(x.size(), i -> fit.at(x.get(i)) + side * margin.applyAsDouble(x.get(i)));
            return new TrendLine(
                    x, Values.generate(x.size(), i -> fit.at(x.get(i))), shifted.apply(-1), shifted.apply(1));
        });
    }

    public Domain widen(Domain domain) {
        return domain.reaching(y.min(), y.max()).reaching(low.min(), high.max());
    }

    public Mark band(Color color) {
        return AreaMark.of(x, low, high).fill(color.opacity(0.15));
    }

    public Mark line(Pen pen) {
        return LineMark.of(x, y, pen);
    }
}
