package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TreeDiagramTest {
    /** Returns a tree in which each node has so many children, level by level. */
    private static TreeDiagram regular(int nodes, int children) {
        return TreeDiagram.of(Dataset.builder()
                        .categorical("id", Tables.names(nodes, "Node %d"))
                        .continuous("n", MadeUp.numbers(nodes, row -> row))
                        .continuous(
                                "up",
                                MadeUp.numbers(nodes, row -> row == 0 ? Double.NaN : Math.floorDiv(row - 1, children)))
                        .build())
                .id("n")
                .parent("up")
                .label("id");
    }

    private static List<Rect> nodes(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(shape -> shape.outline().bounds())
                .toList();
    }

    @Test
    void dotsGrowRightwardsAndBoxesDownwardsUnlessTold() {
        TreeDiagram pair = regular(2, 1);
        for (TreeDiagram across : List.of(pair, pair.horizontal().boxes())) {
            List<Rect> nodes = nodes(Scenes.of(across));
            assertEquals(nodes.get(0).centerY(), nodes.get(1).centerY(), 1e-9);
            assertTrue(nodes.get(0).right() < nodes.get(1).x());
        }
        for (TreeDiagram down : List.of(pair.boxes(), pair.vertical())) {
            List<Rect> nodes = nodes(Scenes.of(down));
            assertEquals(nodes.get(0).centerX(), nodes.get(1).centerX(), 1e-9);
            assertTrue(nodes.get(0).bottom() < nodes.get(1).y());
        }
    }

    @Test
    void leavesAreStackedOnlyWhereWidthIsShort() {
        TreeDiagram chart = regular(21, 4).boxes();
        for (int width : new int[] {500, 2000}) {
            Scene scene = SceneRenderer.of(width, 400).strict().scene(chart);
            assertEquals(
                    width == 500 ? 6 : 3,
                    nodes(scene).stream().map(Rect::y).distinct().count());
            BarMarks.assertApart(nodes(scene));
        }
    }

    @Test
    void everyNodeIsDrawnOrCounted() {
        for (int children : new int[] {1, 2, 7, 60, 900}) {
            TreeDiagram tree = regular(900, children);
            for (TreeDiagram chart :
                    List.of(tree, tree.vertical(), tree.boxes(), tree.boxes().horizontal())) {
                Scene scene = Scenes.of(chart);
                int counted = scene.texts().stream()
                        .map(TextNode::text)
                        .filter(text -> text.startsWith("+"))
                        .mapToInt(text -> Integer.parseInt(text.replaceAll("\\D", "")))
                        .sum();
                assertEquals(900, nodes(scene).size() + counted);
                assertTrue(scene.warnings().toString().contains(counted + " of 900 nodes"), scene.warnings()::toString);
                assertEquals(List.of(), Scenes.faults(scene));
                BarMarks.assertApart(nodes(scene));
            }
        }
    }

    @Test
    void aBoxHoldsItsWrappedNameAndItsDetail() {
        Dataset data = Dataset.builder()
                .categorical("unit", "Department of Roads and Public Works")
                .categorical("head", "Ann Lee")
                .build();
        Scene scene = Scenes.RENDERER
                .strict()
                .scene(TreeDiagram.of(data).path("unit").detail("head").boxes());
        assertTrue(scene.texts().size() > 2);
        assertEquals("Department of Roads and Public Works Ann Lee", String.join(" ", Scenes.texts(scene.texts())));
        scene.texts().forEach(text -> assertTrue(nodes(scene).get(0).contains(text.bounds())));
    }

    @Test
    void aParentWithNoSizeIsSmallWhateverItsTotal() {
        Dataset data = Dataset.builder()
                .categorical("id", "r", "a", "b")
                .categorical("up", "", "r", "r")
                .continuous("v", Double.NaN, 400, 100)
                .build();
        List<Rect> dots =
                nodes(Scenes.of(TreeDiagram.of(data).id("id").parent("up").size("v")));
        assertEquals(2, dots.get(1).width() / dots.get(2).width(), 1e-6);
        assertTrue(dots.get(0).width() < dots.get(2).width());
    }

    @Test
    void aNameStylesItsBranch() {
        Color red = Color.hex("#c00");
        Scene scene = Scenes.of(regular(7, 2).series("Node 2", s -> s.color(red)));
        assertEquals(
                List.of(1, 3, 4),
                scene.root().find(ShapeNode.class).stream()
                        .filter(shape -> shape.fill().equals(red))
                        .map(shape -> shape.datum().orElseThrow().row())
                        .toList());
    }

    @Test
    void boxesSayThatTheyHaveNoSize() {
        assertEquals(
                Set.of("advice-option-unused"),
                Scenes.codes(Scenes.of(regular(3, 2).size("n").boxes())));
    }

    @Test
    @LayoutCase(TreeDiagram.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("tree", random -> {
            TreeDiagram tree = TreeDiagram.of(random.data());
            tree = random.pick(
                    tree.path("category"),
                    tree.path("group", "category").group("group"),
                    tree.path("group", "category", "start").color("z"));
            tree = random.maybe(random.maybe(tree, each -> each.size("positive")), TreeDiagram::valueLabels);
            return random.pick(
                    tree,
                    tree.vertical(),
                    tree.boxes().detail("group"),
                    tree.boxes().horizontal());
        });
    }
}
