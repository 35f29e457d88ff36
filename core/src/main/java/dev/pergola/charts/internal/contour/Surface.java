package dev.pergola.charts.internal.contour;

import dev.pergola.axis.Domain;
import dev.pergola.plot.internal.tally.Tally;
import java.util.function.BiConsumer;

/** What a contour plot draws, in the spaces in which its axes are even: values at places, or the density of points. */
interface Surface {
    Tally tally();

    Mesh mesh();

    /** Returns what the lines are called, from the lowest line up. */
    double[] levels();

    /** Returns where each level cuts the mesh. */
    double[] heights();

    /** Returns the height at a row's place; NaN if it has none. */
    double height(int row);

    /** Returns the marks of the tally that are drawn as points. */
    int[] dots(boolean alone);

    Domain domain(int axis);

    void report(BiConsumer<String, String> warn);

    /** Returns how many of some rising levels a height reaches; -1 for NaN. */
    static int band(double[] levels, double height) {
        int band = 0;
        while (band < levels.length && height >= levels[band]) {
            band++;
        }
        return Double.isNaN(height) ? -1 : band;
    }
}
