package dev.pergola.stats.internal;

import dev.pergola.data.Values;
import java.util.stream.IntStream;

/** Pairs of numbers of which none is missing or infinite. */
public record Pairs(Values x, Values y) {
    public static Pairs finite(Values x, Values y) {
        if (x.finiteCount() == x.size() && y.finiteCount() == y.size()) {
            return new Pairs(x, y);
        }
        return new Pairs(x, y)
                .select(IntStream.range(0, x.size())
                        .filter(i -> Double.isFinite(x.get(i)) && Double.isFinite(y.get(i)))
                        .toArray());
    }

    public int size() {
        return x.size();
    }

    Pairs select(int[] positions) {
        return new Pairs(x.select(positions), y.select(positions));
    }
}
