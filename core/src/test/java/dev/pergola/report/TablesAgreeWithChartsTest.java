package dev.pergola.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Aggregate;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A table writes and sums awkward numbers as a chart does. */
class TablesAgreeWithChartsTest {
    private static final SceneRenderer RENDERER = SceneRenderer.ofWidth(500);

    private static DataTable table(String name, double... values) {
        return DataTable.of(Dataset.builder().continuous(name, values).build());
    }

    private static List<String> lines(DataTable table) {
        List<String> lines = DataTableTest.lines(RENDERER.scene(table));
        return lines.subList(1, lines.size());
    }

    private static List<ShapeNode> bars(DataTable table) {
        return RENDERER.scene(table.bars("Amount")).root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .toList();
    }

    @Test
    void aTinyValueDoesNotReadAsZero() {
        assertEquals(
                List.of("0.000", "<0.001", "0.125", "0.500", ">−0.001", "0.750"),
                lines(table("Amount", 0, 3.2e-9, 0.125, 0.5, -3.2e-9, 0.75)));
        assertEquals(
                List.of("0%", "<1%", ">99%", "100%"),
                lines(table("Share", 0, 180e-7, 0.99998, 1)
                        .column("Share", c -> c.format(ValueFormat.percent().decimals(0)))));
        assertEquals(
                List.of("5.0", "−5.0", "Total|<0.1"),
                lines(table("Amount", 5.001, -5)
                        .column("Amount", c -> c.format(ValueFormat.number().decimals(1)))
                        .totals()));
    }

    @Test
    void amountsThatCancelTotalZero() {
        double[] ledger = new double[1001];
        Arrays.fill(ledger, 0.1);
        ledger[1000] = -100;
        List<String> lines = lines(table("Amount", ledger).totals());
        assertEquals("Total|0.0", lines.get(lines.size() - 1));
    }

    @Test
    void aTinyValueKeepsAPixelOfBarAndItsDigitsInTheTooltip() {
        List<ShapeNode> bars = bars(table("Amount", 0, 0.00002, 1.0 / 3 + 1.0 / 7, 0.9));
        assertEquals(0, bars.get(0).outline().bounds().width());
        assertEquals(1, bars.get(1).outline().bounds().width(), 1e-9);
        assertEquals(
                List.of("Amount: 0.000", "Amount: 0.00002", "Amount: 0.4762", "Amount: 0.900"),
                bars.stream().map(bar -> bar.datum().orElseThrow().text()).toList());
    }

    @Test
    void missingAndInfiniteValuesAreLeftOutOfTotalsWithAdvice() {
        for (double odd : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            DataTable table = table("Amount", 10, odd, 20);
            assertEquals(Set.of(), Scenes.codes(RENDERER.scene(table)));
            DataTable summed = table.totals();
            DataTable averaged = table.summary("Mean", Aggregate.mean("Amount"));
            assertEquals("Total|30", lines(summed).get(3));
            assertEquals("Mean|15", lines(averaged).get(3));
            assertEquals(Set.of("advice-total-partial"), Scenes.codes(RENDERER.scene(summed)));
            assertEquals(Set.of("advice-total-partial"), Scenes.codes(RENDERER.scene(averaged)));
        }
    }

    @Test
    void yearsHaveNoSeparator() {
        assertEquals(
                List.of("1960", "1980", "Mean|1970"),
                lines(table("Year", 1960, 1980).color("Year").summary("Mean", Aggregate.mean("Year"))));
    }

    @Test
    void percentagesThatASummarySumsGetAdvice() {
        DataTable table = DataTable.of(Dataset.builder()
                .continuous("Won", 60, 70)
                .build()
                .withColumn(ContinuousColumn.of("Won", Values.of(60, 70)).withPercent()));
        assertEquals(
                Set.of("advice-total-doubtful"),
                Scenes.codes(RENDERER.scene(table.summary("Sum", Aggregate.sum("Won")))));
        assertEquals(Set.of(), Scenes.codes(RENDERER.scene(table.summary("Mean", Aggregate.mean("Won")))));
    }

    @Test
    void aRowOfTotalsIsKnownInOtherLanguages() {
        Dataset data = Dataset.builder()
                .categorical("Shop", "A", "B", "Итого")
                .continuous("Amount", 1, 2, 3)
                .build();
        assertEquals(
                Set.of("advice-total-doubtful"),
                Scenes.codes(RENDERER.scene(DataTable.of(data).totals())));
    }
}
