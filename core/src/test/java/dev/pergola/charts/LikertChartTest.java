package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.Values;
import dev.pergola.plot.Reference;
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
import dev.pergola.testing.RandomData;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LikertChartTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("Team", "a", "a", "a", "a", "a", "b", "b", "b", "b", "b")
            .continuous("Pay", 1, 2, 2, 2, 3, 4, 4, 5, 5, 0)
            .continuous("Team spirit", 2, 3, 3, 4, 4, 4, 4, 5, 5, 5)
            .continuous("Food", 1, 1, 1, 1, 1, 5, 5, 5, 5, 5)
            .build();
    private static final LikertChart CHART = LikertChart.of(DATA).questions("Pay", "Team spirit");
    private static final List<String> AGREEMENT = List.of(
            "Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree", "Don't know", "");

    private static Rect part(Scene scene, String tooltipStart) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum()
                        .filter(datum -> datum.text().startsWith(tooltipStart))
                        .isPresent())
                .findFirst()
                .orElseThrow()
                .outline()
                .bounds();
    }

    @Test
    void theMildestAnswersMeetAtOneDividerOnOneScale() {
        Scene scene = Scenes.of(CHART);
        Rect disagree = part(scene, "Pay\n2");
        double divider = disagree.right();
        double tenth = disagree.width() / 3;
        assertEquals(divider, part(scene, "Pay\n4").x());
        assertEquals(divider, part(scene, "Team spirit\n2").right());
        assertEquals(divider - 4 * tenth, part(scene, "Pay\n1").x(), 1.5);
        assertEquals(divider + 7 * tenth, part(scene, "Team spirit\n5").right(), 2.5);
        assertEquals(2 * tenth, part(scene, "Team spirit\n3").width(), 1.5);
        assertEquals(tenth, part(scene, "Pay\nNo response").width(), 1.5);
    }

    @Test
    void neutralAndNoResponseHaveSectionsOnlyIfUsed() {
        Scene scene = Scenes.of(CHART);
        Rect neutral = part(scene, "Team spirit\n3");
        assertEquals(neutral.x(), part(scene, "Pay\n3").x());
        assertEquals(neutral.x(), Scenes.text(scene, "Neutral").bounds().x(), 1);
        assertTrue(Scenes.text(scene, "70%").bounds().right() < neutral.x());
        assertTrue(neutral.right() < part(scene, "Pay\nNo response").x());
        List<String> texts = Scenes.texts(Scenes.of(CHART.questions("Food")).texts());
        assertFalse(texts.contains("Neutral") || texts.contains("No response"), texts::toString);
    }

    @Test
    void aPartTellsItsShareAndItsFirstRow() {
        Scene scene = Scenes.of(CHART);
        assertEquals(
                Datum.of(1, "Pay\n2: 30% (3 of 10)"),
                scene.hit(Anchor.CENTER.on(part(scene, "Pay\n2"))).orElseThrow().datum());
    }

    @Test
    void groupsHaveRowsUnderTheirQuestion() {
        Scene scene = Scenes.of(CHART.group("Team").counts());
        assertEquals(
                List.of("a (n\u00a0=\u00a05)", "b (n\u00a0=\u00a05)"),
                Scenes.tickTexts(scene, Side.LEFT).subList(0, 2));
        Rect heading = Scenes.text(scene, "Team spirit").bounds();
        assertTrue(part(scene, "Pay, b").bottom() < heading.y()
                && heading.bottom() < part(scene, "Team spirit, a").y());
    }

    @Test
    void sortingKeepsQuestionsInTheirBrackets() {
        LikertChart all = CHART.questions("Pay", "Food", "Team spirit").sorted();
        assertEquals(List.of("Team spirit", "Food", "Pay"), Scenes.tickTexts(Scenes.of(all), Side.LEFT));
        Scene scene = Scenes.of(all.bracket("pay", "food", "Perks"));
        assertEquals(List.of("Food", "Pay", "Team spirit"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(
                (Scenes.tick(scene, Side.LEFT, "Food") + Scenes.tick(scene, Side.LEFT, "Pay")) / 2,
                Scenes.text(scene, "Perks").bounds().centerY(),
                1);
    }

    @Test
    void aSharedStemIsWrittenOnce() {
        Dataset grid =
                DATA.rename("Pay", "How do you rate these? [Pay]").rename("Food", "How do you rate these? [Food]");
        Scene scene = Scenes.of(
                LikertChart.of(grid).questions("How do you rate these? [Pay]", "How do you rate these? [Food]"));
        assertEquals(List.of("Pay", "Food"), Scenes.tickTexts(scene, Side.LEFT));
        assertEquals(1, Collections.frequency(Scenes.texts(scene.texts()), "How do you rate these?"));
    }

    @Test
    void aVeryLongQuestionIsWrittenWholeAboveItsBar() {
        String question = "Thinking about the last twelve months, how far do you agree that the pay you receive is fair"
                + " for the work that you do and the hours that you keep?";
        Scene scene = Scenes.of(LikertChart.of(DATA.rename("Pay", question)).questions(question, "Food"));
        assertEquals(List.of(), Scenes.tickTexts(scene, Side.LEFT));
        assertTrue(String.join(" ", Scenes.texts(scene.texts())).contains(question));
    }

    @Test
    void roundingNeverHidesAFewAnswers() {
        Dataset data = Dataset.builder()
                .continuous("q", Values.generate(1000, row -> row == 0 ? 1 : 5).toArray())
                .build();
        assertTrue(Scenes.texts(Scenes.of(LikertChart.of(data).questions("q")).texts())
                .containsAll(List.of("<1%", ">99%")));
    }

    @Test
    void facetsShareTheScaleOfAllTheData() {
        Scene scene = Scenes.of(CHART.questions("Pay").facet("Team"));
        // Team a's highest answer is 3, which is still the middle of five.
        assertEquals(
                part(scene, "Pay\n3 (neutral): 20%").width(),
                part(scene, "Pay\n4: 40%").width() / 2,
                1.5);
    }

    @Test
    void referencesAndOverlaysUsePercentages() {
        Dataset earlier = Dataset.builder()
                .categorical("Question", "Team spirit")
                .continuous("Last year", 40)
                .build();
        Scene scene =
                Scenes.of(CHART.overlay(ScatterPlot.of(earlier).x("Question").y("Last year"))
                        .reference(Reference.y(50)));
        Rect agree = part(scene, "Team spirit\n4");
        assertEquals(agree.right(), Scenes.points(scene).get(0).x(), 1);
        assertEquals(agree.centerY(), Scenes.points(scene).get(0).y(), 1);
    }

    @Test
    void ownWordsFollowTheLocale() {
        Scene scene = Scenes.RENDERER.locale(Locale.GERMANY).scene(CHART);
        assertTrue(Scenes.texts(scene.texts()).containsAll(List.of("Negativ", "Keine Angabe")));
        assertEquals("Likert-Diagramm zu 2 Fragen mit 10 Befragten.", scene.description());
    }

    @Test
    @LayoutCase(LikertChart.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("likert", r -> {
            int longest = r.pick(6, 30, 70, 220);
            String stem = r.pick("", "", r.text(150) + " in all cases - ");
            List<String> questions = IntStream.range(0, r.pick(1, 2, 5, 8, 20, 200))
                    .mapToObj(i -> stem + r.text(longest) + " " + i)
                    .toList();
            LikertChart plain = LikertChart.of(withAnswers(r, questions)).questions(questions);
            LikertChart chart = r.pick(plain, plain, plain.group("group"), plain.questionsAbove());
            chart = r.maybe(
                    r.maybe(chart, LikertChart::valueLabels), c -> c.sorted().counts());
            return r.pick(
                    chart,
                    chart,
                    chart.collapsed(),
                    chart.bracket(questions.get(0), questions.get(questions.size() / 2), r.text(30)));
        });
    }

    /** Adds a column for each question, in which only a stretch of the scale may be used. */
    private static Dataset withAnswers(RandomData r, List<String> questions) {
        int rows = r.data().rowCount();
        boolean worded = r.pick(true, false);
        int lowest = r.pick(0, 0, 1, 3, 6);
        int choices = Math.min(7 - lowest, r.pick(1, 2, 4, 7, 7, 7));
        DatasetBuilder data = Dataset.builder().columns(r.data().column("group"));
        for (String question : questions) {
            int[] picks = r.random().ints(rows, lowest, lowest + choices).toArray();
            data = worded
                    ? data.categorical(
                            question,
                            Arrays.stream(picks).mapToObj(AGREEMENT::get).toArray(String[]::new))
                    : data.continuous(
                            question, Arrays.stream(picks).asDoubleStream().toArray());
        }
        return data.build();
    }

    private static Datum firstDatum(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .flatMap(shape -> shape.datum().stream())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void editedLabelsHaveTheShareAndTheCount() {
        Scene scene = Scenes.of(CHART.questions("Food")
                .valueLabels(l -> l.text("{category} {count} {share}").color(Color.hex("#c00"))));
        assertEquals(2, Collections.frequency(Scenes.texts(scene.texts()), "Food 5 50%"));
        assertEquals(Color.hex("#c00"), Scenes.text(scene, "Food 5 50%").color());
    }

    @Test
    void aFormatWritesWhicheverNumberIsShown() {
        Scene shares =
                Scenes.of(CHART.format(ValueFormat.percentPoints().decimals(1)).valueLabels());
        assertTrue(Scenes.texts(shares.texts()).containsAll(List.of("70.0%", "30.0%")));
        assertEquals("Pay\n2: 30.0% (3 of 10)", firstDatum(shares).text());
        Scene counts = Scenes.of(CHART.counts().format(ValueFormat.number().suffix("k")));
        assertTrue(Scenes.texts(counts.texts()).contains("7k"));
        assertEquals("Pay\n2: 30% (3k of 10k)", firstDatum(counts).text());
    }

    @Test
    void aPartHasFieldsAndAllItsRows() {
        Datum datum = firstDatum(Scenes.of(CHART.group("Team").tooltipColumns("Team spirit")));
        assertEquals(
                "[Question: Pay, Team: a, Answer: 2, Share: 60%, Count: 3, Team spirit: 3 – 4]",
                datum.fields().toString());
        assertEquals(3, datum.fields().stream().filter(Datum.Field::isKey).count());
    }

    @Test
    void aBlankBesideOtherCountsGetsAdviceAndAnInfiniteCountAWarning() {
        for (double odd : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            Dataset table = Dataset.builder()
                    .categorical("Topic", "Pay", "Food")
                    .continuous("Disagree", 3, odd)
                    .continuous("Agree", 1, 2)
                    .build();
            assertEquals(
                    Set.of(Double.isNaN(odd) ? "advice-rows-skipped" : "rows-skipped"),
                    Scenes.codes(Scenes.of(LikertChart.of(table).tallyColumns("Topic", "Disagree", "Agree"))));
        }
    }
}
