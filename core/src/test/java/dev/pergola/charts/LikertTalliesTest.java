package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LikertTalliesTest {
    private static final Dataset RESPONDENTS = Dataset.builder()
            .categorical("Pay", "Agree", "Agree", "Neutral", "Disagree")
            .categorical("Food", "Disagree", "Disagree", "Disagree", "Agree")
            .build();
    private static final Dataset WIDE = Dataset.builder()
            .categorical("Topic", "Pay", "Food")
            .continuous("Agree", 2, 1)
            .continuous("Neutral", 1, Double.NaN)
            .continuous("Disagree", 1, 3)
            .build();
    private static final Dataset LONG = Dataset.builder()
            .categorical("Topic", "Pay", "Pay", "Pay", "Food", "Food")
            .categorical("Answer", "Agree", "Neutral", "Disagree", "Disagree", "Agree")
            .continuous("People", 2, 1, 1, 3, 1)
            .build();

    @Test
    void talliesDrawAsTheirRespondentsWould() {
        LikertChart raw = LikertChart.of(RESPONDENTS).questions("Pay", "Food");
        for (LikertChart tallied : List.of(
                LikertChart.of(WIDE).tallyColumns("Topic", "Disagree", "Neutral", "Agree"),
                LikertChart.of(WIDE).tallyColumns("Topic", "Agree", "Neutral", "Disagree"),
                LikertChart.of(LONG).tallyRows("Topic", "Answer", "People"))) {
            assertEquals(
                    Values.of(25, 25, 50, 0, 75, 0, 25, 0),
                    tallied.statistics().continuous("Percent").values());
            assertEquals(Scenes.bars(Scenes.of(raw)), Scenes.bars(Scenes.of(tallied)));
            assertEquals(Scenes.of(raw).description(), Scenes.of(tallied).description());
        }
        assertEquals(Set.of(), Scenes.codes(Scenes.of(LikertChart.of(LONG).tallyRows("Topic", "Answer", "People"))));
        for (LikertChart wide : List.of(
                LikertChart.of(WIDE).tallyColumns("Topic", "Disagree", "Neutral", "Agree"),
                LikertChart.of(WIDE).tallyColumns("Topic", "Agree", "Neutral", "Disagree"))) {
            assertEquals(Set.of("advice-rows-skipped"), Scenes.codes(Scenes.of(wide)));
        }
    }

    @Test
    void columnsInOtherWordsKeepTheirOrderAndRefusalsStandApart() {
        Dataset data = Dataset.builder()
                .categorical("Topic", "Pace")
                .continuous("Too slow", 1)
                .continuous("Too fast", 6)
                .continuous("Don't know", 3)
                .build();
        LikertChart chart = LikertChart.of(data).tallyColumns("Topic", "Too slow", "Too fast", "Don't know");
        assertEquals(
                List.of("Too slow", "Too fast", "No response"),
                chart.statistics().categorical("Answer").categories());
        assertEquals(
                Values.of(10, 60, 30), chart.statistics().continuous("Percent").values());
    }

    @Test
    void questionsOfDifferentSizesAreSortedByShare() {
        Dataset data = Dataset.builder()
                .categorical("Topic", "Big", "Small")
                .continuous("No", 900, 1)
                .continuous("Yes", 100, 9)
                .build();
        Scene scene = Scenes.of(LikertChart.of(data)
                .bracket("Big", "Small", "All")
                .tallyColumns("Topic", "No", "Yes")
                .sorted());
        assertEquals(List.of("Small", "Big"), Scenes.tickTexts(scene, Side.LEFT));
    }

    @Test
    void percentagesThatAreNoWholeGetAdvice() {
        Dataset data = Dataset.builder()
                .categorical("Topic", "Pay")
                .columns(
                        ContinuousColumn.of("No", Values.of(20)).withPercent(),
                        ContinuousColumn.of("Yes", Values.of(50)).withPercent())
                .build();
        assertEquals(
                Set.of("advice-percentages"),
                Scenes.codes(Scenes.of(LikertChart.of(data).tallyColumns("Topic", "No", "Yes"))));
    }

    @Test
    void aMissingCountIsReportedAndANegativeOneRefused() {
        Dataset gap = LONG.derive("People", row -> row.number("People") == 3 ? Double.NaN : 1);
        assertEquals(
                Set.of("rows-skipped"),
                Scenes.codes(Scenes.of(LikertChart.of(gap).tallyRows("Topic", "Answer", "People"))));
        assertThrows(
                IllegalArgumentException.class,
                () -> LikertChart.of(LONG.derive("People", row -> -1)).tallyRows("Topic", "Answer", "People"));
    }

    @Test
    void levelsAreSeriesAndQuestionsCanBeHighlighted() {
        Color red = Color.hex("#c00");
        Scene scene = Scenes.of(LikertChart.of(RESPONDENTS)
                .questions("Pay", "Food")
                .series("Disagree", s -> s.color(red))
                .highlight("Food"));
        List<Color> fills = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .map(ShapeNode::fill)
                .toList();
        assertNotEquals(red, fills.get(0));
        assertEquals(red, fills.get(1));
    }

    @Test
    void aGroupOfTotalsHasItsOwnBarAndGetsNoAdvice() {
        Dataset data = Dataset.builder()
                .categorical("Topic", "Pay", "Pay", "Pay")
                .categorical("Team", "Red", "Blue", "Total")
                .continuous("No", 1, 2, 3)
                .continuous("Yes", 4, 5, 9)
                .build();
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(
                        LikertChart.of(data).tallyColumns("Topic", "No", "Yes").group("Team"))));
    }
}
