package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class WCurvePlotTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("Name", "A", "A", "A", "B", "B", "B", "B")
            .continuous("Year", 1, 2, 3, 1, 2.5, 2, 3)
            .continuous("Belong", 6, 2, 5, 1, 3, 4, 6)
            .build();
    private static final WCurvePlot PLOT =
            WCurvePlot.of(DATA).x("Year").y("Belong").group("Name");

    private static List<ShapeNode> shapes(Scene scene, int series) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class).stream()
                .filter(shape ->
                        shape.pen().color().equals(Theme.LIGHT.palette().color(series)))
                .toList();
    }

    @Test
    void eachPeriodIsUnderItsNameAndTheAxesHaveNoNumbers() {
        Scene scene = Scenes.of(PLOT);
        List<String> names = List.of("First year", "Second year", "Third year");
        for (int i = 0; i < names.size(); i++) {
            Rect name = Scenes.text(scene, names.get(i)).bounds();
            assertEquals(Scenes.points(scene).get(i).x(), name.centerX(), 2);
            assertTrue(name.bottom() < Scenes.plot(scene).y());
        }
        assertEquals(List.of(), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(List.of(), Scenes.tickTexts(scene, Side.BOTTOM));
    }

    @Test
    void onlyALineThatDoublesBackIsDashed() {
        for (Theme theme : List.of(
                Theme.LIGHT, Theme.GREYSCALE.palette(Theme.LIGHT.palette().varyShapes()))) {
            Scene scene = Scenes.RENDERER.theme(theme).scene(PLOT);
            assertEquals(List.of(), shapes(scene, 0).get(0).pen().dashes());
            assertFalse(shapes(scene, 1).get(0).pen().dashes().isEmpty());
        }
    }

    @Test
    void anArrowheadPointsAtEachValueAfterTheFirst() {
        Scene scene = Scenes.of(PLOT);
        List<ShapeNode> heads = shapes(scene, 0).stream()
                .filter(shape -> shape.fill().isVisible())
                .toList();
        assertEquals(2, heads.size());
        for (int i = 0; i < heads.size(); i++) {
            assertTrue(heads.get(i)
                    .outline()
                    .bounds()
                    .grow(0.01)
                    .contains(Scenes.points(scene).get(i + 1)));
        }
    }

    @Test
    void periodsTakeGivenNamesCalendarYearsOrTheLocale() {
        assertTrue(Scenes.texts(Scenes.of(PLOT.periods("Autumn", "Spring")).texts())
                .containsAll(List.of("Autumn", "Spring", "3")));
        Dataset years = DATA.derive("When", row -> 2020 + row.number("Year"));
        assertTrue(Scenes.texts(
                        Scenes.of(WCurvePlot.of(years).x("When").y("Belong").group("Name"))
                                .texts())
                .contains("Year 2022"));
        assertTrue(
                Scenes.texts(Scenes.RENDERER.locale(Locale.FRANCE).scene(PLOT).texts())
                        .contains("Première année"));
    }

    @Test
    void theGroupIsRequired() {
        WCurvePlot ungrouped = WCurvePlot.of(DATA).x("Year").y("Belong");
        assertTrue(assertThrows(IllegalStateException.class, () -> Scenes.of(ungrouped))
                .getMessage()
                .contains("group(...)"));
    }

    @Test
    @LayoutCase(WCurvePlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("w-curve", r -> {
            int periods = r.pick(1, 4, 4, 9, 40);
            Dataset data = r.data().derive("period", row -> 1 + r.random().nextInt(2 * periods - 1) / 2.0);
            WCurvePlot plot = WCurvePlot.of(data)
                    .x(r.pick("period", "period", "x"))
                    .y("y")
                    .group(r.pick("group", "category"));
            return r.maybe(r.maybe(plot, WCurvePlot::endLabels), c -> c.periods(r.text(40), r.text(10), r.text(20)));
        });
    }
}
