package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Aggregate;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Round;
import dev.pergola.testing.Scenes;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class GaugeTest {
    private static final Dataset SHOPS = Dataset.builder()
            .categorical("Shop", "a", "a", "b")
            .continuous("Sales", 30, 10, 80)
            .continuous("Plan", 25, 25, 60)
            .build();

    private static ShapeNode mark(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static List<String> texts(Figure figure) {
        return Scenes.texts(Scenes.of(figure).texts());
    }

    @Test
    void theFigureIsTheSumMeanOrCount() {
        assertEquals(3, Gauge.of(SHOPS).statistics().continuous("Value").get(0));
        assertEquals(
                40,
                Gauge.of(SHOPS)
                        .value("Sales")
                        .mean()
                        .statistics()
                        .continuous("Value")
                        .get(0));
        Dataset table = Gauge.of(SHOPS)
                .value("Sales")
                .target("Plan")
                .previous(150)
                .band(0, 120, "Low")
                .band(120, 200, "High")
                .statistics();
        assertEquals(
                List.of(120.0, 110.0, -30.0),
                List.of(
                        table.continuous("Value").get(0),
                        table.continuous("Target").get(0),
                        table.continuous("Change").get(0)));
        assertEquals("High", table.categorical("Band").label(0));
    }

    @Test
    void theDialFillsInProportion() {
        Random random = new Random(3);
        for (int run = 0; run < 30; run++) {
            double max = Math.pow(10, random.nextDouble(-1, 5));
            double share = random.nextDouble(0.02, 1);
            Scene scene = Scenes.of(Gauge.of(share * max).range(0, max));
            // The track is whole, and its ends lie 120 degrees either side of the top.
            List<Point> track = Round.corners(Scenes.group(scene.root(), "marks")
                    .find(ShapeNode.class)
                    .get(0)
                    .outline());
            double radius = track.get(0).distanceTo(track.get(3)) / Math.sqrt(3);
            Point center = new Point(
                    (track.get(0).x() + track.get(3).x()) / 2, track.get(0).y() - radius / 2);
            var angles = Round.corners(mark(scene).outline()).stream()
                    .mapToDouble(corner -> Round.angle(center, corner))
                    .summaryStatistics();
            assertEquals(-120, angles.getMin(), 0.01);
            assertEquals(share, (angles.getMax() + 120) / 240, 0.001);
        }
    }

    @Test
    void thePointerStandsAtItsValueByThePrintedTicks() {
        Scene scene = Scenes.of(Gauge.of(-5).straight().band(-20, 0, "Frost").band(0, 40, "Mild"));
        double zero = Scenes.text(scene, "0").bounds().centerX();
        double forty = Scenes.text(scene, "40").bounds().centerX();
        assertEquals(zero - (forty - zero) / 8, mark(scene).outline().bounds().centerX(), 0.01);
        assertEquals((zero + forty) / 2, Scenes.text(scene, "Mild").bounds().centerX(), 0.5);
    }

    @Test
    void theChangeIsInUnitsAndAsAShareOrInPoints() {
        assertEquals(
                List.of("250", "+50 (+25%) from 200"),
                texts(Gauge.of(250).previous(200).valueOnly()));
        assertEquals(
                List.of("5", "+15 from −10"), texts(Gauge.of(5).previous(-10).valueOnly()));
        Dataset rate = Dataset.builder()
                .columns(ContinuousColumn.of("Rate", Values.of(59)).withPercent())
                .build();
        assertEquals(
                List.of("59%", "Rate", "−3 pts from 62%"),
                texts(Gauge.of(rate).value("Rate").previous(62).valueOnly()));
    }

    @Test
    void aFallCanBeGood() {
        Color rise =
                Scenes.of(Gauge.of(2).previous(1).valueOnly()).texts().get(1).color();
        assertNotEquals(
                rise,
                Scenes.of(Gauge.of(1).previous(2).valueOnly()).texts().get(1).color());
        assertEquals(
                rise,
                Scenes.of(Gauge.of(1).previous(2).lowerIsBetter().valueOnly())
                        .texts()
                        .get(1)
                        .color());
    }

    @Test
    void aValueThatMissesItsTargetDoesNotReadAsIt() {
        assertEquals(
                List.of("99.96", "Target 100"),
                texts(Gauge.of(99.96).target(100).valueOnly()));
    }

    @Test
    void whatCannotBeShownIsReported() {
        assertEquals(
                Set.of("values-clipped"), Scenes.codes(Scenes.of(Gauge.of(120).range(0, 100))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(Gauge.of(120).band(0, 100, "Usual"))));
        assertEquals(List.of("No data"), texts(Gauge.of(Double.NaN)));
        assertThrows(
                IllegalArgumentException.class,
                () -> Gauge.of(1).band(0, 5, "a").band(4, 9, "b"));
    }

    @Test
    void facetsShareTheirScaleAndHaveTheirOwnTargets() {
        List<String> texts =
                texts(Gauge.of(SHOPS).value("Sales").target("Plan").straight().facet("Shop"));
        assertTrue(texts.containsAll(List.of("Target 50", "Target 60")));
        assertEquals(2, texts.stream().filter("100"::equals).count());
    }

    @Test
    void anAggregateAlsoSumsUpTheTargetEvenInRowsWithNoValue() {
        Dataset data = Dataset.builder()
                .continuous("Sales", 30, 10, 80, Double.NaN)
                .continuous("Plan", 1, 2, 4, 9)
                .build();
        Dataset medians = Gauge.of(data)
                .aggregate(Aggregate.median("Sales"))
                .target("Plan")
                .statistics();
        assertEquals(30, medians.continuous("Value").get(0));
        assertEquals(3, medians.continuous("Target").get(0));
        assertEquals(
                16,
                Gauge.of(data)
                        .value("Sales")
                        .previous("Plan")
                        .statistics()
                        .continuous("Previous")
                        .get(0));
        assertEquals(List.of("No data"), texts(Gauge.of(data.filter(row -> false))));
    }

    @Test
    void aColumnColoursTheBarOrALoneFigure() {
        Color red = Color.rgb(0xcc0000);
        // The rows of this shop have a plan of 25, at the foot of the scale.
        Gauge gauge = Gauge.of(SHOPS.rows(0, 1))
                .value("Sales")
                .color("Plan")
                .colorScale(scale -> scale.colors(Gradient.of(red, Color.BLACK)).range(25, 60));
        Scene dial = Scenes.of(gauge.band(0, 50, "Usual"));
        assertEquals(red, mark(dial).fill());
        assertTrue(Scenes.texts(dial.texts()).contains("Plan"));
        assertTrue(mark(dial).datum().orElseThrow().text().endsWith("\nPlan: 25"));
        assertEquals(
                red,
                Scenes.of(gauge.valueOnly().legend(Legend::hidden))
                        .texts()
                        .get(0)
                        .color());
    }

    @Test
    void labelsEditTheLargeFigure() {
        Gauge gauge = Gauge.of(12)
                .valueLabels(
                        labels -> labels.text("{value} days").font(Font.of(20)).color(Color.BLACK));
        for (Gauge form : List.of(gauge, gauge.straight(), gauge.valueOnly())) {
            TextNode figure = Scenes.text(Scenes.of(form), "12 days");
            assertEquals(Font.of(20), figure.font());
            assertEquals(Color.BLACK, figure.color());
        }
        assertEquals(List.of("12"), texts(Gauge.of(12).valueOnly().valueLabels()));
        assertEquals(Set.of("advice-option-unused"), Scenes.codes(Scenes.of(gauge.valueLabels(ValueLabels::inside))));
    }

    @Test
    @LayoutCase(Gauge.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("gauge", r -> {
            Gauge plain =
                    r.maybe(r.maybe(Gauge.of(r.data()).value("y"), g -> g.target("z")), g -> g.previous("positive"));
            Gauge gauge = r.maybe(
                    r.maybe(plain, g -> g.label(r.text(60))),
                    g -> g.band(0, 10, "A " + r.text(30)).band(10, 12, "B " + r.text(9)));
            return r.pick(gauge, gauge.straight(), gauge.valueOnly());
        });
    }

    @Test
    void aKeyFieldNamesTheFigure() {
        Datum datum = EveryType.datums(
                        Scenes.of(Gauge.of(EveryType.table("North", 4)).value("value")))
                .get(0);
        assertEquals(
                List.of("value"),
                datum.fields().stream()
                        .filter(Datum.Field::isKey)
                        .map(Datum.Field::text)
                        .toList());
    }

    @Test
    void aChangeIsInPointsIfTheFormatWritesPercentages() {
        for (Gauge gauge : List.of(
                Gauge.of(2.1).previous(2.4).format(ValueFormat.percentPoints()),
                Gauge.of(0.021).previous(0.024).format(ValueFormat.percent()))) {
            List<String> texts = Scenes.texts(Scenes.of(gauge).texts());
            assertTrue(texts.contains("−0.3 pts from 2.4%"), texts::toString);
        }
    }

    @Test
    void aRangeBelowZeroFillsFromItsLowEnd() {
        for (UnaryOperator<Gauge> form : List.<UnaryOperator<Gauge>>of(gauge -> gauge, Gauge::straight)) {
            assertEquals(
                    outlines(form.apply(Gauge.of(30).range(0, 100))),
                    outlines(form.apply(Gauge.of(-110).range(-140, -40))));
        }
    }

    /** Returns how wide each mark is, in twentieths of the widest, since the numbers on the scale take some room. */
    private static List<Long> outlines(Gauge gauge) {
        List<Double> widths = Scenes.group(Scenes.of(gauge).root(), "marks").find(ShapeNode.class).stream()
                .map(shape -> shape.outline().bounds().width())
                .toList();
        return widths.stream()
                .map(width -> Math.round(20 * width / Collections.max(widths)))
                .toList();
    }
}
