package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.testing.Scenes;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How answers are read as a scale, seen through the statistics. */
class LikertScaleTest {
    private static LikertChart worded(String... answers) {
        return LikertChart.of(Dataset.builder().categorical("q", answers).build())
                .questions("q");
    }

    private static LikertChart coded(double... answers) {
        return LikertChart.of(Dataset.builder().continuous("q", answers).build())
                .questions("q");
    }

    private static String counts(LikertChart chart) {
        Dataset table = chart.statistics();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.categorical("Answer").label(row) + "="
                        + (int) table.continuous("Count").get(row))
                .collect(Collectors.joining(", "));
    }

    private static String refusal(LikertChart chart) {
        return assertThrows(IllegalArgumentException.class, chart::statistics).getMessage();
    }

    @Test
    void codesRunToTheHighestAndZeroIsNoResponse() {
        LikertChart chart = coded(1, 5, 5, 3, 0, Double.NaN, 4, 4);
        assertEquals("1 (most negative)=1, 2=0, 3 (neutral)=1, 4=2, 5 (most positive)=2, No response=2", counts(chart));
        assertEquals(
                Values.of(12.5, 0, 12.5, 25, 25, 25),
                chart.statistics().continuous("Percent").values());
        assertEquals(Set.of(), Scenes.codes(Scenes.of(chart)));
    }

    @Test
    void anUnusualHighestCodeIsAWarningUntilItIsGiven() {
        LikertChart chart = coded(1, 3, 4);
        assertEquals("Negative=1, Positive=2, No response=0", counts(chart.collapsed()));
        assertEquals(Set.of("levels-deduced"), Scenes.codes(Scenes.of(chart)));
        assertEquals(
                "Negative=1, 3 (neutral)=1, Positive=1, No response=0",
                counts(chart.levels(5).collapsed()));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(chart.levels(4))));
    }

    @Test
    void usualWordingsAreOrderedWhateverTheirOrderAndSpelling() {
        assertEquals(
                "Strongly Disagree=1, Neutral=1, Agree=2, strongly-agree=1, No response=1",
                counts(worded("Agree", "strongly-agree", "", "Neutral", " AGREE", "Strongly Disagree")));
        assertEquals(
                "Very dissatisfied=1, Somewhat satisfied=1, Very satisfied=1, No response=0",
                counts(worded("Very satisfied", "Very dissatisfied", "Somewhat satisfied")));
        assertEquals(
                "Less often=2, Sometimes=1, More often=2, No response=0",
                counts(worded("Often", "Never", "Always", "Sometimes", "Rarely").collapsed()));
        assertEquals(
                "Not important=2, Important=1, No response=0",
                counts(worded("Somewhat important", "Not too important", "Not at all important")
                        .collapsed()));
        assertEquals(
                "Stimme nicht zu=1, Stimme eher zu=1, No response=0",
                counts(worded("Stimme eher zu", "Stimme nicht zu")));
    }

    @Test
    void numberedLabelsFollowTheirWordsBeforeTheirNumbers() {
        assertEquals(
                "Disagree=1, Neutral=1, Agree=1, No response=0",
                counts(worded("2 - Agree", "4 - Disagree", "3 - Neutral")));
        assertEquals(
                "Cold=1, 2=1, 3 (neutral)=0, 4=0, Hot=1, No response=0", counts(worded("5 (Hot)", "2", "1 = Cold")));
        assertEquals(
                "5 (most negative)=1, 4=0, 3 (neutral)=0, 2=0, Strongly agree=1, No response=0",
                counts(worded("1. Strongly agree", "5")));
    }

    @Test
    void anUnknownOrderIsAskedFor() {
        String message = refusal(worded("Warm", "Cold", "Hot"));
        assertTrue(
                message.contains("\"Warm\", \"Cold\", \"Hot\" in \"q\"") && message.contains("levels(...)"), message);
        assertTrue(refusal(worded("Sometimes", "Occasionally", "Never")).contains("is not known"));
        assertTrue(refusal(worded("1 day", "1 week", "2 weeks")).contains("is not known"));
        assertEquals(
                "Cold=1, Warm=0, Hot=2, No response=0",
                counts(worded("hot", "Cold", "Hot").levels("Cold", "Warm", "Hot")));
    }

    @Test
    void theOrderOfAColumnIsKept() {
        Dataset data = Dataset.builder()
                .categorical("q", "Sometimes", "Never")
                .continuous("c", 2, 2)
                .build();
        assertEquals(
                "Less often=1, More often=1, No response=0",
                counts(LikertChart.of(data.orderCategories("q", "Never", "Rarely", "Sometimes", "Often"))
                        .questions("q")
                        .collapsed()));
        assertEquals(
                "Low=0, Middling=2, High=0, No response=0",
                counts(LikertChart.of(data.labelCodes("c", Map.of(1, "Low", 2, "Middling", 3, "High")))
                        .questions("c")));
    }

    @Test
    void columnsWithScalesOfDifferentLengthsAreRefused() {
        Dataset data = Dataset.builder()
                .categorical("a", "Low")
                .categorical("b", "Low")
                .build()
                .orderCategories("a", "Low", "High")
                .orderCategories("b", "Low", "Middling", "High");
        assertTrue(refusal(LikertChart.of(data).questions("a", "b")).contains("is not known"));
    }

    @Test
    void levelsNameCodesFromEitherEndOrMatchThemAsText() {
        assertEquals(
                "Disagree=1, Neutral=0, Agree=2, No response=0",
                counts(coded(1, 1, 3).levels("Agree", "Neutral", "Disagree")));
        assertEquals("-1=1, 0=2, 1=0, No response=0", counts(coded(0, -1, 0).levels("-1", "0", "1")));
    }

    @Test
    void answersOffTheScaleAreNeverDroppedSilently() {
        assertTrue(refusal(coded(1, 5, 99)).contains("\"q\" has the answer \"99\""));
        assertTrue(refusal(coded(1, 2.5, 5)).contains("\"2.5\""));
        assertTrue(refusal(coded(1, 6).levels(5)).contains("from 1 to 5"));
        assertEquals(
                "Negative=1, 3 (neutral)=0, Positive=1, No response=1",
                counts(coded(1, 5, 99).noResponse("99").collapsed()));
        LikertChart unsure = worded("Agree", "Don’t know", "Disagree");
        assertEquals("Disagree=1, Agree=1, No response=1", counts(unsure));
        assertEquals(Set.of("answers-off-scale"), Scenes.codes(Scenes.of(unsure)));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(unsure.noResponse("Don't know"))));
    }

    @Test
    void percentagesAreOfTheGroup() {
        Dataset data = Dataset.builder()
                .categorical("g", "a", "a", "a", "a", "b")
                .continuous("q", 1, 2, 2, 0, 1)
                .build();
        Dataset table = LikertChart.of(data).questions("q").group("g").statistics();
        assertEquals(
                Values.of(25, 50, 25, 100, 0, 0), table.continuous("Percent").values());
        assertEquals("b", table.categorical("Group").label(3));
    }
}
