package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Scene;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordCloudTest {
    @Test
    void blankAnswersAreNoWord() {
        Scene scene = Scenes.of(WordCloud.of(
                        Dataset.builder().categorical("w", "Cost", "", "", "").build())
                .word("w"));
        assertEquals(List.of("Cost"), Scenes.texts(scene.texts()));
        assertEquals(Set.of("rows-skipped"), Scenes.codes(scene));
    }

    @Test
    void wordsAreSizedByValueAndThoseLeftOutAreReported() {
        Dataset data = Dataset.builder()
                .categorical("w", Tables.names(500, "word%d"))
                .continuous("n", MadeUp.numbers(500, row -> 3600.0 / (row + 1)))
                .build();
        Scene scene = Scenes.of(WordCloud.of(data).word("w").value("n"));
        assertEquals(
                Scenes.text(scene, "word1").font().size() / 2.0,
                Scenes.text(scene, "word4").font().size(),
                0.75);
        assertTrue(scene.warnings()
                .get(0)
                .message()
                .contains("the " + (500 - scene.texts().size()) + " smallest of 500"));
        Scene again = Scenes.of(WordCloud.of(
                        data.rows(IntStream.range(0, 500).map(row -> 499 - row).toArray()))
                .word("w")
                .value("n"));
        assertEquals(scene.texts().toString(), again.texts().toString());
    }

    @Test
    void anAggregateSizesWordsAndAFormatWritesTheirTooltips() {
        Dataset data = Dataset.builder()
                .categorical("w", "Cost", "Cost", "Speed")
                .continuous("n", 2, 4, 5)
                .build();
        WordCloud cloud = WordCloud.of(data).word("w");
        assertEquals(
                Values.of(5, 3),
                cloud.aggregate(Aggregate.mean("n"))
                        .statistics()
                        .continuous("Value")
                        .values());
        Scene scene = Scenes.of(cloud.value("n").format(ValueFormat.percentPoints()));
        assertEquals(
                "Cost\nn: 6%",
                scene.hit(Anchor.CENTER.on(Scenes.text(scene, "Cost").bounds()))
                        .orElseThrow()
                        .datum()
                        .text());
    }

    @Test
    void aSkippedTotalIsNotSaidToCountTwice() {
        Dataset data = Dataset.builder()
                .categorical("w", "Cost", "Speed", "")
                .continuous("n", 2, 4, 6)
                .build();
        assertEquals(
                Set.of("rows-skipped"),
                Scenes.codes(Scenes.of(WordCloud.of(data).word("w").value("n"))));
    }

    @Test
    @LayoutCase(WordCloud.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart(
                "cloud",
                random -> random.maybe(
                        random.maybe(WordCloud.of(random.data()).word("category"), cloud -> cloud.value("positive")),
                        cloud -> cloud.group("group")));
    }
}
