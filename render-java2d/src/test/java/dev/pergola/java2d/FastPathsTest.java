package dev.pergola.java2d;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Short cuts for many markers and dense lines must give the picture that plain Java2D calls give. */
class FastPathsTest {
    private static final Color BLUE = Color.rgb(0x0072b2);
    private final ChartRenderer renderer = ChartRenderer.of(200, 150);

    @ParameterizedTest
    @CsvSource({"1,1,0", "2,1,0", "1,0.3,0", "2,0.3,0", "1,1,1", "2,0.6,1.5", "1.5,0,1"})
    void stampedMarkersMatchMarkersDrawnOneByOne(double scale, double opacity, double penWidth) {
        assertMarkersMatch(
                Figures.cloud(8000).fill(BLUE.opacity(opacity)).pen(Pen.of(Figures.RED.opacity(0.8), penWidth)), scale);
    }

    @ParameterizedTest
    @EnumSource(Marker.class)
    void everyShapeIsStampedWhole(Marker marker) {
        assertMarkersMatch(Figures.cloud(400).marker(marker).radius(4).fill(BLUE), 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 30.9, 40})
    void tinyAndHugeMarkersMatchToo(double radius) {
        assertMarkersMatch(Figures.cloud(300).radius(radius).fill(BLUE.opacity(0.5)), 1);
    }

    private void assertMarkersMatch(MarkersNode node, double scale) {
        Node[] shapes = IntStream.range(0, node.count())
                .mapToObj(i -> ShapeNode.of(node.marker().outline(new Point(node.x(i), node.y(i)), node.radius()))
                        .fill(node.fill())
                        .pen(node.pen()))
                .toArray(Node[]::new);
        // A stamp lies up to 1/16 pixel off each way, which shows most where every pixel is on an edge.
        Pixels.assertAlike(
                renderer.scale(scale).image(Figures.of(shapes)),
                renderer.scale(scale).image(Figures.of(node)),
                48,
                3.5);
    }

    @ParameterizedTest
    @CsvSource({
        "walk,1,1.5,1",
        "walk,2,1.5,1",
        "walk,1,0.5,1",
        "walk,2,4,0.4",
        "noise,1,1,0.5",
        "unsorted,1,1,1",
        "unsorted,2,2,0.5",
        "steps,1,1,1"
    })
    void denseLinesWithSpikesAndGapsMatchJava2d(String kind, int scale, float width, double opacity) {
        Outline.Builder outline = Outline.builder();
        Path2D path = new Path2D.Double();
        List<Point> points = points(kind);
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (i % 130 == 0) {
                outline.moveTo(point.x(), point.y());
                path.moveTo(point.x(), point.y());
            } else if (i % 130 < 110) {
                outline.lineTo(point.x(), point.y());
                path.lineTo(point.x(), point.y());
            }
        }
        Pen pen = Pen.of(BLUE.opacity(opacity), width);
        for (Pen ends : List.of(pen, pen.roundEnds())) {
            BufferedImage fast = renderer.scale(scale)
                    .image(Figures.of(ShapeNode.of(outline.build()).pen(ends)));
            Pixels.assertAlike(plain(path, ends, scale), fast, 48, 1.5);
        }
    }

    private static List<Point> points(String kind) {
        Random random = new Random(2);
        List<Point> points = new ArrayList<>();
        double level = 75;
        for (int i = 0; i < 600; i++) {
            level += 2 * random.nextGaussian();
            points.add(
                    switch (kind) {
                        case "walk" -> new Point(i / 2.8 - 5, i == 200 ? -1e4 : level);
                        case "noise" -> new Point(Math.floor(i / 3.0) + 0.5, 150 * random.nextDouble());
                        case "steps" ->
                            new Point(Math.floor(i / 2.0) * 3 + 0.5, Math.floor((i + 1) / 2.0) % 7 * 10 + 40.5);
                        default -> new Point(240 * random.nextDouble() - 20, level);
                    });
        }
        return points;
    }

    private BufferedImage plain(Path2D path, Pen pen, int scale) {
        BufferedImage image = renderer.scale(scale).image(Figures.of());
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.setColor(new java.awt.Color(pen.color().argb(), true));
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                pen.hasRoundEnds() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND));
        graphics.draw(path);
        return image;
    }

    @Test
    void repaintingPartOfASceneChangesNoPixel() {
        Outline zigzag = Outline.line(points("walk").toArray(Point[]::new));
        Figure figure = Figures.of(
                Figures.cloud(3000).fill(BLUE.opacity(0.4)),
                ShapeNode.of(zigzag).pen(Pen.of(Figures.RED, 2)));
        BufferedImage repainted = renderer.image(figure);
        Graphics2D graphics = repainted.createGraphics();
        graphics.clipRect(61, 47, 70, 33);
        renderer.paint(renderer.scene(figure), graphics);
        Pixels.assertAlike(renderer.image(figure), repainted, 0, 0);
    }
}
