package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.BarMarks;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WaterfallChartTest {
    private static WaterfallChart of(double... values) {
        String[] names = Arrays.copyOf(
                new String[] {"sales", "costs", "gross", "rent", "grant", "tax", "fees", "gifts"}, values.length);
        return WaterfallChart.of(Dataset.builder()
                        .categorical("k", names)
                        .continuous("v", values)
                        .build())
                .category("k")
                .value("v");
    }

    @Test
    void eachBarStartsWhereTheLastEnded() {
        SplittableRandom random = new SplittableRandom(3);
        for (int run = 0; run < 25; run++) {
            double[] values = random.doubles(1 + random.nextInt(8), -60, 90).toArray();
            DoubleStream.Builder ends = DoubleStream.builder();
            double sum = 0;
            for (double value : values) {
                ends.add(Math.min(sum, sum + value)).add(Math.max(sum, sum + value));
                sum += value;
            }
            BarMarks.assertSpans(
                    Scenes.of(of(values)),
                    ends.add(Math.min(0, sum)).add(Math.max(0, sum)).build().toArray());
        }
    }

    @Test
    void aTotalWithNoValueShowsTheSumSoFar() {
        WaterfallChart chart =
                of(100, -30, Double.NaN, -90, 5).totals("sales", "gross").finalTotal("net");
        Scene scene = Scenes.of(chart);
        BarMarks.assertSpans(scene, 0, 100, 70, 100, 0, 70, -20, 70, -20, -15, -15, 0);
        assertEquals(List.of("100", "−30", "70", "−90", "+5", "−15"), BarMarks.labels(scene));
        assertEquals("net", Scenes.tickTexts(scene, Side.BOTTOM).get(5));
        assertEquals(Set.of(), Scenes.codes(scene));
        assertArrayEquals(new double[] {100, 70, 70, -20, -15, -15}, BarMarks.column(chart.statistics(), "End"));
        assertEquals(5, chart.finalTotal("").statistics().rowCount());
    }

    @Test
    void barsAreJoinedAtTheSumSoFar() {
        Scene scene = Scenes.of(of(100, -30));
        assertArrayEquals(
                new double[] {100, 70},
                BarMarks.shapes(scene).stream()
                        .filter(shape -> shape.datum().isEmpty())
                        .mapToDouble(shape -> shape.outline().bounds().y())
                        .map(BarMarks.ruler(scene, Side.LEFT))
                        .toArray(),
                0.7);
    }

    @Test
    void totalsThatDoNotAddUpOrAreNotNamedAreReported() {
        assertEquals(Set.of(), Scenes.codes(Scenes.of(of(100, -30, 70).totals("gross"))));
        Scene wrong = Scenes.of(of(100, -30, 90).totals("gross"));
        assertEquals(Set.of("total-mismatch"), Scenes.codes(wrong));
        BarMarks.assertSpans(wrong, 0, 100, 70, 100, 0, 90);
        assertEquals(Set.of("advice-total-as-step"), Scenes.codes(Scenes.of(of(100, -30, 70))));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(Scenes.of(of(100, Double.NaN, 70))));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Scenes.of(of(1, 2).totals("nett")))
                .getMessage()
                .contains("costs"));
    }

    @Test
    void seriesKeepTheirNamesInEveryLocale() {
        Scene scene = Scenes.RENDERER
                .locale(Locale.GERMANY)
                .scene(of(100, -30).series("Decrease", s -> s.color(Color.BLACK)));
        assertEquals(Color.BLACK, BarMarks.fills(scene).get(1));
        assertEquals(List.of("Zunahme", "Abnahme", "Summe"), BarMarks.legend(scene));
    }

    @Test
    void datesAreSummedInTheirOwnOrder() {
        Dataset data = Dataset.builder()
                .dates("d", LocalDate.of(2024, 3, 1), LocalDate.of(2024, 1, 1), LocalDate.of(2024, 2, 1))
                .continuous("v", 5, 10, -4)
                .build();
        BarMarks.assertSpans(Scenes.of(WaterfallChart.of(data).category("d").value("v")), 0, 10, 6, 10, 6, 11, 0, 11);
    }

    @Test
    @LayoutCase(WaterfallChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("waterfall", random -> {
            WaterfallChart steps = WaterfallChart.of(random.data()).category(random.pick("category", "end", "x"));
            return random.maybe(
                    random.maybe(random.maybe(steps, chart -> chart.value("y")), WaterfallChart::horizontal),
                    WaterfallChart::valueLabels);
        });
    }
}
