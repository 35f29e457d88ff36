package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Gradient;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkDiagramTest {
    private static final Dataset MAIL = Dataset.builder()
            .categorical("From", "Bo", "Al", "Al", "Cy", "Cy", "Di")
            .categorical("To", "Al", "Bo", "Bo", "Al", "Cy", null)
            .categorical("Kind", "Work", "Work", "Play", "Work", "Work", "Work")
            .continuous("n", 1, 2, 9, 4, 3, 5)
            .build();
    private static final Dataset PEOPLE = Dataset.builder()
            .categorical("Id", "Al", "Bo", "Cy", "Di", "Ed")
            .categorical("Name", "Alma", "Boris", "Cyra", "Dina", "Edda")
            .categorical("Team", "Red", "Red", "Blue", "Blue", "Red")
            .continuous("Years", 16, 4, 9, 4, 1)
            .build();
    private static final NetworkDiagram LINKS = of(MAIL).value("n");
    private static final NetworkDiagram NODES = LINKS.nodes(PEOPLE, "Id");

    private static NetworkDiagram of(Dataset data) {
        return NetworkDiagram.of(data).source("From").target("To");
    }

    /** Returns the marks by the first line of their tooltips. */
    private static Map<String, ShapeNode> marks(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .collect(Collectors.toMap(
                        shape -> shape.datum()
                                .orElseThrow()
                                .text()
                                .lines()
                                .findFirst()
                                .orElseThrow(),
                        shape -> shape));
    }

    private static Map<String, Rect> boxes(Figure figure) {
        return marks(Scenes.of(figure)).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, mark -> mark.getValue().outline().bounds()));
    }

    private static List<String> rows(NetworkDiagram diagram) {
        Dataset table = diagram.statistics();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row ->
                        table.columns().stream().map(column -> column.text(row)).collect(Collectors.joining(" ")))
                .toList();
    }

    private static Dataset random(int nodes, int links) {
        Random random = new Random(nodes);
        Supplier<String[]> ends = () ->
                random.ints(links, 0, nodes).mapToObj(node -> "Node " + node).toArray(String[]::new);
        return Dataset.builder()
                .categorical("From", ends.get())
                .categorical("To", ends.get())
                .build();
    }

    @Test
    void linksBothWaysAreOneUnlessDirected() {
        assertEquals(List.of("Bo Al 12", "Cy Al 4", "Cy Cy 3"), rows(LINKS));
        assertEquals("Bo Al 2", rows(LINKS.aggregate(Aggregate.median("n"))).get(0));
        assertEquals(List.of("Al Bo 11", "Bo Al 1", "Cy Al 4", "Cy Cy 3"), rows(LINKS.directed()));
        assertEquals(
                List.of("Bo Al Work 3", "Al Bo Play 9"),
                rows(LINKS.group("Kind")).subList(0, 2));
    }

    @Test
    void arrowsTouchTheirTargetsAndTwoWaysBowApart() {
        Scene scene = Scenes.of(LINKS.directed().legend(Legend::hidden));
        Map<String, ShapeNode> marks = marks(scene);
        List<ShapeNode> shapes = scene.root().find(ShapeNode.class);
        for (String link : List.of("Al → Bo", "Bo → Al", "Cy → Al", "Cy → Cy")) {
            Point tip = Round.corners(
                            shapes.get(shapes.indexOf(marks.get(link)) + 1).outline())
                    .get(0);
            Rect target = marks.get(link.substring(5)).outline().bounds();
            assertEquals(target.width() / 2, tip.distanceTo(Anchor.CENTER.on(target)), 0.1, link);
        }
        Point leaves = Round.corners(marks.get("Al → Bo").outline()).get(0);
        Point tip = Round.corners(
                        shapes.get(shapes.indexOf(marks.get("Bo → Al")) + 1).outline())
                .get(0);
        assertTrue(leaves.distanceTo(tip) > 2);
    }

    @Test
    void theOrderOfRowsDoesNotShowButTheSeedDoes() {
        Dataset data = random(60, 70);
        Dataset reversed = data.rows(IntStream.range(0, 70).map(row -> 69 - row).toArray());
        for (UnaryOperator<NetworkDiagram> form : List.<UnaryOperator<NetworkDiagram>>of(
                NetworkDiagram::directed,
                NetworkDiagram::layered,
                each -> each.chord().directed())) {
            assertEquals(boxes(form.apply(of(data))), boxes(form.apply(of(reversed))));
        }
        assertNotEquals(boxes(of(data)), boxes(of(data).seed(1)));
    }

    @Test
    void layersRunRightOrDown() {
        Map<String, Rect> level = boxes(LINKS.layered());
        Map<String, Rect> upright = boxes(LINKS.vertical().layered());
        assertTrue(level.get("Cy").right() < level.get("Al").x()
                && level.get("Al").right() < level.get("Bo").x());
        assertTrue(upright.get("Cy").bottom() < upright.get("Al").y()
                && upright.get("Al").bottom() < upright.get("Bo").y());
    }

    @Test
    void aTableOfNodesGivesNamesSizesColoursAndNodesWithNoLinks() {
        Scene scene = Scenes.of(LINKS.size("Years").group("Team").label("Name").nodes(PEOPLE, "Id"));
        Map<String, ShapeNode> marks = marks(scene);
        assertEquals(
                2,
                marks.get("Alma").outline().bounds().width()
                        / marks.get("Boris").outline().bounds().width(),
                0.01);
        assertEquals(marks.get("Alma").fill(), marks.get("Edda").fill());
        assertNotEquals(marks.get("Alma").fill(), marks.get("Cyra").fill());
        Datum edda = marks.get("Edda").datum().orElseThrow();
        assertEquals("Edda\nTeam: Red\nn: 0\nYears: 1", edda.text());
        assertEquals(List.of(PEOPLE, 4), List.of(edda.source(Dataset.class).orElseThrow(), edda.row()));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("Edda", "Team", "Blue", "Years", "n")));
        assertEquals(Set.of(), Scenes.codes(scene));

        Map<String, ShapeNode> shaded = marks(Scenes.of(NODES.color("Years")
                .colorScale(scale -> scale.range(1, 16).colors(Gradient.of(Color.BLACK, Color.hex("#cc0000"))))));
        assertEquals(
                List.of(Color.BLACK, Color.hex("#cc0000")),
                List.of(shaded.get("Ed").fill(), shaded.get("Al").fill()));
    }

    @Test
    void aColumnOfTheLinksIsSummedAtEachNode() {
        Map<String, Rect> boxes = boxes(of(MAIL).size("n"));
        assertEquals(
                Math.sqrt(16.0 / 7), boxes.get("Al").width() / boxes.get("Cy").width(), 0.01);
    }

    @Test
    void faultsOfTheNodesAreNamed() {
        assertTrue(Scenes.of(LINKS.nodes(PEOPLE.rows(0, 2, 3), "Id"))
                .warnings()
                .toString()
                .contains("1 node of the links, such as \"Bo\""));
        assertEquals(
                Set.of("sizes-missing"),
                Scenes.codes(Scenes.of(LINKS.nodes(PEOPLE.derive("Gap", row -> Double.NaN), "Id")
                        .size("Gap"))));
        Map.of(
                        "\"Al\" has two values of \"Kind\", in rows 1 and 2",
                        LINKS.nodes(MAIL, "From").group("Kind"),
                        "\"Debt\" is -1 for \"Al\"",
                        LINKS.nodes(PEOPLE.derive("Debt", row -> -1), "Id").size("Debt"),
                        "the nodes have [Id, Name, Team, Years]",
                        NODES.group("Tame"),
                        "call group(\"Team\")",
                        NODES.color("Team"),
                        "cannot show a column too",
                        NODES.group("Team").color("Years"),
                        "call nodes(...)",
                        LINKS.label("Kind"))
                .forEach((expected, diagram) -> {
                    String message = assertThrows(RuntimeException.class, () -> Scenes.of(diagram))
                            .getMessage();
                    assertTrue(message.contains(expected), message);
                });
    }

    @Test
    void anOptionOfAnotherLayoutGetsAdvice() {
        for (NetworkDiagram diagram :
                List.of(LINKS.vertical(), LINKS.layered().seed(2), LINKS.chord().size("n"))) {
            assertEquals(Set.of("advice-option-unused"), Scenes.codes(Scenes.of(diagram)));
        }
    }

    @Test
    void inACrowdTheHubIsNamedAndTheRestAreReported() {
        Dataset hub = Dataset.builder()
                .categorical("From", MadeUp.each(40, "Hub"))
                .categorical(
                        "To",
                        IntStream.range(0, 40).mapToObj(node -> "Node " + node).toArray(String[]::new))
                .build();
        NetworkDiagram crowd = of(random(900, 2000).append(hub)).legend(Legend::hidden);
        for (NetworkDiagram diagram : List.of(crowd, crowd.layered(), crowd.chord())) {
            Scene scene = Scenes.of(diagram);
            assertEquals("Hub", scene.texts().get(0).text());
            assertEquals(List.of(), Scenes.faults(scene));
            assertTrue(Scenes.codes(scene).contains("labels-dropped"));
        }
        Scene one = Scenes.of(crowd.topNames(1));
        assertEquals(List.of("Hub"), Scenes.texts(one.texts()));
        assertEquals(Set.of(), Scenes.codes(one));
    }

    @Test
    void aHiddenGroupTakesItsLinksAndMovesNothing() {
        NetworkDiagram teams = NODES.group("Team");
        Map<String, ShapeNode> marks =
                marks(Scenes.RENDERER.context().hiddenSeries(Set.of("Blue")).layOut(teams, new Size(640, 400)));
        assertEquals(Set.of("Al", "Bo", "Ed", "Bo – Al"), marks.keySet());
        assertEquals(
                marks(Scenes.RENDERER.context().layOut(teams, new Size(640, 400)))
                        .get("Al")
                        .outline()
                        .bounds(),
                marks.get("Al").outline().bounds());
    }

    @Test
    @LayoutCase(NetworkDiagram.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("network", random -> {
            NetworkDiagram links = random.maybe(
                    NetworkDiagram.of(random.data()).source("group").target("category"),
                    each -> each.value("positive"));
            return random.pick(
                    links,
                    links.sizeByLinks().directed(),
                    links.layered(),
                    links.layered().vertical(),
                    links.chord());
        });
    }
}
