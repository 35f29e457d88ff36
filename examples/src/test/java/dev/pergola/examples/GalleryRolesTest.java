package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.examples.gallery.Exhibit;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyChart;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the scene of every example to the roles that writers of structured formats rely on. */
class GalleryRolesTest {
    private static final List<Named<Scene>> SCENES = new ArrayList<>();

    static List<Named<Scene>> scenes() throws IOException {
        if (SCENES.isEmpty()) {
            for (Exhibit exhibit : Exhibit.findAll(Path.of("src/main/java"))) {
                SCENES.add(Named.of(
                        exhibit.name(),
                        exhibit.example().renderer().scene(exhibit.example().figure())));
            }
        }
        return SCENES;
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void eachDatumOfAChartLiesInItsPlotLayerAndSeries(Scene scene) {
        Map<List<Object>, Figure> chartOfLayer = new HashMap<>();
        walk(
                scene.root(),
                List.of(),
                (node, around) -> data(node).forEach(datum -> {
                    if (datum.source(Figure.class).orElse(null) instanceof Chart<?> chart && !drawsItsOwnBody(chart)) {
                        assertTrue(around.size() >= 4, datum + " lies in " + roles(around));
                        List<GroupNode> inner = around.subList(around.size() - 4, around.size());
                        assertEquals(
                                List.of(Role.FIGURE, Role.PLOT, Role.LAYER, Role.SERIES),
                                roles(inner),
                                datum.toString());
                        GroupNode series = inner.get(3);
                        if (!datum.series().isEmpty()) {
                            assertEquals(datum.series(), series.series(), datum.toString());
                        }
                        assertEquals(inner.get(2).layer(), series.layer());
                        List<Object> layer =
                                List.of(inner.get(1), series.layer().orElseThrow());
                        assertEquals(chartOfLayer.computeIfAbsent(layer, any -> chart), chart, datum.toString());
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void eachTextHasARoleAndEachChartADescription(Scene scene) {
        walk(scene.root(), List.of(), (node, around) -> {
            if (node instanceof TextNode text) {
                assertFalse(around.isEmpty(), text.text());
            } else if (node instanceof GroupNode group
                    && group.role() == Role.FIGURE
                    && group.name().isEmpty()) {
                assertFalse(group.description().isBlank());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void legendEntriesNameTheSeriesThatTheSceneLists(Scene scene) {
        List<String> named = withRole(scene.root(), Role.LEGEND).stream()
                .flatMap(legend -> withRole(legend, Role.LEGEND_ENTRY).stream())
                .map(GroupNode::series)
                .filter(series -> !series.isEmpty())
                .toList();
        assertEquals(scene.legendEntries().stream().map(Map.Entry::getKey).toList(), named);
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void tablesHaveRowsOfCellsInReadingOrder(Scene scene) {
        for (GroupNode table : withRole(scene.root(), Role.TABLE)) {
            List<GroupNode> rows = withRole(table, Role.ROW);
            assertFalse(withRole(rows.get(0), Role.HEADER_CELL).isEmpty());
            assertRising(rows.stream().flatMap(GalleryRolesTest::firstText).map(Rect::y));
            for (GroupNode row : rows) {
                assertEquals(cells(rows.get(0)).size(), cells(row).size());
                assertEquals(
                        row.find(TextNode.class),
                        cells(row).stream()
                                .flatMap(cell -> cell.find(TextNode.class).stream())
                                .toList());
                assertRising(
                        cells(row).stream().flatMap(GalleryRolesTest::firstText).map(Rect::x));
            }
        }
    }

    @Test
    void theGalleryShowsTheRolesThatAreChecked() throws IOException {
        List<Role> shown = scenes().stream()
                .flatMap(scene -> roles(scene.getPayload().root().find(GroupNode.class)).stream())
                .distinct()
                .toList();
        assertTrue(
                shown.containsAll(List.of(Role.FIGURE, Role.SERIES, Role.LEGEND_ENTRY, Role.TABLE)), shown::toString);
    }

    /** A user's type without axes has no frame to give its marks their roles. */
    private static boolean drawsItsOwnBody(Chart<?> chart) {
        return !(chart instanceof XyChart<?>)
                && chart.getClass().getPackageName().startsWith("dev.pergola.examples");
    }

    /** Visits each node with the groups round it that have a role, from the outside in. */
    private static void walk(GroupNode group, List<GroupNode> outer, BiConsumer<Node, List<GroupNode>> visitor) {
        List<GroupNode> around = group.role() == Role.NONE
                ? outer
                : Stream.concat(outer.stream(), Stream.of(group)).toList();
        for (Node child : group.children()) {
            visitor.accept(child, around);
            if (child instanceof GroupNode inner) {
                walk(inner, around, visitor);
            }
        }
    }

    private static Stream<Datum> data(Node node) {
        if (node instanceof MarkersNode markers) {
            return IntStream.range(0, markers.count()).boxed().flatMap(i -> markers.datum(i).stream());
        }
        return node instanceof ShapeNode shape ? shape.datum().stream() : Stream.empty();
    }

    private static List<Role> roles(List<GroupNode> groups) {
        return groups.stream().map(GroupNode::role).toList();
    }

    private static List<GroupNode> withRole(GroupNode root, Role role) {
        return root.find(GroupNode.class).stream()
                .filter(group -> group.role() == role)
                .toList();
    }

    private static List<GroupNode> cells(GroupNode row) {
        return row.find(GroupNode.class).stream()
                .filter(group -> group.role() == Role.CELL || group.role() == Role.HEADER_CELL)
                .toList();
    }

    private static Stream<Rect> firstText(GroupNode group) {
        return group.find(TextNode.class).stream().limit(1).map(TextNode::bounds);
    }

    private static void assertRising(Stream<Double> places) {
        List<Double> all = places.toList();
        assertEquals(all.stream().sorted().toList(), all);
    }
}
