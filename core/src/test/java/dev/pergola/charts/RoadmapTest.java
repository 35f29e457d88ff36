package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.mark.ValueLabels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoadmapTest {
    private static final ProConRoadmap SURVEY = ProConRoadmap.of(Dataset.builder()
                    .categorical("For", "Quiet", "Cheap", "Cheap", "Cheap", "Cheap")
                    .categorical("Against", "Far", "", "Far", "", "")
                    .continuous("n", 9, 1, 2, 3, Double.NaN)
                    .build())
            .pros("For")
            .cons("Against");
    private static final Dataset MODEL = Dataset.builder()
            .categorical("Factor", "Sleep", "Noise", "Coffee", "Light")
            .continuous("b", 0.2, -0.4, 0.8, 0)
            .continuous("p", 0.05, 0.01, 0.001, 0.9)
            .build();

    private static RegressionRoadmap regression(Dataset data) {
        return RegressionRoadmap.of(data).predictor("Factor").coefficient("b");
    }

    private static List<String> predictors(RegressionRoadmap roadmap) {
        return roadmap.statistics().categorical("Predictor").categories();
    }

    /** Returns the x of the road's centre line at a level. */
    private static double road(Scene scene, double y) {
        Outline road =
                Scenes.group(scene.root(), "road").find(ShapeNode.class).get(0).outline();
        return IntStream.range(0, 4 * 640)
                .mapToDouble(i -> i / 4.0)
                .filter(x -> road.contains(new Point(x, y)))
                .average()
                .orElseThrow();
    }

    @Test
    void mentionsAreCountedAndTheSidesTakeTurns() {
        Dataset items = SURVEY.statistics();
        assertEquals(List.of("Quiet", "Far", "Cheap"), items.categorical("Item").categories());
        assertEquals("Con", items.categorical("Side").label(1));
        assertEquals(Values.of(1, 2, 4), items.continuous("Mentions").values());
        assertEquals(
                Values.of(4, 2, 1),
                SURVEY.sorted().statistics().continuous("Mentions").values());
        assertEquals(
                Values.of(4, 2),
                SURVEY.minimumMentions(2).statistics().continuous("Mentions").values());
    }

    @Test
    void countsAreSummedAndAMissingOneIsReported() {
        assertEquals(
                Values.of(9, 2, 6),
                SURVEY.proCounts("n").statistics().continuous("Mentions").values());
        assertEquals(Set.of("rows-skipped"), Scenes.codes(Scenes.of(SURVEY.proCounts("n"))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(SURVEY.conCounts("n"))));
    }

    @Test
    void prosAreRightAndConsLeftFromTheFootUp() {
        Scene scene = Scenes.of(SURVEY.goal("Move"));
        Rect road = Scenes.group(scene.root(), "road")
                .find(ShapeNode.class)
                .get(0)
                .outline()
                .bounds();
        Stream.of("Quiet", "Cheap", "For")
                .forEach(text -> assertTrue(Scenes.text(scene, text).bounds().x() > road.right(), text));
        Stream.of("Far", "Against")
                .forEach(text -> assertTrue(Scenes.text(scene, text).bounds().right() < road.x(), text));
        assertTrue(Scenes.text(scene, "Quiet").bounds().y()
                > Scenes.text(scene, "Cheap").bounds().y());
        assertTrue(Scenes.text(scene, "Move").bounds().bottom() < road.y());
        assertEquals(
                Datum.of(1, "For: Cheap\nMentions: 4"),
                scene.hit(Anchor.CENTER.on(Scenes.bars(scene).get(2)))
                        .orElseThrow()
                        .datum());
        assertEquals("Roadmap of pros (2) and cons (1).", scene.description());
    }

    @Test
    void bendsAndMarkerAreasAreInProportion() {
        Scene scene = Scenes.of(regression(MODEL));
        List<Rect> pins = Scenes.bars(scene);
        double[] bends =
                pins.stream().mapToDouble(pin -> road(scene, pin.centerY())).toArray();
        double widest = bends[2] - bends[3];
        assertTrue(widest > 60);
        assertEquals(widest / 4, bends[0] - bends[3], 1);
        assertEquals(-widest / 2, bends[1] - bends[3], 1);
        assertEquals(2, pins.get(2).height() / pins.get(0).height(), 0.01);
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("+0.2", "−0.4", "+0.8", "0.0")));
    }

    @Test
    void predictorsAreFilteredByPValueOrSign() {
        RegressionRoadmap all = regression(MODEL).pValue("p");
        assertEquals(List.of("Sleep", "Noise", "Coffee", "Light"), predictors(all));
        assertEquals(List.of("Noise", "Coffee"), predictors(all.pValueBelow(0.05)));
        assertEquals(List.of("Sleep", "Coffee"), predictors(all.positiveOnly()));
        assertEquals(List.of("Noise"), predictors(all.negativeOnly()));
        assertEquals(List.of("Coffee", "Noise", "Sleep", "Light"), predictors(all.sorted()));
        assertTrue(Scenes.of(all.pValueBelow(0.05)).texts().stream()
                .anyMatch(text -> text.text().endsWith("p < 0.05")));
    }

    @Test
    void badInputIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> regression(MODEL).pValue("b"));
        assertThrows(
                IllegalStateException.class,
                () -> regression(MODEL).pValueBelow(0.05).statistics());
        assertThrows(
                IllegalArgumentException.class,
                () -> ProConRoadmap.of(MODEL).pros("Factor").proCounts("b"));
        assertThrows(IllegalStateException.class, () -> ProConRoadmap.of(MODEL).statistics());
    }

    @Test
    void theSmallestGiveWayWhenHeightRunsOut() {
        Dataset many = Dataset.builder()
                .categorical(
                        "Factor",
                        IntStream.range(0, 200).mapToObj(i -> "Factor " + i).toArray(String[]::new))
                .continuous(
                        "b",
                        IntStream.range(0, 200)
                                .mapToDouble(i -> i % 2 == 0 ? i : -i)
                                .toArray())
                .build();
        Scene scene = Scenes.of(regression(many));
        assertEquals(Set.of("stops-dropped"), Scenes.codes(scene));
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("Factor 199", "Factor 190")));
        assertFalse(Scenes.texts(scene.texts()).contains("Factor 100"));
        assertTrue(Scenes.texts(scene.texts())
                .contains("+" + (200 - Scenes.bars(scene).size()) + " more"));
    }

    @Test
    void withNothingToDrawItSaysSo() {
        Scene scene = Scenes.of(regression(MODEL.derive("b", row -> Double.NaN)));
        assertEquals(List.of("No data"), Scenes.texts(scene.texts()));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void mentionsTakeAFormatAndAPattern() {
        Scene scene = Scenes.of(SURVEY.format(ValueFormat.percentPoints())
                .valueLabels(labels -> labels.text("{value} said").color(Color.BLACK)));
        assertEquals(Color.BLACK, Scenes.text(scene, "4% said").color());
        assertEquals(
                "For: Cheap\nMentions: 4%",
                scene.hit(Anchor.CENTER.on(Scenes.bars(scene).get(2)))
                        .orElseThrow()
                        .datum()
                        .text());
        assertTrue(Scenes.texts(Scenes.of(SURVEY.valueLabels()).texts()).containsAll(List.of("1", "2", "4")));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(SURVEY.valueLabels(labels -> labels.text("")))));
    }

    @Test
    void coefficientsTakeAPatternWithColumnsAndAFont() {
        RegressionRoadmap road = regression(MODEL.rows(1));
        Scene scene = Scenes.of(
                road.valueLabels(labels -> labels.text("{value} (p {p})").font(Font.of(11))));
        assertEquals(11, Scenes.text(scene, "−0.4 (p 0.01)").font().size());
        assertTrue(Scenes.texts(Scenes.of(road.valueLabels()).texts()).contains("−0.4"));
        assertEquals(Set.of("advice-option-unused"), Scenes.codes(Scenes.of(road.valueLabels(ValueLabels::inside))));
    }

    @Test
    @LayoutCase(ProConRoadmap.class)
    void proConRoadmapsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("pro-con", r -> {
            ProConRoadmap pros = r.maybe(ProConRoadmap.of(r.data()).pros("category"), c -> c.goal(r.text(80)));
            ProConRoadmap both = pros.cons("group");
            return r.pick(pros, both, both.sorted().headings(r.text(60), r.text(60)), both.proCounts("positive"));
        });
    }

    @Test
    @LayoutCase(RegressionRoadmap.class)
    void regressionRoadmapsKeepTheLayoutPromise() {
        LayoutPromise.holdsForChart("regression", r -> {
            RegressionRoadmap road = r.maybe(
                    RegressionRoadmap.of(r.data()).predictor("category").coefficient("y"), c -> c.goal(r.text(80)));
            return r.pick(road, road, road.sorted(), road.negativeOnly());
        });
    }

    @Test
    void aPredictorThatIsANumberIsStillTheKey() {
        Datum datum = EveryType.datums(Scenes.of(RegressionRoadmap.of(EveryType.table("North", 4))
                        .predictor("place")
                        .coefficient("value")))
                .get(0);
        assertEquals(
                List.of("1"),
                datum.fields().stream()
                        .filter(Datum.Field::isKey)
                        .map(Datum.Field::text)
                        .toList());
    }
}
