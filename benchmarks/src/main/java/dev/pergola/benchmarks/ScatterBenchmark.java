package dev.pergola.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A normal cloud as markers, from arrays to PNG. */
@State(Scope.Benchmark)
public class ScatterBenchmark {
    @Param("1000000")
    public int size;

    private Points points = Points.cloud(0);

    @Setup
    public void makePoints() {
        points = Points.cloud(size);
    }

    @Benchmark
    public byte[] pergola() {
        return PergolaCharts.png(PergolaCharts.scatter(points));
    }

    @Benchmark
    public byte[] jfreechart() throws IOException {
        return JFreeCharts.png(JFreeCharts.scatter(points));
    }

    @Benchmark
    public byte[] fastScatterPlot() throws IOException {
        return JFreeCharts.png(JFreeCharts.fastScatter(points));
    }
}
