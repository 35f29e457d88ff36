package dev.pergola.charts.internal.bar;

import dev.pergola.mark.Band;
import dev.pergola.plot.internal.tally.Levels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The parts of each slot that one chart's series take.
 *
 * @param first the first that is the chart's own; those before belong to charts beneath it
 * @param own how many are its own
 * @param count how many there are in all
 * @param nested whether the charts lie over each other, each thinner than the one beneath
 */
public record Lanes(int first, int own, int count, boolean nested) {
    static final double FILLED = 0.76;

    private static final double THICKEST = 88;

    /** A chart's slots, and how many of its marks stand side by side in each. */
    record Claim(Levels slots, int lanes) {}

    /** Shares the slots out among overlaid charts, unless no two of them have a category in common, or each is thinner than the last. */
    public static Lanes among(List<BarData> charts, int index) {
        boolean nested = charts.size() > 1;
        for (int i = 1; i < charts.size(); i++) {
            nested &= charts.get(i).thickness() < charts.get(i - 1).thickness();
        }
        if (nested) {
            int own = charts.get(index).lanes();
            return new Lanes(0, own, own, true);
        }
        return sharing(
                charts.stream()
                        .map(chart -> new Claim(chart.slots(), chart.lanes()))
                        .toList(),
                index);
    }

    static Lanes sharing(List<Claim> charts, int index) {
        boolean meet = IntStream.range(0, charts.size())
                .anyMatch(a -> IntStream.range(0, a)
                        .anyMatch(b -> charts.get(a).slots().meets(charts.get(b).slots())));
        int[] lanes = charts.stream().mapToInt(Claim::lanes).toArray();
        return meet
                ? new Lanes(
                        Arrays.stream(lanes, 0, index).sum(),
                        lanes[index],
                        Arrays.stream(lanes).sum(),
                        false)
                : alone(lanes[index]);
    }

    static Lanes alone(int count) {
        return new Lanes(0, count, count, false);
    }

    int of(int series) {
        return first + (own == 1 ? 0 : series);
    }

    /** Returns the band of a series, which takes a share of its lane, or the usual if that is NaN. */
    Band band(double place, double pitch, int series, double thickness) {
        // A bar that was kept slim could be hidden by a thinner share of its slot.
        double thickest = nested ? Double.MAX_VALUE : THICKEST;
        if (count == 1) {
            return Double.isNaN(thickness)
                    ? Band.at(place, FILLED * pitch).thickness(0.5, thickest)
                    : Band.at(place, thickness * pitch).thickness(0.5, Double.MAX_VALUE);
        }
        Band lane = Band.at(place, FILLED * pitch).thickness(0.5, thickest).part(of(series), count);
        return Double.isNaN(thickness) ? lane : lane.narrowed(thickness);
    }
}
