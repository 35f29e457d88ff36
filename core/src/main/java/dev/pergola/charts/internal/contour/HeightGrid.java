package dev.pergola.charts.internal.contour;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Heights where rising columns and rows cross, row by row; NaN where there is none. */
final class HeightGrid {
    final double[] xs;
    final double[] ys;
    final double[] z;

    HeightGrid(double[] xs, double[] ys, double[] z) {
        this.xs = xs;
        this.ys = ys;
        this.z = z;
    }

    /** Returns a rectangle for each cell that has four heights, and a triangle for each that has three. */
    Mesh mesh() {
        int width = xs.length;
        int[] cells = new int[4 * z.length];
        int end = 0;
        for (int point = 0; point < z.length - width; point++) {
            int known = 0;
            for (int i = 0; i < 4 && point % width < width - 1; i++) {
                int corner = point + (i == 1 || i == 2 ? 1 : 0) + (i < 2 ? 0 : width);
                if (!Double.isNaN(z[corner])) {
                    cells[end + known++] = corner;
                }
            }
            if (known >= 3) {
                cells[end + 3] = cells[end + known - 1];
                end += 4;
            }
        }
        double[] x = new double[z.length];
        double[] y = new double[z.length];
        Arrays.setAll(x, point -> xs[point % width]);
        Arrays.setAll(y, point -> ys[point / width]);
        return new Mesh(x, y, z, Arrays.copyOf(cells, end));
    }

    /** Returns how often rising levels cross the rows and columns, which is the number of points in their lines. */
    long crossings(double[] levels) {
        int[] bands = Arrays.stream(z)
                .mapToInt(height -> Surface.band(levels, height))
                .toArray();
        long count = 0;
        for (int point = 0; point < z.length; point++) {
            count += point % xs.length > 0 ? between(bands[point], bands[point - 1]) : 0;
            count += point >= xs.length ? between(bands[point], bands[point - xs.length]) : 0;
        }
        return count;
    }

    private static int between(int band, int other) {
        return band < 0 || other < 0 ? 0 : Math.abs(band - other);
    }

    /** Returns every other line of the denser direction, and the last, each averaged with its neighbours. */
    HeightGrid thinned() {
        boolean columns = xs.length >= ys.length;
        double[] lines = columns ? xs : ys;
        int last = lines.length - 1;
        int[] kept = IntStream.rangeClosed(0, (last + 1) / 2)
                .map(i -> Math.min(last, 2 * i))
                .toArray();
        double[] places = Arrays.stream(kept).mapToDouble(line -> lines[line]).toArray();
        int width = columns ? kept.length : xs.length;
        int stride = columns ? 1 : xs.length;
        double[] means = new double[width * (columns ? ys.length : kept.length)];
        Arrays.setAll(means, i -> {
            int line = kept[columns ? i % width : i / width];
            int point = columns ? i / width * xs.length + line : line * width + i % width;
            double beside = line == 0 || line == last ? Double.NaN : z[point - stride] / 2 + z[point + stride] / 2;
            return Double.isNaN(beside) ? z[point] : z[point] / 2 + beside / 2;
        });
        return new HeightGrid(columns ? places : xs, columns ? ys : places, means);
    }
}
