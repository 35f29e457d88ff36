package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.internal.MarkRun;
import dev.pergola.style.Theme;
import dev.pergola.web.WebRenderer;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Writes the pages and pictures that the tests in src/test/js open in a browser. What those should find is taken from the
 * scene of the PNG, and not from the writer of pages.
 */
class BrowserCasesTest {
    private static final Path FOLDER = Path.of("target/browser");
    private static final int PROBES = 4;

    /** A page describes only some marks of a scene that has more. */
    private static final int MOST_MARKS = 12_000;

    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>\"'|&amp;";

    @Test
    void theGalleryHasEveryTypeAndOneLayoutInBothRenderers() throws IOException {
        Set<Class<?>> lacking = new HashSet<>(ReflectionSupport.findAllClassesInPackage(
                "dev.pergola.charts",
                type -> Figure.class.isAssignableFrom(type)
                        && Modifier.isPublic(type.getModifiers())
                        && !Modifier.isAbstract(type.getModifiers()),
                name -> name.matches("dev\\.pergola\\.charts\\.[^.]+")));
        assertTrue(lacking.contains(LinePlot.class));
        Files.createDirectories(FOLDER);
        try (JsonGenerator json =
                new JsonFactory().createGenerator(Files.newBufferedWriter(FOLDER.resolve("cases.json")))) {
            json.writeStartArray();
            for (Exhibit exhibit : Exhibit.findAll(Path.of("src/main/java"))) {
                Figure figure = exhibit.example().figure();
                ChartRenderer renderer = exhibit.example().renderer().scale(1);
                Scene scene = renderer.scene(figure);
                WebRenderer web = WebRenderer.of(
                                (int) scene.size().width(), (int) scene.size().height())
                        .theme(renderer.context().theme())
                        .locale(renderer.context().locale());
                web = renderer.context().zone().map(web::zone).orElse(web);
                Scene own = web.scene(figure);
                boolean exact = own.warnings().stream()
                        .noneMatch(warning -> warning.code().equals("advice-text-estimated"));
                if (exact && own.size().equals(scene.size())) {
                    assertEquals(places(renderer.scale(2).scene(figure)), places(own), exhibit.name());
                }
                renderer.save(figure, FOLDER.resolve(exhibit.name() + ".png"));
                renderer.save(figure, FOLDER.resolve(exhibit.name() + ".html"));
                Files.write(FOLDER.resolve(exhibit.name() + ".jfree.svg"), renderer.bytes(figure, Format.SVG));
                Files.writeString(
                        FOLDER.resolve(exhibit.name() + ".web.svg"),
                        renderer.web().svg(figure));
                json.writeStartObject();
                json.writeStringField("name", exhibit.name());
                json.writeBooleanField(
                        "flows", figure instanceof Report || figure instanceof DataTable || figure instanceof Label);
                json.writeBooleanField("onPaper", figure instanceof ReportPage);
                json.writeBooleanField("bundledFont", exact);
                describe(scene, json)
                        .forEach(datum ->
                                datum.source(Figure.class).ifPresent(chart -> lacking.remove(chart.getClass())));
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        assertEquals(Set.of(), lacking, "Types that no probe in a browser points at");
    }

    private static List<String> places(Scene scene) {
        return scene.texts().stream()
                .map(text -> text.text() + text.bounds().grow(0.26).rounded())
                .toList();
    }

    /** Writes a scene's size, plot areas and legend, and places at which the pointer must find a mark. Returns those marks. */
    private static List<Datum> describe(Scene scene, JsonGenerator json) throws IOException {
        json.writeNumberField("width", scene.size().width());
        json.writeNumberField("height", scene.size().height());
        List<MarkRun> runs = scene.root().find(Node.class).stream()
                .flatMap(node -> MarkRun.of(node, Rect.of(scene.size())).stream())
                .toList();
        json.writeArrayFieldStart("areas");
        for (Rect area : scene.plotAreas().values()) {
            if (runs.stream()
                    .anyMatch(run -> run.shows(0)
                            && area.contains(Anchor.CENTER.on(run.outline(0).bounds())))) {
                json.writeArray(new double[] {area.x(), area.y(), area.width(), area.height()}, 0, 4);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("legend");
        for (Map.Entry<String, Rect> entry : scene.legendEntries()) {
            json.writeString(entry.getKey());
        }
        json.writeEndArray();
        json.writeBooleanField("hasMarks", !runs.isEmpty());
        List<Datum> probed = new ArrayList<>();
        json.writeArrayFieldStart("probes");
        Random random = new Random(1);
        boolean whole = runs.stream().mapToLong(MarkRun::size).sum() <= MOST_MARKS;
        for (int tries = 0; whole && !runs.isEmpty() && tries < 200 && probed.size() < PROBES; tries++) {
            MarkRun run = runs.get(random.nextInt(runs.size()));
            int i = random.nextInt(Math.max(1, run.size()));
            if (run.size() > 0 && run.shows(i)) {
                Point place = Anchor.CENTER.on(run.outline(i).bounds());
                // A point between two marks may fairly give either.
                boolean clear = Stream.of(place.plus(-1, -1), place.plus(1, -1), place.plus(-1, 1), place.plus(1, 1))
                        .allMatch(near -> scene.hit(near)
                                .filter(hit -> hit.datum().equals(run.datum(i)))
                                .isPresent());
                if (clear) {
                    probed.add(run.datum(i));
                    probe(place, run.datum(i), json);
                }
            }
        }
        json.writeEndArray();
        return probed;
    }

    private static void probe(Point place, Datum datum, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("left", place.x());
        json.writeNumberField("top", place.y());
        json.writeNumberField("row", datum.row());
        json.writeStringField("series", datum.series());
        json.writeStringField("text", datum.text());
        json.writeStringField("x", datum.xText());
        json.writeStringField("y", datum.yText());
        json.writeEndObject();
    }

    @Test
    void pagesForTheOtherTestsLoadNothingButTheirAssets() throws IOException {
        WebRenderer web = WebRenderer.of(800, 500);
        LinePlot lines = LinePlot.of(Samples.sales())
                .x("Month")
                .y("Revenue")
                .group("Region")
                .title("Sales");
        Dataset few = Dataset.builder()
                .categorical("Name", "pear", "Apple", HOSTILE, "fig")
                .continuous("Count", 20, 100, 3, Double.NaN)
                .build();
        BarChart linked =
                BarChart.of(few).category("Name").value("Count").title(HOSTILE).link(bar -> "orders/" + bar.row());
        Report report = Report.create()
                .title("Fruit")
                .contents()
                .heading(HOSTILE)
                .add(lines)
                .add(DataTable.of(few).totals().color("Count").striped());
        Map<String, String> pages = Map.of(
                "lines", web.html(lines),
                "facets",
                        web.html(LinePlot.of(Samples.sales())
                                .x("Month")
                                .y("Revenue")
                                .facet("Region")),
                "linked", web.html(linked),
                "dark", web.darkTheme(Theme.DARK).html(lines),
                "variables", web.cssVariables().html(lines),
                "served", web.assets("/static").html(report),
                "nonce", web.nonce("bWFkZS11cA==").html(report),
                "template",
                        "<!doctype html><meta charset=\"utf-8\"><title>Two</title>" + web.head() + web.fragment(lines)
                                + web.fragment(linked),
                "long",
                        web.html(LinePlot.of(Dataset.builder()
                                        .continuous("x", MadeUp.numbers(2000, row -> row))
                                        .continuous("y", MadeUp.numbers(2000, row -> row * 7919 % 1000 - 500))
                                        .build())
                                .x("x")
                                .y("y")));
        Files.createDirectories(FOLDER.resolve("static"));
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Files.writeString(FOLDER.resolve("page-" + page.getKey() + ".html"), page.getValue());
            assertEquals(page.getKey().equals("served"), page.getValue().contains(" src=\""), page.getKey());
        }
        Files.writeString(FOLDER.resolve("static/pergola.js"), WebRenderer.script());
        Files.writeString(FOLDER.resolve("static/pergola.css"), WebRenderer.stylesheet());
    }
}
