package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.PieChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Hit;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class LinksTest {
    private static final ChartRenderer RENDERER = ChartRenderer.of(600, 400);
    private static final Dataset FRUIT = Dataset.builder()
            .categorical("Fruit", "Figs", "Pears", "Plums")
            .continuous("Day", 1, 2, 3)
            .continuous("Sold", 70, 20, 10)
            .build();
    private static final BarChart BARS = BarChart.of(FRUIT).category("Fruit").value("Sold");
    private static final List<Chart<?>> CHARTS = List.of(
            BARS,
            LinePlot.of(FRUIT).x("Day").y("Sold"),
            ScatterPlot.of(FRUIT).x("Day").y("Sold"),
            PieChart.of(FRUIT).category("Fruit").value("Sold"));

    private record PdfLink(String address, Point center) {}

    @Test
    void inSvgEachMarkWithALinkIsInsideAnAnchor() throws Exception {
        for (ChartRenderer renderer : List.of(RENDERER, RENDERER.tooltips())) {
            for (Chart<?> chart : CHARTS) {
                Figure linked = chart.link(datum -> datum.row() == 0 ? "" : "rows/" + datum.row());
                assertEquals(List.of("rows/1", "rows/2"), svgLinks(renderer, linked));
            }
        }
    }

    @Test
    void anAddressIsEscaped() throws Exception {
        String address = "find?q=\"<Äpfel>\"&style='a b'";
        Figure linked = BARS.link(datum -> datum.row() == 0 ? address : "");

        assertEquals(List.of(address), svgLinks(RENDERER, linked));
        assertEquals("find?q=\"<%C3%84pfel>\"&style='a%20b'", pdfLinks(linked).get(0).address);
    }

    @Test
    void aScriptIsRefused() {
        for (Format format : List.of(Format.SVG, Format.PDF)) {
            assertThrows(
                    IllegalArgumentException.class, () -> RENDERER.bytes(BARS.link(datum -> "javascript:f()"), format));
        }
    }

    @Test
    void screenReadersReachAndNameTheLinks() {
        String svg = Documents.svg(RENDERER, BARS.link(datum -> "rows"));

        assertTrue(svg.contains("role=\"group\""));
        assertEquals(3, Documents.count("<a xlink:href=\"rows\" aria-label=\"", svg));
    }

    @Test
    void inPdfEachLinkLiesOnItsMark() throws IOException {
        for (Chart<?> chart : CHARTS) {
            Figure linked = chart.link(datum -> "rows/" + datum.row());
            Scene scene = RENDERER.scene(linked);
            List<PdfLink> links = pdfLinks(linked);

            assertEquals(
                    List.of("rows/0", "rows/1", "rows/2"),
                    links.stream().map(PdfLink::address).distinct().sorted().toList());
            for (PdfLink link : links) {
                assertEquals(
                        link.address,
                        scene.hit(link.center)
                                .map(Hit::datum)
                                .flatMap(Datum::link)
                                .orElse(""));
            }
        }
    }

    @Test
    void aCrowdHasLinksByThePixelAlsoAsAnImage() throws Exception {
        Dataset many = Dataset.builder()
                .continuous(
                        "x",
                        IntStream.range(0, 50_000).mapToDouble(i -> Math.sin(i)).toArray())
                .continuous(
                        "y",
                        IntStream.range(0, 50_000)
                                .mapToDouble(i -> Math.cos(1.7 * i))
                                .toArray())
                .build();
        Figure linked = ScatterPlot.of(many).x("x").y("y").link(datum -> "rows/" + datum.row());
        int links = svgLinks(RENDERER, linked).size();

        assertTrue(links > 100 && links < 600 * 400 / 36, "links: " + links);
        assertEquals(links, svgLinks(RENDERER.rasterCrowds(), linked).size());
    }

    @Test
    void marksWithoutLinksAreNotAskedOneByOne() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        MarkersNode.Builder centers = MarkersNode.builder(100);
        IntStream.range(0, 100).forEach(i -> centers.add(i, i, i));
        MarkersNode markers = centers.build().datums(row -> Datum.of(row, "" + asked.incrementAndGet()));
        Figure figure = (drawing, bounds) -> drawing.add(markers);

        assertFalse(Documents.svg(RENDERER, figure).contains("<a "));
        assertEquals(List.of(), pdfLinks(figure));
        assertEquals(2, asked.get());
    }

    private static List<String> svgLinks(ChartRenderer renderer, Figure figure) throws Exception {
        NodeList anchors = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(renderer.bytes(figure, Format.SVG)))
                .getElementsByTagName("a");
        List<String> addresses = new ArrayList<>();
        for (int i = 0; i < anchors.getLength(); i++) {
            Element anchor = (Element) anchors.item(i);
            assertTrue(anchor.getElementsByTagName("*").getLength()
                    > anchor.getElementsByTagName("title").getLength());
            addresses.add(anchor.getAttributeNS("http://www.w3.org/1999/xlink", "href"));
        }
        return addresses.stream().sorted().toList();
    }

    private static List<PdfLink> pdfLinks(Figure figure) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(RENDERER.bytes(figure, Format.PDF))) {
            List<PdfLink> links = new ArrayList<>();
            for (PDAnnotation annotation : pdf.getPage(0).getAnnotations()) {
                PDRectangle box = annotation.getRectangle();
                Point center = new Point(
                        (box.getLowerLeftX() + box.getWidth() / 2) / 0.75,
                        400 - (box.getLowerLeftY() + box.getHeight() / 2) / 0.75);
                links.add(new PdfLink(((PDActionURI) ((PDAnnotationLink) annotation).getAction()).getURI(), center));
            }
            return links;
        }
    }
}
