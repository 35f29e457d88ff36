package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.label.Layouts;
import dev.pergola.layout.Figure;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.PaintOrder;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotRolesTest {
    private static final String SALES = "Week,Shop,Sales\n1,North,4\n1,South,2\n2,North,5\n2,South,3\n";

    @Test
    void aChartIsAFigureOfItsParts() throws IOException {
        GroupNode figure =
                only(root(lines().title("Sales").subtitle("Weekly").description("Both shops grew.")), Role.FIGURE);

        assertEquals("Both shops grew.", figure.description());
        assertEquals(
                List.of(Role.HEADING, Role.PARAGRAPH, Role.PLOT, Role.LEGEND),
                figure.children().stream()
                        .map(child -> ((GroupNode) child).role())
                        .toList());
        assertEquals(
                List.of("bottom-axis", "left-axis"),
                all(figure, Role.AXIS).stream().map(GroupNode::name).sorted().toList());
        assertEquals(Role.DECORATION, named(figure, "gridlines").role());
        for (GroupNode entry : all(figure, Role.LEGEND_ENTRY)) {
            assertEquals(List.of(entry.series()), texts(entry));
        }
    }

    @Test
    void barsKeepTheirPaintingOrderAndLabelsKnowTheirSeries() throws IOException {
        GroupNode root = root(BarChart.of(read(SALES))
                .category("Week")
                .value("Sales")
                .group("Shop")
                .valueLabels());

        assertEquals(List.of("0 North", "0 South", "0 North", "0 South"), series(named(root, "marks")));
        assertEquals(
                List.of("North[4]", "South[2]", "North[5]", "South[3]"),
                all(named(root, "labels"), Role.SERIES).stream()
                        .map(group -> group.series() + texts(group))
                        .toList());
    }

    @Test
    void anOverlayIsALayerAlsoWithinAClip() throws IOException {
        LinePlot chart = lines().overlay(
                        LinePlot.of(read("Week,Goal\n1,1\n2,9\n")).x("Week").y("Goal"))
                .leftAxis(axis -> axis.range(0, 6));

        assertEquals(
                List.of("0 North", "0 South", "1 Goal"),
                all(root(chart), Role.NONE).stream()
                        .filter(group -> group.clip().isPresent())
                        .flatMap(group -> series(group).stream())
                        .toList());
    }

    @Test
    void theFillsOfAStackAreInTheirSeries() throws IOException {
        GroupNode root =
                root(AreaPlot.of(read(SALES)).x("Week").y("Sales").group("Shop").stacked());

        assertEquals(
                List.of("North", "South"),
                all(root, Role.SERIES).stream()
                        .filter(group -> group.find(ShapeNode.class).stream()
                                .anyMatch(shape -> shape.fill().isVisible()))
                        .map(GroupNode::series)
                        .toList());
    }

    @Test
    void aCrowdOfBarsKeepsItsSeriesApart() throws IOException {
        String rows = IntStream.range(0, 3000)
                .mapToObj(week -> week + ",North,4\n" + week + ",South,2\n")
                .collect(Collectors.joining("", "Week,Shop,Sales\n", ""));
        GroupNode marks = named(
                root(BarChart.of(read(rows))
                        .category("Week")
                        .value("Sales")
                        .group("Shop")
                        .stacked()),
                "marks");

        assertEquals(List.of("0 North", "0 South", "0 North", "0 South"), series(marks));
        for (GroupNode group : all(marks, Role.SERIES)) {
            for (MarkersNode targets : group.find(MarkersNode.class)) {
                for (int i = 0; i < targets.count(); i++) {
                    assertEquals(group.series(), targets.datum(i).orElseThrow().series());
                }
            }
        }
    }

    @Test
    void eachFacetIsAHeadingAndAPlotOfOneFigure() throws IOException {
        GroupNode figure =
                only(root(LinePlot.of(read(SALES)).x("Week").y("Sales").facet("Shop")), Role.FIGURE);

        assertEquals(
                List.of(List.of("North"), List.of("South")),
                all(figure, Role.HEADING).stream().map(PlotRolesTest::texts).toList());
        assertEquals(2, all(figure, Role.PLOT).size());
    }

    @Test
    void paintersSeeTheMarksOfAllSeriesInOneRun() throws IOException {
        List<Node> painted = PaintOrder.children(named(root(lines()), "marks"));

        assertTrue(painted.size() >= 4);
        assertFalse(painted.stream().anyMatch(GroupNode.class::isInstance));
    }

    private static LinePlot lines() throws IOException {
        return LinePlot.of(read(SALES)).x("Week").y("Sales").group("Shop");
    }

    private static Dataset read(String csv) throws IOException {
        return Csv.read(new StringReader(csv));
    }

    private static GroupNode root(Figure figure) {
        return Layouts.draw(figure, 640, 400).root();
    }

    private static List<GroupNode> all(GroupNode root, Role role) {
        return root.find(GroupNode.class).stream()
                .filter(group -> group.role() == role)
                .toList();
    }

    private static GroupNode only(GroupNode root, Role role) {
        assertEquals(1, all(root, role).size());
        return all(root, role).get(0);
    }

    private static GroupNode named(GroupNode root, String name) {
        return root.find(GroupNode.class).stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> series(GroupNode root) {
        return all(root, Role.SERIES).stream()
                .map(group -> group.layer().orElseThrow() + " " + group.series())
                .toList();
    }

    private static List<String> texts(GroupNode group) {
        return group.find(TextNode.class).stream().map(TextNode::text).toList();
    }
}
