package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.svggen.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgTest {
    private final ChartRenderer renderer = ChartRenderer.of(200, 150);

    @Test
    void scalesAndIsNamedForScreenReaders() throws Exception {
        Element svg = svg(renderer, Figures.sampler("Sales"));
        assertEquals("0 0 200 150", svg.getAttribute("viewBox"));
        assertEquals("img", svg.getAttribute("role"));
        assertEquals(List.of("Sales"), contents(svg, "title"));
        assertEquals(List.of("A red box."), contents(svg, "desc"));
        assertEquals(all(svg, "title").get(0).getAttribute("id"), svg.getAttribute("aria-labelledby"));
        assertFalse(svg.hasAttribute("style"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R&D < 5% \"net\"",
                "x &lt; y &#60; &amp;",
                "</svg><script>",
                "]]> <text 'a'",
                "a  b",
                "x style='a:b'",
                "style="
            })
    void textStaysAsTypedAndIsThereOnceDespiteItsHalo(String text) throws Exception {
        Element svg = svg(renderer, Figures.sampler(text));
        assertEquals(List.of(text, "1,234.5"), contents(svg, "text"));
        assertEquals(List.of(text), contents(svg, "title"));
    }

    @Test
    void charactersThatXmlForbidsAreReplaced() throws Exception {
        try (CapturedLog log = new CapturedLog()) {
            assertEquals(List.of("a\ufffd\ufffd b"), contents(svg(renderer, Figures.text("a\u0001\ud800\tb")), "text"));
            assertTrue(log.messages.get(0).contains("characters-replaced"));
        }
    }

    @Test
    void spacesAndDirectionSurviveABrowser() throws Exception {
        assertEquals(
                "preserve",
                all(svg(renderer, Figures.text("a  b")), "text").get(0).getAttribute("xml:space"));
        Element hebrew = all(svg(renderer, Figures.text("רווח 2025")), "text").get(0);
        // Batik and LibreOffice would misplace it if an attribute set its direction.
        assertEquals("\u202bרווח 2025\u202c", hebrew.getTextContent());
        assertFalse(hebrew.hasAttribute("direction"));
    }

    @Test
    void aFamilyNameCannotBreakOutOfItsStyle() throws Exception {
        try (CapturedLog log = new CapturedLog()) {
            Element text = all(svg(renderer, Figures.text("a", Font.of(12).family("A'\"><b>;"))), "text")
                    .get(0);
            assertTrue(text.getAttribute("font-family").startsWith("'Ab', 'Liberation Sans', Arial"));
            assertTrue(log.messages.get(0).contains("font-missing"));
        }
    }

    @Test
    void differentChartsShareNoId() throws Exception {
        Set<String> first = ids(svg(renderer, Figures.sampler("North")));
        assertEquals(4, first.size());
        assertTrue(Collections.disjoint(first, ids(svg(renderer, Figures.sampler("South")))));
    }

    @Test
    void tooltipsComeOnRequestAndInvisibleNodesOnlyAnswerThePointer() throws Exception {
        Figure targets = Figures.of(
                ShapeNode.of(new Rect(0, 0, 9, 9)).datum(Datum.of(0, "a < b\nsecond line")),
                Figures.cloud(2).datums(row -> Datum.of(row, "Row " + row)));
        assertEquals(
                List.of("title", "desc", "g", "g", "path"),
                all(svg(renderer, targets), "*").stream()
                        .map(Element::getTagName)
                        .toList());

        Element svg = svg(renderer.tooltips(), targets);
        assertEquals(List.of("", "a < b\nsecond line", "Row 0", "Row 1"), contents(svg, "title"));
        assertEquals(
                List.of("", ""),
                all(svg, "circle").stream()
                        .map(circle -> circle.getAttribute("fill"))
                        .toList());
    }

    @Test
    void tooltipsCanBeWrittenByTheCaller() throws Exception {
        Figure points = Figures.of(Figures.cloud(3).datums(row -> Datum.of(row, "Row " + row)));
        ChartRenderer own = renderer.tooltips(datum -> datum.row() == 1 ? " " : "<" + datum.row() + ">");
        assertEquals(List.of("", "<0>", "<2>"), contents(svg(own, points), "title"));
        assertEquals("Row 7", renderer.tooltip(Datum.of(7, "Row 7")));
    }

    @Test
    void aMillionMarkersStayVectorAndSmall() throws Exception {
        Figure cloud = Figures.of(Figures.cloud(1_000_000).fill(Figures.RED.opacity(0.5)));
        byte[] file = renderer.bytes(cloud, Format.SVG);
        assertTrue(file.length < 400_000, file.length + " bytes");
        Element svg = parse(file);
        assertEquals(List.of(), all(svg, "image"));

        List<Node> written = new ArrayList<>();
        for (Element line : all(svg, "polyline")) {
            double[] xy = Pattern.compile("[ ,]")
                    .splitAsStream(line.getAttribute("points"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            MarkersNode.Builder inner = MarkersNode.builder(xy.length / 2);
            for (int i = 2; i < xy.length - 2; i += 2) {
                inner.add(xy[i], xy[i + 1], 0);
            }
            written.add(inner.build().fill(Figures.RED.opacity(0.5)));
        }
        Pixels.assertAlike(renderer.image(cloud), renderer.image(Figures.of(written.toArray(Node[]::new))), 40, 4);
    }

    @Test
    void aCrowdHasNoMoreTooltipsThanFitSideBySide() throws Exception {
        Figure crowd = Figures.of(
                Figures.cloud(20_000).radius(5).fill(Color.BLACK).datums(row -> Datum.of(row, "Row " + row)));
        List<String> tooltips = contents(svg(renderer.tooltips(), crowd), "title");
        assertTrue(tooltips.size() <= 22 * 17 && tooltips.contains("Row 19999"), tooltips.size() + " tooltips");
    }

    @Test
    void batikWritesRealTextThroughDraw() throws Exception {
        SVGGraphics2D batik = new SVGGraphics2D(GenericDOMImplementation.getDOMImplementation()
                .createDocument("http://www.w3.org/2000/svg", "svg", null));
        renderer.draw(Figures.sampler("R&D < 5%"), batik);
        StringWriter out = new StringWriter();
        batik.stream(out, true);

        // The parser would fetch the DTD.
        Element svg = parse(out.toString().replaceFirst("<!DOCTYPE[^>]*>", "").getBytes(StandardCharsets.UTF_8));
        assertEquals(List.of("R&D < 5%", "1,234.5"), contents(svg, "text"));
        assertTrue(out.toString().contains("font-weight:bold") && out.toString().contains("Liberation Sans"));
        assertFalse(all(svg, "circle").isEmpty());
        assertEquals(List.of(), all(svg, "image"));
    }

    private static Element svg(ChartRenderer renderer, Figure figure) throws Exception {
        return parse(renderer.bytes(figure, Format.SVG));
    }

    private static Element parse(byte[] file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file))
                .getDocumentElement();
    }

    private static List<Element> all(Element root, String tag) {
        NodeList found = root.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> contents(Element root, String tag) {
        return all(root, tag).stream().map(Element::getTextContent).toList();
    }

    private static Set<String> ids(Element root) {
        return all(root, "*").stream()
                .map(element -> element.getAttribute("id"))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
    }
}
