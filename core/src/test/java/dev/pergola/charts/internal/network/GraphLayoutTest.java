package dev.pergola.charts.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Anchor;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphLayoutTest {
    private static Link link(int from, int to) {
        return new Link(from, to, 1, -1);
    }

    @Test
    void farCellsRepelAlmostAsTheirPointsDo() {
        Random random = new Random(3);
        double[] x = random.doubles(600, -50, 50).toArray();
        double[] y = random.doubles(600, -50, 50).toArray();
        x[1] = x[0];
        y[1] = y[0];
        double[] forceX = new double[600];
        double[] forceY = new double[600];
        new BarnesHut(x, y).repel(forceX, forceY);
        double error = 0;
        double total = 0;
        for (int a = 0; a < 600; a++) {
            Point exact = new Point(0, 0);
            for (int b = 0; b < 600; b++) {
                double squared = Math.pow(Math.hypot(x[a] - x[b], y[a] - y[b]), 2);
                exact = squared == 0 ? exact : exact.plus((x[a] - x[b]) / squared, (y[a] - y[b]) / squared);
            }
            error += exact.distanceTo(new Point(forceX[a], forceY[a]));
            total += exact.distanceTo(new Point(0, 0));
        }
        assertTrue(error < 0.03 * total, error / total + " of the force is wrong");
    }

    @Test
    void aGridUnfolds() {
        List<Link> links = IntStream.range(0, 400)
                .boxed()
                .flatMap(node -> Stream.of(
                        link(node, node % 20 < 19 ? node + 1 : node), link(node, node < 380 ? node + 20 : node)))
                .toList();
        GraphLayout layout = GraphLayout.byForce(400, links, node -> true, 0, 1.6);
        // With no fold, every square is gone round the same way.
        assertEquals(
                1,
                IntStream.range(0, 380)
                        .filter(node -> node % 20 < 19)
                        .mapToDouble(node -> {
                            Point corner = layout.place(node);
                            Point right = layout.place(node + 1).plus(-corner.x(), -corner.y());
                            Point below = layout.place(node + 20).plus(-corner.x(), -corner.y());
                            return Math.signum(right.x() * below.y() - right.y() * below.x());
                        })
                        .distinct()
                        .count());
    }

    @Test
    void packedBoxesAreApartAndFillTheShape() {
        Random random = new Random(5);
        List<Size> boxes = IntStream.range(0, 200)
                .mapToObj(i -> i == 7 ? new Size(30, 20) : new Size(1 + random.nextInt(4), 1 + random.nextInt(3)))
                .toList();
        Packing packing = Packing.of(boxes, 2);
        List<Rect> placed = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Rect box = Anchor.TOP_LEFT.place(boxes.get(i), packing.corners().get(i));
            assertTrue(
                    Rect.of(packing.size()).contains(box) && placed.stream().noneMatch(box.grow(-0.01)::intersects),
                    box::toString);
            placed.add(box);
        }
        double width = Math.max(packing.size().width(), 2 * packing.size().height());
        assertTrue(boxes.stream().mapToDouble(box -> box.width() * box.height()).sum() > 0.6 * width * width / 2);
    }

    @Test
    void onlyTheLinkThatClosesACycleRunsBackAndItKeepsALane() {
        Link back = link(3, 1);
        GraphLayout layout =
                GraphLayout.inLayers(4, List.of(link(0, 1), link(1, 2), link(2, 2), link(2, 3), back), node -> true, 1);
        assertEquals(
                List.of(0.5, 1.5, 2.5, 3.5),
                IntStream.range(0, 4).mapToObj(node -> layout.place(node).x()).toList());
        Point lane = layout.bends().get(back.pair()).get(0);
        assertEquals(2.5, lane.x());
        assertTrue(Math.abs(lane.y() - layout.place(2).y()) > 0.7);
    }

    @Test
    void aLongChainNeedsNeitherADeepStackNorALaneForEveryLongLink() {
        int size = 20_000;
        List<Link> chain =
                IntStream.range(1, size).mapToObj(node -> link(node - 1, node)).toList();
        List<Link> tangled = Stream.concat(
                        chain.stream(), IntStream.range(2, size).mapToObj(node -> link(0, node)))
                .toList();
        GraphLayout layers = GraphLayout.inLayers(size, tangled, node -> true, 1);
        assertEquals(size - 1, layers.bounds().width());
        assertTrue(layers.bends().values().stream().mapToInt(List::size).sum() <= size);
        assertEquals(
                size,
                Set.copyOf(GraphLayout.byForce(size, chain, node -> true, 0, 1)
                                .nodes()
                                .values())
                        .size());
    }

    @Test
    void arcsAreAsLongAsTheirLinksAreWide() {
        List<Link> links = List.of(new Link(0, 1, 3, 0), new Link(0, 2, 1, 1), new Link(2, 2, 2, 2));
        ChordLayout ring = new ChordLayout(3, new int[] {0, 1, 2}, links);
        double unit = ring.width(links.get(1));
        assertEquals(
                List.of(4L, 3L, 3L),
                IntStream.range(0, 3)
                        .mapToObj(node -> Math.round((ring.end(node) - ring.start(node)) / unit))
                        .toList());
        assertEquals(1, ring.end(2) + ring.start(0), 1e-12);
        // The link to the node behind comes first, so the two do not cross.
        assertEquals(ring.start(0), ring.leaves(1));
        assertEquals(ring.start(0) + unit, ring.leaves(0), 1e-12);
    }
}
