package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.io.Json;
import dev.pergola.io.Xlsx;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.style.ValueFormat;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stays in a JVM that outlives many requests, and the application itself. */
class LongRunningServerTest {
    @TempDir
    Path home;

    /** Draws for 10,000 locales, each with a zone and a text of its own. */
    static final class Requests {
        private Requests() {}

        public static void main(String[] arguments) throws IOException {
            Dataset data = Csv.read(
                    new StringReader("Day,Shop,Sales\n2026-01-05T10:00Z,b,2000000\n2026-03-06T10:00Z,a,9000000\n"));
            String[] languages = Locale.getISOLanguages();
            String[] countries = Locale.getISOCountries();
            for (int i = 0; i < 10_000; i++) {
                String language = languages[i % languages.length];
                Locale locale = Locale.forLanguageTag(
                        switch (i % 5) {
                            case 0 -> language + "-" + countries[i % countries.length];
                            case 1 -> "de-DE-v" + (10_000 + i);
                            case 2 -> "fr-x-" + i;
                            case 3 -> "es-u-nu-n" + (10_000 + i);
                            default ->
                                Integer.toString(10_000 + i)
                                        .chars()
                                        .mapToObj(c -> "" + (char) (c + 49))
                                        .collect(Collectors.joining());
                        });
                Figure chart = i % 2 == 0
                        ? LinePlot.of(data).x("Day").y("Sales").title("Request " + i)
                        : BarChart.of(data)
                                .category("Shop")
                                .value("Sales")
                                .format(ValueFormat.currency())
                                .valueLabels();
                ChartRenderer.of(320, 240)
                        .locale(locale)
                        .zone(ZoneOffset.ofTotalSeconds(i))
                        .scene(chart);
            }
            System.gc();
            System.out.println("Kept MB: "
                    + ((Runtime.getRuntime().totalMemory()
                                    - Runtime.getRuntime().freeMemory())
                            >> 20));
        }
    }

    /** Reads and draws, with shaped text and a font of its own. */
    public static final class Application implements Callable<Object> {
        private final boolean withImageIo;

        public Application(boolean withImageIo) {
            this.withImageIo = withImageIo;
        }

        @Override
        public Object call() throws IOException {
            ChartRenderer renderer =
                    ChartRenderer.of(300, 200).locale(Locale.GERMANY).font(BlockFont.of("Blocks", '一', '万', 900));
            LinePlot chart = LinePlot.of(Json.read(new StringReader("[{\"a\":1,\"b\":2},{\"a\":2,\"b\":3}]")))
                    .x("a")
                    .y("b")
                    .title("א 一");
            Xlsx.write(Csv.read(new StringReader("a\n1\n")), Path.of("data.xlsx"));
            Xlsx.read(Path.of("data.xlsx"));
            for (Format format : List.of(Format.PNG, Format.SVG, Format.PDF)) {
                renderer.bytes(
                        withImageIo ? chart.logo(Picture.of(renderer.bytes(chart, Format.JPEG))) : chart, format);
            }
            return renderer;
        }
    }

    /** Deploys the application twice as a container does, on a thread that lives on, and prints what is left. */
    static final class Container {
        private Container() {}

        public static void main(String[] arguments) throws Exception {
            File temporary = new File(System.getProperty("java.io.tmpdir"));
            WeakReference<ClassLoader> first = deploy(false);
            // As the manual asks, since ImageIO keeps whoever starts it.
            ImageIO.scanForPlugins();
            List<WeakReference<ClassLoader>> loaders = List.of(first, deploy(true));
            // Java 17 keeps the class of the last record whose methods were linked, whoever's it is.
            record Latest(String name) {}
            Latest latest = new Latest("");
            System.out.println(latest + " " + latest.hashCode() + " " + latest.equals(new Latest("")));
            List<Object> left = new ArrayList<>();
            for (int attempt = 0; attempt == 0 || (attempt < 50 && !left.isEmpty()); attempt++) {
                System.gc();
                Thread.sleep(100);
                left.clear();
                loaders.stream()
                        .map(WeakReference::get)
                        .filter(Objects::nonNull)
                        .forEach(loader -> left.add(loader.toString()));
                left.addAll(List.of(temporary.list()));
            }
            System.out.println("Left: " + left);
        }

        private static WeakReference<ClassLoader> deploy(boolean withImageIo) throws Exception {
            List<URL> path = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                // PDFBox would log through these, which other tests need.
                if (!entry.contains("log4j") && !entry.contains("slf4j")) {
                    path.add(new File(entry).toURI().toURL());
                }
            }
            try (URLClassLoader loader =
                    new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
                Thread.currentThread().setContextClassLoader(loader);
                ((Callable<?>) loader.loadClass(Application.class.getName())
                                .getConstructor(boolean.class)
                                .newInstance(withImageIo))
                        .call();
                return new WeakReference<>(loader);
            } finally {
                Thread.currentThread().setContextClassLoader(ClassLoader.getSystemClassLoader());
            }
        }
    }

    @Test
    void madeUpLocalesFitInASmallHeap() throws Exception {
        assertTrue(run(Requests.class, "-Xmx48m").contains("Kept"));
    }

    @Test
    void anUndeployedApplicationLeavesNoClassesOrFiles() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "open files are deleted");
        // The xlsx reader's XML parser holds a buffer softly.
        String printed = run(Container.class, "-XX:SoftRefLRUPolicyMSPerMB=0");
        assertTrue(printed.contains("Left: []"), printed);
    }

    private String run(Class<?> program, String option) throws Exception {
        Path output = home.resolve("output.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + home,
                        "-Djava.io.tmpdir=" + Files.createDirectory(home.resolve("tmp")),
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName())
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(output, StandardCharsets.ISO_8859_1);
        assertEquals(0, process.exitValue(), printed);
        return printed;
    }
}
