package dev.pergola.benchmarks;

import java.io.IOException;
import java.util.Objects;
import java.util.logging.LogManager;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One of {@link EveryType}'s charts, from arrays to PNG. */
@State(Scope.Benchmark)
public class TypeBenchmark {
    @Param("100000")
    public int size;

    @Param("dated bars")
    public String work = "";

    private Rows rows = new Rows(0);

    @Setup
    public void makeRows() {
        rows = new Rows(size);
        LogManager.getLogManager().reset(); // Advice would be printed on every call.
    }

    @Benchmark
    public byte[] pergola() {
        return PergolaCharts.png(
                Objects.requireNonNull(EveryType.WORKS.get(work), work).apply(rows));
    }

    @Benchmark
    public byte[] jfreechart() throws IOException {
        return JFreeCharts.png(
                switch (work) {
                    case "dated bars" -> JFreeCharts.bars(rows);
                    case "candles" -> JFreeCharts.candles(rows);
                    case "heat map" -> JFreeCharts.heatMap(rows);
                    case "bubbles" -> JFreeCharts.bubbles(rows);
                    default -> throw new IllegalArgumentException("JFreeChart is not timed on " + work);
                });
    }
}
