package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Domain;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.PointMark;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.style.Palette;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a chart type from outside the library is told about its series and its axes. */
class OwnTypeTest {
    private static final Color RED = Color.hex("#c00");
    private static final Color BLUE = Color.hex("#00c");
    private static final Dataset DATA = Dataset.builder()
            .continuous("X", 1, 10, 100, 1000)
            .continuous("Plan", 2, 4, 500, 900)
            .continuous("Actual", 1, 3, 400, 800)
            .build();
    private final Probe probe = new Probe().palette(Palette.of(RED, BLUE));

    private record Told(List<SeriesLook> looks, XyContext frame, AxisScale x) {}

    /** Draws two lines, and keeps what it was told for them. */
    private static final class Probe extends XyChart<Probe> implements SeriesChart<Probe> {
        final List<Told> told = new ArrayList<>();

        Probe() {
            super(DATA);
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            ContinuousColumn x = data().continuous("X");
            List<SeriesLook> looks = SeriesLook.of(this, List.of("Plan", "Actual"), context);
            XyContext frame = XyContext.of(this, false);
            told.add(new Told(looks, frame, frame.x(Domain.of(x))));
            XyPlot plot =
                    XyPlot.of(Domain.of(x), Domain.of(data().continuous("Plan")).fromZero());
            for (SeriesLook look : looks) {
                ContinuousColumn y = data().continuous(look.name());
                plot.series(look, look.lineIcon(2, false))
                        .add(look, LineMark.of(x.values(), y.values(), look.pen(2)))
                        .fitPoints(x.values(), y.values());
            }
            return plot;
        }
    }

    private Told toldBy(XyChart<?> chart) {
        Scenes.of(chart);
        return probe.told.get(probe.told.size() - 1);
    }

    @Test
    void anUnstyledSeriesHasThePalettesColourAndTheTypesOwnChoices() {
        SeriesLook second = toldBy(probe).looks().get(1);
        assertEquals("Actual", second.label());
        assertEquals(BLUE, second.color());
        assertEquals(3, second.pen(3).width());
        assertEquals(4, second.radius(4));
        assertEquals(0.7, second.thickness(0.7));
        assertEquals(Color.BLACK, second.usualColor(Color.BLACK).color());
        assertFalse(second.hasMarker());
    }

    @Test
    void theUsersStyleWinsOverTheTypesChoices() {
        List<SeriesLook> looks = toldBy(probe.series(
                                "Plan",
                                s -> s.color(BLUE)
                                        .width(5)
                                        .marker(Marker.CROSS)
                                        .size(12)
                                        .hollow()
                                        .label("Budget"))
                        .allSeries(s -> s.width(1).thickness(0.4).corners(2)))
                .looks();
        SeriesLook plan = looks.get(0);
        assertEquals("Budget", plan.usualLabel("Plan for 2025").label());
        assertEquals(BLUE, plan.usualColor(Color.BLACK).color());
        assertEquals(5, plan.pen(3).width());
        assertEquals(1, looks.get(1).pen(3).width());
        assertEquals(Marker.CROSS, plan.marker());
        assertEquals(6, plan.radius(4));
        assertEquals(Color.TRANSPARENT, plan.markerFill(1));
        assertEquals(0.4, plan.thickness(0.7));
        assertEquals(2, plan.corners());
    }

    @Test
    void aHighlightIsPaintedLastAndFadesTheRest() {
        List<SeriesLook> looks = toldBy(probe.highlight("Plan")).looks();
        assertEquals(
                List.of("Actual", "Plan"),
                SeriesLook.inPaintOrder(looks).stream().map(SeriesLook::name).toList());
        assertTrue(looks.get(1).isFaded());
        assertEquals(RED, looks.get(0).color());
        assertTrue(looks.get(1).color().contrast(Color.WHITE) < BLUE.contrast(Color.WHITE));
    }

    @Test
    void aWrongSeriesNameListsTheRightOnes() {
        String message = assertThrows(IllegalArgumentException.class, () -> Scenes.of(probe.highlight("Plam")))
                .getMessage();
        assertTrue(message.contains("Plam") && message.contains("Actual"), message);
    }

    @Test
    void anOverlaySeesTheAxisOfTheChartBeneath() {
        LinePlot base =
                LinePlot.of(DATA).x("X").y("Plan").bottomAxis(a -> a.log().min(10));
        Told told = toldBy(base.overlay(probe));
        AxisScale x = told.x();
        assertTrue(x.isLog() && x.isFixed());
        assertEquals(2, x.forward(100), 1e-12);
        assertEquals(1000, x.inverse(3), 1e-9);
        assertEquals(10, x.min());
        assertEquals(Double.POSITIVE_INFINITY, x.max());
        assertEquals(List.of(false, true), List.of(x.shows(9), x.shows(11)));
        assertEquals(2, told.frame().layerCount());
        assertEquals(0, told.frame().peerIndex());
        assertEquals(1, told.frame().peers(LinePlot.class).size());
        assertTrue(toldBy(LinePlot.of(DATA).x("X").y("Plan").horizontal().overlay(probe))
                .frame()
                .isHorizontal());
    }

    @Test
    void yFitsTheDeclaredPointsThatAFixedXShows() {
        Scene scene = Scenes.of(probe.bottomAxis(a -> a.range(0, 20)));
        double top = Scenes.tickTexts(scene, Side.LEFT).stream()
                .mapToDouble(Double::parseDouble)
                .max()
                .orElseThrow();
        assertTrue(top >= 4 && top <= 5, "The highest value in view is 4, but the top tick is " + top);
    }

    @Test
    void aTypeThatCountsInTheColumnsOwnOrderStillMeetsItsNames() {
        Dataset data = Dataset.builder()
                .categorical("k", "Mar", "Jan", "Feb")
                .continuous("v", 202403, 202401, 202402)
                .build();
        assertEquals(Values.of(0, 1, 2), Domain.places(data.column("k")));
        Scene scene = Scenes.of(new Dots(data));
        assertEquals(List.of("Jan", "Feb", "Mar"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(
                Scenes.tick(scene, Side.BOTTOM, "Mar"),
                Scenes.points(scene).get(0).x(),
                1);
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "202,403"),
                Scenes.points(scene).get(0).y(),
                1);
    }

    private static final class Dots extends XyChart<Dots> {
        Dots(Dataset data) {
            super(data);
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            CategoricalColumn names = data().categorical("k");
            ContinuousColumn values = data().continuous("v");
            return XyPlot.of(Domain.of(names), Domain.of(values))
                    .add(PointMark.of(Values.generate(names.size(), names::index), values.values())
                            .fill(Color.BLACK)
                            .datums(row -> datum(row, "")));
        }
    }
}
