package dev.pergola.plot;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ValueAxesTest {
    private static final Dataset DATA = Dataset.builder()
            .continuous("Hour", 1, 2, 3)
            .continuous("Rain", 10, 30, 20)
            .continuous("Heat", 400, 200, 300)
            .continuous("Share", 0.1, 0.2, 0.4)
            .continuous("Load", 5000, 9000, 1000)
            .build();

    private static LinePlot plot(String column) {
        return LinePlot.of(DATA).x("Hour").y(column);
    }

    private static LinePlot four() {
        return plot("Rain")
                .overlayOnNewAxis(plot("Heat"))
                .overlayOnNewAxis(plot("Share"), a -> a.format(ValueFormat.percent()))
                .overlayOnNewAxis(plot("Load"));
    }

    private static List<String> titles(Scene scene) {
        return scene.plotAxes("").stream()
                .map(axis -> axis.side() + " " + axis.title())
                .toList();
    }

    @Test
    void eachAxisHasTheTitleAndColourOfItsSeries() {
        Scene scene = Scenes.of(four());
        assertEquals(List.of("BOTTOM Hour", "LEFT Rain", "RIGHT Heat", "RIGHT Share", "LEFT Load"), titles(scene));
        assertEquals(Set.of(), Scenes.codes(scene));
        Set<Color> all = new HashSet<>();
        for (String name : List.of("left-axis", "right-axis", "third-axis", "fourth-axis")) {
            Set<Color> own = Scenes.group(scene.root(), name).find(TextNode.class).stream()
                    .map(TextNode::color)
                    .collect(Collectors.toSet());
            assertEquals(1, own.size(), name);
            all.addAll(own);
        }
        assertEquals(4, all.size());
    }

    @Test
    void theRightAxisKeepsItsJobWhateverTheOrderOfCalls() {
        assertEquals(
                List.of("BOTTOM Hour", "LEFT Rain", "RIGHT Load", "RIGHT Heat"),
                titles(Scenes.of(plot("Rain").overlayOnNewAxis(plot("Heat")).overlayOnRight(plot("Load")))));
        Scene derived = Scenes.of(plot("Rain")
                .overlayOnNewAxis(plot("Heat"))
                .leftAxis(a -> a.range(0, 40).step(20))
                .rightAxis(a -> a.derived(y -> 2 * y)));
        assertEquals(List.of("80", "40", "0"), Scenes.tickTexts(derived, Side.RIGHT));
        assertTrue(Scenes.texts(Scenes.group(derived.root(), "third-axis").find(TextNode.class))
                .containsAll(List.of("Heat", "400")));
    }

    @Test
    void overlaysOfOverlaysKeepTheirOwnAxes() {
        Scene scene = Scenes.of(plot("Rain")
                .overlayOnNewAxis(plot("Heat").overlayOnNewAxis(plot("Share")))
                .overlay(plot("Rain").overlayOnNewAxis(plot("Load"))));
        assertEquals(titles(Scenes.of(four())), titles(scene));
    }

    @Test
    void aSecondOverlayOnRightSharesItsAxisAndSaysSo() {
        Scene scene = Scenes.of(plot("Rain").overlayOnRight(plot("Heat")).overlayOnRight(plot("Load")));
        assertEquals(List.of("BOTTOM Hour", "LEFT Rain", "RIGHT Heat, Load"), titles(scene));
        assertEquals(Set.of("advice-axis-shared"), Scenes.codes(scene));
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(plot("Rain").overlayOnRight(plot("Heat").overlay(plot("Load"))))));
    }

    @Test
    void aFifthAxisAndAHeaderFarOutAreRefused() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> four().overlayOnRight(line(1, 2)))
                .getMessage()
                .contains("at most 4 value axes"));
        LinePlot headed = plot("Rain").overlayOnRight(plot("Heat")).overlayOnNewAxis(plot("Load"), a -> a.header("kW"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(headed))
                .getMessage()
                .contains("third axis"));
    }

    @Test
    void tooltipsAndNotesGoByTheirOwnAxis() {
        Scene scene = Scenes.of(plot("Rain")
                .overlayOnRight(plot("Heat"))
                .overlayOnNewAxis(plot("Share").reference(Reference.y(0.9)), a -> a.format(ValueFormat.percent())));
        PlotAxis third = scene.plotAxes("").get(3);
        assertEquals(
                "20%",
                scene.hit(new Point(scene.plotAxes("").get(0).pixel(2), third.pixel(0.2)))
                        .orElseThrow()
                        .datum()
                        .yText());
        assertTrue(third.range().max() >= 0.9);
        assertEquals(
                third.pixel(0.9),
                Scenes.group(scene.root(), "references")
                        .find(ShapeNode.class)
                        .get(0)
                        .outline()
                        .bounds()
                        .centerY(),
                1);
    }

    @Test
    void everyAxisZoomsAloneOrFollowsTheFirst() {
        LayoutContext context = LayoutContext.of((text, font) -> 6.0 * text.length());
        Size size = new Size(700, 400);
        List<PlotAxis> whole = context.layOut(four(), size).plotAxes("");
        AxisRange rain = whole.get(1).range();
        List<PlotAxis> zoomed = context.zoomScale(
                        whole.get(1).scale(), new AxisRange(rain.min(), (rain.min() + rain.max()) / 2))
                .zoomScale(whole.get(4).scale(), new AxisRange(2000, 3000))
                .layOut(four(), size)
                .plotAxes("");
        AxisRange share = whole.get(3).range();
        assertEquals(share.min(), zoomed.get(3).range().min(), 1e-9);
        assertEquals((share.min() + share.max()) / 2, zoomed.get(3).range().max(), 1e-9);
        assertEquals(new AxisRange(2000, 3000), zoomed.get(4).range());
    }

    @Test
    void facetsShareEachScaleAndLabelItOnceInARow() {
        Scene scene = SceneRenderer.of(900, 400).scene(four().facet("Hour").columns(3));
        assertEquals(List.of(), Scenes.faults(scene));
        for (int axis = 1; axis <= 4; axis++) {
            assertEquals(
                    scene.plotAxes("/0").get(axis).range(),
                    scene.plotAxes("/2").get(axis).range());
        }
        assertEquals(1, Collections.frequency(Scenes.texts(scene.texts()), "40%"));
    }

    @Test
    void noLabelsHangAmongTheRightAxesOfAShortLastRow() {
        Scene scene =
                SceneRenderer.of(900, 500).scene(four().facet("Hour").columns(2).compact());

        List<TextNode> above = scene.root().find(GroupNode.class).stream()
                .filter(group -> group.name().equals("bottom-axis"))
                .toList()
                .get(1)
                .find(TextNode.class);
        assertTrue(above.get(0).bounds().bottom()
                <= Scenes.text(scene, "Hour: 3").bounds().y());
        // Once in the legend, and once for each row.
        assertEquals(3, Collections.frequency(Scenes.texts(scene.texts()), "Share"));
    }

    @Test
    void labelsKeepTheirRoomInASmallChart() {
        assertEquals(
                Set.of("text-dropped"), Scenes.codes(SceneRenderer.of(320, 240).scene(four())));
        Scene turned = SceneRenderer.of(320, 240)
                .scene(BarChart.of(DATA)
                        .category("Hour")
                        .value("Rain")
                        .horizontal()
                        .overlayOnNewAxis(plot("Heat"))
                        .overlayOnNewAxis(plot("Share"))
                        .overlayOnNewAxis(plot("Load")));
        assertFalse(Scenes.tickTexts(turned, Side.BOTTOM).isEmpty()
                || Scenes.tickTexts(turned, Side.TOP).isEmpty());
    }
}
