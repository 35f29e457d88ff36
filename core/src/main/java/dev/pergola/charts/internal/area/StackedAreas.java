package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import dev.pergola.plot.internal.Piling;
import dev.pergola.plot.internal.Series;
import dev.pergola.stats.internal.Stacks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Series joined on their values of x and piled up. Where a series has no value it adds nothing to the pile. */
public final class StackedAreas {
    private final double[] places;
    private final List<Layer> layers = new ArrayList<>();
    private int absent;

    /** One series in the pile, with the row behind each place, or its first row where it has none. */
    public record Layer(Series series, Values low, Values high, IntUnaryOperator rows) {}

    public StackedAreas(List<Series> all, Piling piling) {
        places = Distinct.rising(
                all.stream().flatMapToDouble(series -> Arrays.stream(series.x().toArray())));
        List<Series> present =
                all.stream().filter(series -> series.y().finiteCount() > 0).toList();
        int[][] rows = new int[present.size()][places.length];
        double[][] sums = new double[present.size()][];
        Stacks totals = new Stacks(places.length);
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sum(present.get(i), rows[i]);
            for (int place = 0; place < places.length; place++) {
                totals.add(place, sums[i][place]);
            }
        }
        Stacks stacks = new Stacks(places.length);
        for (int i = 0; i < sums.length; i++) {
            double[] own = sums[i];
            int[] ownRows = rows[i];
            Values heights = Values.generate(
                    own.length, place -> piling == Piling.PERCENT ? totals.percent(place, own[place]) : own[place]);
            Values low = Values.generate(own.length, place -> stacks.add(place, heights.get(place)));
            layers.add(new Layer(
                    present.get(i),
                    low,
                    Values.generate(own.length, place -> low.get(place) + heights.get(place)),
                    place -> ownRows[place]));
        }
    }

    public Values places() {
        return Values.of(places);
    }

    public List<Layer> layers() {
        return layers;
    }

    /** Returns how many times a series had no value at a place where another had one. */
    public int absent() {
        return absent;
    }

    private double[] sum(Series series, int[] rows) {
        double[] sums = new double[places.length];
        BitSet seen = new BitSet();
        Arrays.fill(rows, series.group().row(0));
        for (int i = series.x().size() - 1; i >= 0; i--) {
            if (Double.isFinite(series.x().get(i)) && Double.isFinite(series.y().get(i))) {
                int place = Arrays.binarySearch(places, series.x().get(i) + 0.0);
                sums[place] += series.y().get(i);
                rows[place] = series.group().row(i);
                seen.set(place);
            }
        }
        absent += places.length - seen.cardinality();
        return sums;
    }
}
