package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Hatch;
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
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "1,true"})
    void aRunOfManyLooksMatchesMarkersDrawnOneByOne(double scale, boolean withSquares) {
        Random random = new Random(4);
        MarkersNode[] run = new MarkersNode[120];
        for (int i = 0; i < run.length; i++) {
            MarkersNode.Builder centers = MarkersNode.builder(5);
            for (int key = 0; key < 5; key++) {
                centers.add(220 * random.nextDouble() - 10, 170 * random.nextDouble() - 10, key);
            }
            boolean square = withSquares && i % 3 == 0;
            run[i] = centers.build()
                    .marker(square ? Marker.SQUARE : Marker.CIRCLE)
                    .radius(square ? 5 : 36.0 / (1 + 0.2 * i))
                    .fill(Color.rgb(random.nextInt(0xffffff)).opacity(0.6))
                    .pen(Pen.of(Figures.RED, 0.8));
        }
        assertRunMatches(scale, 4.5, run);
    }

    private void assertMarkersMatch(MarkersNode node, double scale) {
        assertRunMatches(scale, 3.5, node);
    }

    private void assertRunMatches(double scale, double meanDifference, MarkersNode... run) {
        Node[] shapes = Stream.of(run)
                .flatMap(node -> IntStream.range(0, node.count())
                        .mapToObj(i -> ShapeNode.of(
                                        node.marker().outline(new Point(node.x(i), node.y(i)), node.radius()))
                                .fill(node.fill())
                                .pen(node.pen())))
                .toArray(Node[]::new);
        // A stamp lies up to 1/16 pixel off each way, which shows most where every pixel is on an edge.
        Pixels.assertAlike(
                renderer.scale(scale).image(Figures.of(shapes)),
                renderer.scale(scale).image(Figures.of(run)),
                48,
                meanDifference);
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
        for (Pen ends : List.of(pen, pen.roundEnds(), pen.dashPattern(7, 3))) {
            BufferedImage fast = renderer.scale(scale)
                    .image(Figures.of(ShapeNode.of(outline.build()).pen(ends)));
            Pixels.assertAlike(plain(path, ends, scale), fast, ends.dashes().isEmpty() ? 48 : 64, 1.5);
        }
    }

    @ParameterizedTest
    @CsvSource({"walk,1,1.25,1", "walk,2,2,0.5", "walk,1,9,1", "noise,1,1,1", "noise,2,1.1,0.5"})
    void unbrokenDenseLinesMatchJava2dEitherWay(String kind, int scale, float width, double opacity) {
        List<Point> points = new ArrayList<>(points(kind).subList(60, 600));
        for (int way = 0; way < 2; way++) {
            Path2D path = new Path2D.Double();
            path.moveTo(points.get(0).x(), points.get(0).y());
            points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
            Pen pen = Pen.of(BLUE.opacity(opacity), width);
            ShapeNode line =
                    ShapeNode.of(Outline.line(points.toArray(Point[]::new))).pen(pen);
            // The line moves up to 1/16 pixel to the middle between two columns of samples.
            Pixels.assertAlike(plain(path, pen, scale), renderer.scale(scale).image(Figures.of(line)), 64, 1.5);
            Collections.reverse(points);
        }
    }

    @Test
    void aRunOfDenseLinesMatchesLinesDrawnOneByOne() {
        List<Node> run = new ArrayList<>();
        List<Node> apart = new ArrayList<>();
        Random random = new Random(5);
        for (int i = 0; i < 12; i++) {
            double swing = 140 - 10 * i;
            Point[] points = IntStream.range(0, 500)
                    .mapToObj(step -> new Point(step / 2.5, 75 + swing * (random.nextDouble() - 0.5)))
                    .toArray(Point[]::new);
            ShapeNode line = ShapeNode.of(Outline.line(points))
                    .pen(Pen.of(Color.rgb(random.nextInt(0xffffff)).opacity(i % 3 == 0 ? 0.5 : 1), 1.25));
            run.add(line);
            apart.add(GroupNode.of("line", List.of(line)));
        }
        Pixels.assertAlike(
                renderer.image(Figures.of(apart.toArray(Node[]::new))),
                renderer.image(Figures.of(run.toArray(Node[]::new))),
                6,
                1);
    }

    @ParameterizedTest
    @CsvSource({"1,1,false", "2,0.5,false", "1,1,true", "2,0.5,true"})
    void denseBandsMatchJava2d(double scale, double opacity, boolean hatched) {
        Random random = new Random(6);
        List<Node> fast = new ArrayList<>();
        List<Node> plain = new ArrayList<>();
        List<Hatch> hatches = List.of(Hatch.values());
        for (int band = 0; band < 4; band++) {
            Outline.Builder outline = Outline.builder();
            for (int piece = 0; piece < 2; piece++) {
                for (int i = 0; i < 300; i++) {
                    // The two edges of the first band cross each other.
                    double y = 20 + 25 * band + 12 * random.nextDouble() + (i < 150 ? 0 : 9 * band);
                    outline.lineTo(110 * piece - 7 + 0.7 * Math.min(i, 299 - i), y);
                }
                outline.close();
            }
            Color color = Color.rgb(random.nextInt(0xffffff)).opacity(opacity);
            ShapeNode shape = ShapeNode.of(outline.build()).fill(color);
            // A curve outside the image keeps the same band off the short cut.
            ShapeNode twin = ShapeNode.of(
                            outline.arc(new Point(-20, -20), 2, 0, 360).close().build())
                    .fill(color);
            Fill hatch = new Fill.Hatched(hatches.get(band), Color.BLACK, color);
            fast.add(hatched ? shape.paint(hatch) : shape);
            plain.add(hatched ? twin.paint(hatch) : twin);
        }
        Pixels.assertAlike(
                renderer.scale(scale).image(Figures.of(plain.toArray(Node[]::new))),
                renderer.scale(scale).image(Figures.of(fast.toArray(Node[]::new))),
                hatched ? 64 : 48,
                1.5);
    }

    @Test
    void aDenseShapeKeepsItsHolesAndHollows() {
        Outline.Builder ring = Outline.builder();
        Outline.Builder horseshoe = Outline.builder();
        for (int radius : new int[] {60, 30}) {
            for (int i = 0; i < 300; i++) {
                double turn = (radius == 60 ? i : 299 - i) / 300.0;
                ring.lineTo(100 + radius * Math.cos(2 * Math.PI * turn), 75 + radius * Math.sin(2 * Math.PI * turn));
                horseshoe.lineTo(100 + radius * Math.cos(0.6 + 5 * turn), 75 + radius * Math.sin(0.6 + 5 * turn));
            }
            ring.close();
        }
        for (Outline.Builder shape : List.of(ring, horseshoe.close())) {
            BufferedImage image =
                    renderer.image(Figures.of(ShapeNode.of(shape.build()).fill(BLUE)));
            assertEquals(Color.WHITE.argb(), image.getRGB(100, 75));
            assertEquals(BLUE.argb(), image.getRGB(100, 30));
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
                BasicStroke.JOIN_ROUND,
                10,
                pen.dashes().isEmpty() ? null : new float[] {7, 3},
                0));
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
