package dev.pergola.truth;

import static dev.pergola.truth.Truths.allOrWarned;
import static dev.pergola.truth.Truths.least;
import static dev.pergola.truth.Truths.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.WordCloud;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Sales.Sale;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordCloudTruthTest {
    private static final int SMALLEST_TYPE = 10;

    @Test
    @TruthCase(WordCloud.class)
    void lettersHaveAreasInProportionAndTheColourOfTheirRows() {
        Trial.repeat("clouds", trial -> {
            Sales sales = trial.sales(true);
            Scene scene = trial.draw(
                    WordCloud.of(sales.data()).word("item").value("value").color("score"));
            for (Panel panel : sales.panels(scene)) {
                Sales all = sales.in(panel);
                List<TextNode> words = panel.texts();
                allOrWarned(all.count(Sale::item), words.size(), scene);
                TextNode largest = least(words, word -> -word.font().size());
                double most = all.where(Sale::item, largest.text()).sum();
                for (TextNode word : words) {
                    Sales rows = all.where(Sale::item, word.text());
                    assertEquals(
                            Math.max(SMALLEST_TYPE, largest.font().size() * Math.sqrt(rows.sum() / most)),
                            word.font().size(),
                            1,
                            word.text());
                    Key.of(scene).shows(rows.score(), word.color());
                }
            }
        });
    }
}
