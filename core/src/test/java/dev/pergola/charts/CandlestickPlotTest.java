package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CandlestickPlotTest {
    private static final LocalDate FRIDAY = LocalDate.of(2025, 5, 2);
    private static final Dataset DATA = Dataset.builder()
            .dates("d", FRIDAY.plusDays(3), FRIDAY, FRIDAY.minusDays(1))
            .continuous("o", 40, 40, 20)
            .continuous("h", 60, 50, 50)
            .continuous("l", 30, 20, 10)
            .continuous("c", 50, 30, 40)
            .build();

    private static CandlestickPlot plot(Dataset data) {
        return CandlestickPlot.of(data)
                .date("d")
                .open("o")
                .high("h")
                .low("l")
                .close("c")
                .leftAxis(a -> a.step(10));
    }

    private static List<ShapeNode> marks(Scene scene) {
        return Scenes.group(scene.root(), "marks").find(ShapeNode.class);
    }

    private static void assertSpans(Scene scene, String top, String bottom, ShapeNode shape) {
        assertEquals(
                Scenes.tick(scene, Side.LEFT, top), shape.outline().bounds().y(), 1.5);
        assertEquals(
                Scenes.tick(scene, Side.LEFT, bottom), shape.outline().bounds().bottom(), 1.5);
    }

    @Test
    void theBodyRunsFromOpenToCloseAndTheWickFromLowToHigh() {
        Scene scene = Scenes.of(plot(DATA));
        assertSpans(scene, "50", "10", marks(scene).get(0));
        assertSpans(scene, "40", "20", marks(scene).get(1));
        assertEquals(
                marks(scene).get(0).outline().bounds().x(),
                marks(scene).get(1).outline().bounds().centerX());
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void fallsHaveTheirOwnColour() {
        Scene scene = Scenes.of(plot(DATA).colors(Color.WHITE, Color.BLACK));
        assertEquals(
                List.of(Color.WHITE, Color.BLACK, Color.WHITE),
                marks(scene).stream()
                        .map(ShapeNode::fill)
                        .filter(Color::isVisible)
                        .toList());
    }

    @Test
    void ohlcTicksPointBackAtTheOpenAndOnAtTheClose() {
        Scene scene = Scenes.of(plot(DATA).ohlc());
        List<ShapeNode> marks = marks(scene);
        double stem = marks.get(0).outline().bounds().x();
        assertSpans(scene, "20", "20", marks.get(1));
        assertEquals(stem, marks.get(1).outline().bounds().right(), 1);
        assertSpans(scene, "40", "40", marks.get(2));
        assertEquals(stem, marks.get(2).outline().bounds().x(), 1);
    }

    @Test
    void aWeekendLeavesAGap() {
        List<Rect> candles = Scenes.bars(Scenes.of(plot(DATA)));
        assertEquals(
                3 * (candles.get(1).x() - candles.get(0).x()),
                candles.get(2).x() - candles.get(1).x(),
                3);
    }

    @Test
    void aCandleCarriesItsRow() {
        Scene scene = Scenes.of(plot(DATA));
        assertEquals(
                Datum.of(2, "d: May 1, 2025\no: 20\nh: 50\nl: 10\nc: 40"),
                scene.hit(Anchor.CENTER.on(Scenes.bars(scene).get(0)))
                        .orElseThrow()
                        .datum());
    }

    @Test
    void statisticsCoverThePeriodInOrderOfDate() {
        Dataset whole = plot(DATA).statistics();
        assertEquals(
                List.of(3.0, 20.0, 60.0, 10.0, 50.0, 30.0),
                Stream.of("Count", "Open", "High", "Low", "Close", "Change")
                        .map(name -> whole.continuous(name).get(0))
                        .toList());
        assertEquals(0, plot(DATA.head(0)).statistics().rowCount());
    }

    @Test
    void faultyRowsAreReported() {
        assertEquals(
                Set.of("prices-inconsistent"),
                Scenes.codes(Scenes.of(plot(DATA).high("l").low("h"))));
        assertEquals(Set.of("dates-repeated"), Scenes.codes(Scenes.of(plot(DATA.rows(0, 0, 1)))));
        Scene gap = Scenes.of(plot(DATA.derive("o", row -> row.number("o") == 20 ? Double.NaN : 40)));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(gap));
        assertEquals(3, Scenes.bars(gap).size());
    }

    @Test
    void closingUpSpacesTradingDaysEquallyAndNamesNoOthers() {
        LinePlot closes = LinePlot.of(DATA).x("d").y("c").markers();
        Scene scene = Scenes.of(plot(DATA).closedUp().overlay(closes).bottomAxis(a -> a.datePattern("EEE")));
        List<Rect> candles = Scenes.bars(scene);
        assertEquals(
                candles.get(1).x() - candles.get(0).x(),
                candles.get(2).x() - candles.get(1).x(),
                1);
        assertEquals(List.of("Thu", "Fri", "Mon"), Scenes.tickTexts(scene, Side.BOTTOM));
        assertEquals(candles.get(1).centerX(), Scenes.tick(scene, Side.BOTTOM, "Fri"), 1);
        assertEquals(candles.get(1).centerX(), Scenes.points(scene).get(1).x(), 1);
    }

    @Test
    @LayoutCase(CandlestickPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("candlestick", r -> {
            CandlestickPlot plot = CandlestickPlot.of(r.data())
                    .date("end")
                    .open("x")
                    .high("positive")
                    .low("y")
                    .close("z");
            return r.maybe(r.pick(plot, plot.ohlc(), plot.closedUp()), c -> c.leftAxis(Axis::log));
        });
    }

    private static List<Datum> datums(Scene scene) {
        return marks(scene).stream().flatMap(shape -> shape.datum().stream()).toList();
    }

    @Test
    void valueLabelsGiveTheCloseAboveTheHigh() {
        Scene scene =
                Scenes.of(plot(DATA.derive("c", row -> row.number("c") + 1)).valueLabels());
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("51", "31", "41")));
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "60"),
                Scenes.text(scene, "51").bounds().bottom(),
                5);
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void valueLabelsHaveEveryPrice() {
        Scene scene = Scenes.of(plot(DATA)
                .valueLabels(l -> l.text("{group} {open} {high} {low} {change}").color(Color.hex("#c00"))));
        assertEquals(Color.hex("#c00"), Scenes.text(scene, "Rising 20 50 10 20").color());
        assertEquals(
                Set.of("advice-option-unused"),
                Scenes.codes(Scenes.of(plot(DATA).valueLabels(l -> l.inside()))));
    }

    @Test
    void aFormatReachesTheAxisTheLabelsAndEveryPriceOfATooltip() {
        Scene scene =
                Scenes.of(plot(DATA).format(ValueFormat.number().suffix("p")).valueLabels(l -> l.text("at {value}")));
        assertTrue(Scenes.tickTexts(scene, Side.LEFT).contains("60p"));
        assertTrue(Scenes.texts(scene.texts()).contains("at 30p"));
        assertTrue(datums(scene).get(0).text().endsWith("\no: 20p\nh: 50p\nl: 10p\nc: 40p"));
    }

    @Test
    void aMergedCandleHasTheFieldsAndLabelOfAllItsRows() {
        LocalDate monday = LocalDate.of(2024, 1, 1);
        Dataset days = Dataset.builder()
                .dates("d", IntStream.range(0, 350).mapToObj(monday::plusDays).toArray(LocalDate[]::new))
                .continuous("o", MadeUp.numbers(350, row -> 10 + row))
                .continuous("h", MadeUp.numbers(350, row -> 20 + row))
                .continuous("l", MadeUp.numbers(350, row -> row))
                .continuous("c", MadeUp.numbers(350, row -> 11 + row))
                .continuous("Day", MadeUp.numbers(350, row -> 1 + row))
                .build();
        Scene scene = Scenes.of(plot(days).tooltipColumns("Day").valueLabels(l -> l.text("={c}")));
        Datum week = datums(scene).get(1);
        assertTrue(week.field("d").orElseThrow().isKey());
        assertEquals(33, week.field("h").orElseThrow().value());
        assertEquals("8 – 14", week.field("Day").orElseThrow().text());
        // Weeks close on 17, 24, 31 and so on.
        List<String> labels = Scenes.texts(scene.texts()).stream()
                .filter(text -> text.startsWith("="))
                .toList();
        assertTrue(
                labels.size() > 5 && labels.stream().allMatch(text -> Integer.parseInt(text.substring(1)) % 7 == 3),
                labels::toString);
    }

    @Test
    void overlaysAreClosedUpWithTheCandles() {
        Dataset hours = Dataset.builder()
                .columns(DateColumn.of(
                        "Time", Values.generate(21, i -> (Math.floorDiv(i, 7) * 24 + 9 + i % 7) * 3_600_000.0)))
                .continuous("Price", MadeUp.numbers(21, i -> 10 + i % 3))
                .continuous("Volume", MadeUp.numbers(21, i -> 5))
                .build();
        CandlestickPlot candles = CandlestickPlot.of(hours)
                .date("Time")
                .open("Price")
                .high("Price")
                .low("Price")
                .close("Price")
                .closedUp();
        BarChart volume = BarChart.of(hours).category("Time").value("Volume");
        for (Figure figure : List.<Figure>of(candles.overlay(volume), volume.overlay(candles))) {
            Scene scene = Scenes.of(figure);
            List<Rect> bars =
                    Scenes.bars(scene).stream().filter(bar -> bar.height() > 20).toList();
            assertEquals(21, bars.size());
            bars.forEach(bar -> assertEquals(0.76 * Scenes.plot(scene).width() / 21, bar.width(), 2.5));
        }
        LinePlot line = LinePlot.of(hours).x("Time").y("Price");
        assertEquals(Set.of("advice-gap-bridged"), Scenes.codes(Scenes.of(line)));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(candles.overlay(line))));
    }
}
