package dev.pergola.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;

/**
 * The times that each benchmark has taken so far. Rivals take turns, one JVM each in a round, so that a slow spell of a
 * shared machine does not fall on one of them alone.
 */
final class Rounds {
    private final Map<String, DoubleSummaryStatistics> times = new HashMap<>();

    /** Adds a benchmark's time in one round, and returns its mean over all of them. */
    double meanWith(String benchmark, double time) {
        DoubleSummaryStatistics known = times.computeIfAbsent(benchmark, name -> new DoubleSummaryStatistics());
        known.accept(time);
        return known.getAverage();
    }
}
