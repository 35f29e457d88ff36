package dev.pergola.benchmarks;

import dev.pergola.geo.Regions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** A made-up country of 60 by 50 regions with crooked borders, and about as many positions as a file of real counties. */
final class Counties {
    static final int COUNT = 3000;

    private static final int COLUMNS = 60;
    private static final int STEPS = 6;

    /** They are read once, as an application would read them. */
    static final Regions REGIONS = read();

    private Counties() {}

    private static Regions read() {
        StringJoiner json = new StringJoiner(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}");
        for (int id = 0; id < COUNT; id++) {
            int x = id % COLUMNS * STEPS;
            int y = id / COLUMNS * STEPS;
            StringJoiner ring = new StringJoiner(",");
            for (int step = 0; step <= 4 * STEPS; step++) {
                ring.add(position(x, y));
                int side = step / STEPS;
                x += side == 0 ? 1 : side == 2 ? -1 : 0;
                y += side == 1 ? 1 : side == 3 ? -1 : 0;
            }
            json.add("{\"type\":\"Feature\",\"id\":" + id + ",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[["
                    + ring + "]]}}");
        }
        try {
            return Regions.read(new ByteArrayInputStream(json.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String position(int x, int y) {
        SplittableRandom random = new SplittableRandom(1000L * x + y);
        return "[" + (-122 + 0.13 * (x + random.nextDouble(-0.4, 0.4))) + ","
                + (27 + 0.07 * (y + random.nextDouble(-0.4, 0.4))) + "]";
    }
}
