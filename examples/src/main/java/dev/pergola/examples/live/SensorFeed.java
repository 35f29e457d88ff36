package dev.pergola.examples.live;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import java.time.Instant;
import java.util.Random;

/** Made-up readings from a pump, one a millisecond, of which the newest are kept. */
final class SensorFeed {
    static final int WINDOW = 100_000;

    private static final double KNOCKS_PER_READING = 1 / 9000.0;

    private final Random random = new Random(7);
    private final double[] inlet = new double[WINDOW];
    private final double[] outlet = new double[WINDOW];
    private final double[] vibration = new double[WINDOW];
    /** The time of the next reading, in epoch milliseconds. */
    private long next;

    private double drift;
    private double knock;

    /** Starts with a full window that ends at some time. */
    SensorFeed(Instant start) {
        next = start.toEpochMilli() - WINDOW;
        readUntil(start);
    }

    /** Takes the readings before a time. */
    void readUntil(Instant time) {
        for (next = Math.max(next, time.toEpochMilli() - WINDOW); next < time.toEpochMilli(); next++) {
            double seconds = next / 1000.0;
            drift = 0.9998 * drift + 0.002 * random.nextGaussian();
            knock = 0.99 * knock + (random.nextDouble() < KNOCKS_PER_READING ? 2 + 4 * random.nextDouble() : 0);
            double load = Math.sin(seconds / 5) + 0.4 * Math.sin(seconds / 1.3);
            int slot = slot(next);
            inlet[slot] = 2 - 0.15 * load + drift / 2 + 0.015 * random.nextGaussian();
            outlet[slot] = 4.2 + 0.5 * load + drift - knock / 8 + 0.02 * random.nextGaussian();
            vibration[slot] = 2.2 + 0.3 * load + knock + 0.2 * Math.sin(seconds * 75) + 0.05 * random.nextGaussian();
        }
    }

    /** Returns the readings in the window, oldest first. */
    Dataset window() {
        long oldest = next - WINDOW;
        return Dataset.builder()
                .columns(
                        DateColumn.ofInstants("Time", Values.generate(WINDOW, i -> oldest + i)),
                        column("Inlet", inlet),
                        column("Outlet", outlet),
                        column("Vibration", vibration))
                .build();
    }

    private ContinuousColumn column(String name, double[] ring) {
        int oldest = slot(next);
        return ContinuousColumn.of(name, Values.generate(WINDOW, i -> ring[(oldest + i) % WINDOW]));
    }

    private static int slot(long time) {
        return Math.floorMod(time, WINDOW);
    }
}
