package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.CandlestickPlot;
import dev.pergola.charts.DensityPlot;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.Sparkline;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Palette;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The combinations that the manual's recipes make. */
class CombinedChartsTest {
    private static final Dataset DAYS = Dataset.builder()
            .dates("Day", MadeUp.dates(4, LocalDate.of(2025, 3, 3)::plusDays))
            .continuous("Open", 10, 12, 11, 13)
            .continuous("High", 13, 14, 14, 15)
            .continuous("Low", 9, 10, 10, 11)
            .continuous("Close", 12, 11, 13, 12)
            .build();

    private static Stream<ShapeNode> shapes(Node node) {
        if (node instanceof GroupNode group) {
            return group.children().stream().flatMap(CombinedChartsTest::shapes);
        }
        return node instanceof ShapeNode shape ? Stream.of(shape) : Stream.empty();
    }

    private static Set<Color> pens(Figure figure) {
        return shapes(Scenes.of(figure).root())
                .map(shape -> shape.pen().color())
                .collect(Collectors.toSet());
    }

    @Test
    void aLineOverCandlesPassesOverThePalettesGreenAndRed() {
        Set<Color> pens = pens(CandlestickPlot.of(DAYS)
                .date("Day")
                .open("Open")
                .high("High")
                .low("Low")
                .close("Close")
                .overlay(LinePlot.of(DAYS).x("Day").y("Close")));
        assertEquals(
                List.of(false, false, true),
                Stream.of(2, 3, 4)
                        .map(turn -> pens.contains(Palette.CALM.color(turn)))
                        .toList());
    }

    @Test
    void aLineOverLinesTakesTheNextColour() {
        LinePlot days = LinePlot.of(DAYS).x("Day");
        assertTrue(pens(days.y("Open", "Low").overlay(days.y("High"))).contains(Palette.CALM.color(2)));
    }

    private static long times(Figure figure, String text) {
        return Scenes.texts(Scenes.of(figure).texts()).stream()
                .filter(text::equals)
                .count();
    }

    @Test
    void oneSeriesShownInTwoWaysIsListedOnlyIfItIsGivenAName() {
        Histogram bins = Histogram.of(DAYS).value("Close").density();
        DensityPlot curve = DensityPlot.of(DAYS).value("Close");
        assertEquals(1, times(bins.overlay(curve), "Close"), "the axis's title alone");
        Figure named = bins.overlay(curve.allSeries(s -> s.label("Smoothed")));
        assertEquals(List.of(2L, 1L), List.of(times(named, "Close"), times(named, "Smoothed")));
    }

    @Test
    void aDensityOverAHistogramHasNoFill() {
        Figure both = Histogram.of(DAYS)
                .value("Close")
                .density()
                .overlay(DensityPlot.of(DAYS).value("Close"));
        assertTrue(pens(both).contains(Palette.CALM.color(1)));
        assertTrue(shapes(Scenes.of(both).root())
                .noneMatch(shape ->
                        shape.fill().isVisible() && shape.fill().opacity(1).equals(Palette.CALM.color(1))));
    }

    @Test
    void aCompactNumberThatIsNotAbbreviatedKeepsItsFraction() {
        ValueFormat compact = ValueFormat.number().compact();
        assertEquals(
                List.of("0.25", "2.5", "500", "12.5K"),
                Stream.of(0.25, 2.5, 500.0, 12_500.0)
                        .map(value -> compact.format(value, Locale.US))
                        .toList());
        assertEquals("1.250,5", compact.decimals(1).format(1250.5, Locale.GERMANY));
    }

    @Test
    void aSparklinesLastValueHasTheDigitsThatItsLineShows() {
        assertEquals(
                List.of("100.4"),
                Scenes.texts(Scenes.of(Sparkline.of(100.1, 100.3, 100.2, 100.4).valueLabels())
                        .texts()));
        assertEquals(
                List.of("7"),
                Scenes.texts(Scenes.of(Sparkline.of(3, Double.NaN, 9, 7).valueLabels())
                        .texts()));
    }
}
