package dev.pergola.benchmarks;

import java.util.Random;

/** Made-up coordinates, the same on every run. */
final class Points {
    final double[] x;
    final double[] y;

    private Points(int count) {
        x = new double[count];
        y = new double[count];
    }

    /** A random walk in even steps of x. */
    static Points walk(int count) {
        Random random = new Random(1);
        Points points = new Points(count);
        for (int i = 1; i < count; i++) {
            points.x[i] = i;
            points.y[i] = points.y[i - 1] + random.nextGaussian();
        }
        return points;
    }

    /** A normal cloud, in no order. */
    static Points cloud(int count) {
        Random random = new Random(1);
        Points points = new Points(count);
        for (int i = 0; i < count; i++) {
            points.x[i] = random.nextGaussian();
            points.y[i] = random.nextGaussian();
        }
        return points;
    }
}
