package dev.pergola.benchmarks;

import dev.pergola.java2d.Format;
import dev.pergola.scene.Scene;
import dev.pergola.web.WebRenderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A random walk as a line, from arrays to encoded bytes. */
@State(Scope.Benchmark)
public class LineBenchmark {
    private static final WebRenderer WEB = WebRenderer.of(800, 600);

    @Param("100")
    public int size;

    private Points points = Points.walk(0);

    @Setup
    public void makePoints() {
        points = Points.walk(size);
    }

    @Benchmark
    public byte[] pergola() {
        return PergolaCharts.png(PergolaCharts.line(points));
    }

    @Benchmark
    public Scene pergolaLayout() {
        return PergolaCharts.RENDERER.scene(PergolaCharts.line(points));
    }

    @Benchmark
    public byte[] pergolaSvg() {
        return PergolaCharts.RENDERER.bytes(PergolaCharts.line(points), Format.SVG);
    }

    @Benchmark
    public byte[] pergolaWebSvg() {
        return WEB.svg(PergolaCharts.line(points)).getBytes(StandardCharsets.UTF_8);
    }

    @Benchmark
    public byte[] jfreechart() throws IOException {
        return JFreeCharts.png(JFreeCharts.line(points));
    }

    @Benchmark
    public byte[] jfreechartSampling() throws IOException {
        return JFreeCharts.png(JFreeCharts.sampledLine(points));
    }

    @Benchmark
    public byte[] jfreechartSvg() {
        return JFreeCharts.svg(JFreeCharts.line(points));
    }

    @Benchmark
    public byte[] xchart() throws IOException {
        return XCharts.line(points);
    }
}
