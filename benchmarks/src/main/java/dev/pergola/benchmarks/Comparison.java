package dev.pergola.benchmarks;

import dev.pergola.java2d.Format;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Runs the benchmarks and prints the table of ratios. The arguments are {@code full} or {@code quick}, then optionally
 * the parts to run: {@code small}, {@code line}, {@code svg}, {@code scatter}, {@code marks}, {@code map}, {@code import},
 * {@code json}, {@code early}, {@code cold}, {@code layout}, {@code types}, {@code growth}.
 */
public final class Comparison {
    private static final int SMALL = 100;
    private static final int MILLION = 1_000_000;
    private static final int EARLY = 8;

    private final Rounds rounds = new Rounds();
    private final Timer.Effort effort;

    private interface Part {
        void run(RatioTable table) throws IOException, InterruptedException;
    }

    private Comparison(Timer.Effort effort) {
        this.effort = effort;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 0 || !Set.of("full", "quick").contains(arguments[0])) {
            throw new IllegalArgumentException("The first argument must be full or quick");
        }
        Comparison comparison = new Comparison(Timer.Effort.valueOf(arguments[0].toUpperCase(Locale.ROOT)));
        comparison.run(List.of(arguments).subList(1, arguments.length));
    }

    private void run(List<String> chosen) throws IOException, InterruptedException {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("small", this::smallLine);
        parts.put("line", this::longLine);
        parts.put("svg", this::svg);
        parts.put("scatter", this::scatter);
        parts.put("marks", this::manyMarks);
        parts.put("map", this::map);
        parts.put("import", this::csvImport);
        parts.put("json", this::jsonImport);
        parts.put("early", this::early);
        parts.put("cold", this::coldStart);
        parts.put("layout", this::layout);
        parts.put("types", this::everyType);
        parts.put("growth", Growth::run);
        if (!parts.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException("The parts are " + parts.keySet() + ", not " + chosen);
        }
        RatioTable table = new RatioTable();
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            if (chosen.isEmpty() || chosen.contains(part.getKey())) {
                // The lists of types are too long to repeat. Only the last round knows the means.
                int last = Set.of("types", "growth").contains(part.getKey()) ? 1 : effort.rounds;
                for (int round = 1; round <= last; round++) {
                    part.getValue().run(round == last ? table : new RatioTable());
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nJDK %s, %s %s, %d processors%n%n%s",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                table);
    }

    private void smallLine(RatioTable table) throws IOException {
        Timer timer = timer(LineBenchmark.class, SMALL);
        double png = timer.warm("pergola");
        table.time("100-point line to PNG", png)
                .beats("JFreeChart", timer.warm("jfreechart"), 2.5)
                .beats("XChart", timer.warm("xchart"), 4);
        Points points = Points.walk(SMALL);
        table.size("Its file", kilobytes(PergolaCharts.png(PergolaCharts.line(points))))
                .staysWithin("JFreeChart", kilobytes(JFreeCharts.png(JFreeCharts.line(points))), 1.2)
                .staysWithin("XChart", kilobytes(XCharts.line(points)), 1);
        table.time("Its layout alone", timer.warm("pergolaLayout")).staysWithin("its PNG", png, 0.2);
        table.time("The same on two threads, per chart", timer.twoThreads("pergola"))
                .beside("one thread", png);
    }

    private void longLine(RatioTable table) {
        Timer timer = timer(LineBenchmark.class, MILLION);
        double png = timer.warm("pergola");
        table.time("1M-point line to PNG", png)
                .beats("JFreeChart", timer.warm("jfreechart"), 8)
                .beats("its SamplingXYLineRenderer", timer.warm("jfreechartSampling"), 2);
        table.time("10M-point line to PNG", timer.times(10).warm("pergola")).staysWithin("1M points", png, 12);
    }

    private void svg(RatioTable table) {
        Timer small = timer(LineBenchmark.class, SMALL);
        double peer = small.warm("jfreechartSvg");
        table.time("100-point line to SVG, by WebRenderer", small.warm("pergolaWebSvg"))
                .beats("JFreeChart with JFreeSVG", peer, 5);
        table.time("The same by ChartRenderer with JFreeSVG", small.warm("pergolaSvg"))
                .beside("JFreeChart with JFreeSVG", peer);
        Timer timer = timer(LineBenchmark.class, MILLION);
        table.time("1M-point line to SVG", timer.warm("pergolaSvg")).beside("JFreeChart", timer.slow("jfreechartSvg"));
        Points points = Points.walk(MILLION);
        table.size("Its file", kilobytes(PergolaCharts.RENDERER.bytes(PergolaCharts.line(points), Format.SVG)))
                .beside("JFreeChart", kilobytes(JFreeCharts.svg(JFreeCharts.line(points))))
                .staysWithin("the budget", 150, 1);
    }

    private void scatter(RatioTable table) {
        Timer timer = timer(ScatterBenchmark.class, MILLION);
        double png = timer.warm("pergola");
        table.time("1M-point scatter to PNG", png)
                .beats("JFreeChart", timer.slow("jfreechart"), 40)
                .beats("its FastScatterPlot (single pixels)", timer.warm("fastScatterPlot"), 1);
        table.time("10M-point scatter to PNG", timer.times(10).warm("pergola")).staysWithin("1M points", png, 12);
    }

    private void manyMarks(RatioTable table) {
        Timer timer = timer(TypeBenchmark.class, MILLION / 10);
        table.time("100,000 dated bars", timer.warm("pergola", "dated bars"))
                .beats("JFreeChart", timer.warm("jfreechart", "dated bars"), 5);
        table.time("100,000 candles", timer.warm("pergola", "candles"))
                .beats("JFreeChart", timer.warm("jfreechart", "candles"), 5);
        table.time("500 x 200 heat map", timer.warm("pergola", "heat map"))
                .beats("JFreeChart", timer.warm("jfreechart", "heat map"), 2);
        table.time("100,000 bubbles", timer.warm("pergola", "bubbles"))
                .beats("JFreeChart", timer.warm("jfreechart", "bubbles"), 5);
    }

    private void map(RatioTable table) {
        table.time(
                        "A map of 3,000 regions",
                        timer(TypeBenchmark.class, Counties.COUNT).warm("pergola", "map"))
                .staysWithin(
                        "a 100-point line", timer(LineBenchmark.class, SMALL).warm("pergola"), 20);
    }

    private void csvImport(RatioTable table) {
        Timer timer = timer(ImportBenchmark.class, MILLION).in(Heap.fixed(Heap.USUAL.megabytes()));
        table.time("1M rows of CSV in a 128 MB heap", timer.in(Heap.fixed(128)).warm("pergola"))
                .beats("Deephaven CSV in 4 GB", timer.warm("deephaven"), 1)
                .beats("Tablesaw in 4 GB", timer.warm("tablesaw"), 4);
        table.time("10M rows of CSV in 4 GB", timer.times(10).warm("pergola"))
                .staysWithin("1M rows", timer.warm("pergola"), 12);
    }

    private void jsonImport(RatioTable table) {
        Timer timer = timer(JsonBenchmark.class, MILLION).in(Heap.fixed(256));
        table.time("1M records of JSON in a 256 MB heap", timer.warm("pergola"))
                .staysWithin("Jackson's tokenising alone", timer.warm("jacksonTokens"), 2);
    }

    /** As an application that draws or reads a few large things sees them. */
    private void early(RatioTable table) {
        Timer charts = timer(TypeBenchmark.class, MILLION / 10);
        table.time("100,000 dated bars, early", charts.after(EARLY, "pergola", "dated bars"))
                .beats("JFreeChart", charts.after(EARLY, "jfreechart", "dated bars"), 6);
        table.time("100,000 candles, early", charts.after(EARLY, "pergola", "candles"))
                .beats("JFreeChart", charts.after(EARLY, "jfreechart", "candles"), 8);
        table.time("500 x 200 heat map, early", charts.after(EARLY, "pergola", "heat map"))
                .beats("JFreeChart", charts.after(EARLY, "jfreechart", "heat map"), 5);
        Timer csv = timer(ImportBenchmark.class, MILLION).in(Heap.fixed(1024));
        table.time("1M rows of CSV in a 1 GB heap, early", csv.after(EARLY, "pergola"))
                .beats("Deephaven CSV", csv.after(EARLY, "deephaven"), 1.5);
        Timer line = timer(LineBenchmark.class, SMALL);
        table.time("100-point line after 400 calls", line.after(400, "pergola"))
                .beats("XChart", line.after(400, "xchart"), 5);
    }

    private void coldStart(RatioTable table) throws IOException, InterruptedException {
        Timer timer = timer(FirstChart.class, SMALL);
        table.time("A process that draws one 100-point PNG", timer.wholeProcess("pergola"))
                .beside("JFreeChart", timer.wholeProcess("jfreechart"))
                .beats("XChart", timer.wholeProcess("xchart"), 1);
    }

    private void layout(RatioTable table) {
        Timer timer = timer(LayoutBenchmark.class, 50);
        for (String work : List.of("crowded labels", "facets", "dashboard")) {
            table.time("Layout of " + work, timer.brief("layout", work))
                    .staysWithin("its PNG", timer.brief("png", work), 1);
        }
    }

    private void everyType(RatioTable table) {
        Timer tenth = timer(TypeBenchmark.class, MILLION / 10);
        Timer million = tenth.times(10);
        double scatter = million.warm("pergola", "scatter plot");
        for (String work : EveryType.WORKS.keySet()) {
            table.growth(work, tenth.brief("pergola", work), million.brief("pergola", work), scatter);
        }
    }

    private Timer timer(Class<?> benchmark, int size) {
        return new Timer(benchmark, size, Heap.USUAL, effort, rounds);
    }

    private static double kilobytes(byte[] file) {
        return file.length / 1000.0;
    }
}
