package dev.pergola.charts.internal.heat;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.internal.tally.Levels;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Where the columns or the rows of a matrix lie: in the slots of categories, or at their places on a continuous axis. */
public final class HeatAxis {
    /** A step between periods that is this much longer than the usual one passes over some. */
    private static final double SKIP = 1.5;

    private final Levels levels;

    /** The low and the high edge of each level in the data; NaN if the axis has no place for it. Empty for categories. */
    private final double[] edges;

    public HeatAxis(Levels levels, Column column, AxisScale scale) {
        this.levels = levels;
        edges = new double[levels.isContinuous() ? 2 * levels.count() : 0];
        Arrays.fill(edges, Double.NaN);
        int[] placed = IntStream.range(0, edges.length / 2)
                .filter(level -> Double.isFinite(scale.forward(levels.place(level))))
                .toArray();
        double[] places = Arrays.stream(placed)
                .mapToDouble(level -> scale.forward(levels.place(level)))
                .toArray();
        boolean dates = column instanceof DateColumn;
        double alone = dates ? 86_400_000 : 1;
        double[] steps =
                steps(places, alone, places.length > 1 && scale.isLinear() && (dates || Meaning.isYears(column)));
        for (int i = 0; i < placed.length; i++) {
            edges[2 * placed[i]] = scale.inverse(places[i] - steps[i] / 2);
            edges[2 * placed[i] + 1] = scale.inverse(places[i] + steps[i + 1] / 2);
        }
    }

    /** Returns the step before each place and after the last. A cell must not spread over periods that have no rows. */
    private static double[] steps(double[] places, double alone, boolean periods) {
        if (places.length < 2) {
            return new double[] {alone, alone};
        }
        double[] steps = new double[places.length + 1];
        Arrays.setAll(steps, i -> {
            int after = Math.max(1, Math.min(places.length - 1, i));
            return places[after] - places[after - 1];
        });
        double[] rising = Arrays.stream(steps, 1, places.length).sorted().toArray();
        double usual = rising[(rising.length - 1) / 2];
        boolean regular = periods && usual < SKIP * rising[0];
        return Arrays.stream(steps)
                .map(step -> regular && step > SKIP * usual ? usual : step)
                .toArray();
    }

    public Domain domain() {
        Values reach = Values.of(edges);
        return levels.isContinuous()
                ? AxisAccess.filled(levels.domain().reaching(reach.min(), reach.max()))
                : levels.domain();
    }

    HeatGrid.Lanes lanes(DoubleUnaryOperator pixelOfPlace) {
        if (levels.isContinuous()) {
            return HeatGrid.Lanes.between(Arrays.stream(edges).map(pixelOfPlace).toArray());
        }
        double[] middles = new double[levels.count()];
        Arrays.setAll(middles, pixelOfPlace::applyAsDouble);
        // Measured from the middle, as the next category on a sorted or shared axis may be any other.
        return new HeatGrid.Lanes(
                middles, 4 * Math.abs(pixelOfPlace.applyAsDouble(0.25) - pixelOfPlace.applyAsDouble(0)));
    }
}
