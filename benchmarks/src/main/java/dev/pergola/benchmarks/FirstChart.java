package dev.pergola.benchmarks;

import java.io.IOException;

/** A whole program that draws one small line with the library that its argument names. */
public final class FirstChart {
    private FirstChart() {}

    public static void main(String[] arguments) throws IOException {
        Points points = Points.walk(100);
        byte[] png = switch (arguments[0]) {
            case "pergola" -> PergolaCharts.png(PergolaCharts.line(points));
            case "jfreechart" -> JFreeCharts.png(JFreeCharts.line(points));
            case "xchart" -> XCharts.line(points);
            default -> throw new IllegalArgumentException("There is no library called " + arguments[0]);
        };
        if (png.length == 0) {
            throw new IllegalStateException("Nothing was drawn");
        }
    }
}
