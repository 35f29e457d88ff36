package dev.pergola.truth;

import static dev.pergola.truth.Truths.endsAt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.AreaPlot;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.BoxPlot;
import dev.pergola.charts.GanttChart;
import dev.pergola.charts.HeatMap;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.RangeChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.ViolinPlot;
import dev.pergola.charts.WaterfallChart;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.TruthCase;
import dev.pergola.truth.Panel.Mark;
import dev.pergola.truth.Sales.Sale;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TwoLevelsTruthTest {
    /** Returns sales in which some regions lack some items. */
    private static Sales ragged(Trial trial) {
        Sales all = trial.sales(false);
        return new Sales(
                all.rows().stream()
                        .filter(row -> row.item().equals("Figs") || (row.item() + row.region()).hashCode() % 3 != 0)
                        .toList(),
                all.hasBlank(),
                all.unit());
    }

    /** Checks that each mark stands at the names of its row, unless the chart owns up to leaving names out. */
    private static void marksAreNamed(Sales sales, Scene scene, Panel panel, Side side) {
        for (Mark mark : Collections.disjoint(
                        Scenes.codes(scene), Set.of("labels-thinned", "brackets-dropped", "text-shortened"))
                ? panel.marks()
                : List.<Mark>of()) {
            Sale sale = sales.rows().get(mark.row());
            assertEquals(List.of(sale.region(), sale.item()), panel.twoLevelsAt(side, mark.middle(side)));
        }
    }

    @Test
    @TruthCase(BarChart.class)
    void barsWithinBrackets() {
        Trial.repeat("two-level-bars", trial -> {
            Sales sales = ragged(trial);
            boolean level = trial.dice.pick(false, true);
            BarChart bars = trial.dice.maybe(
                    BarChart.of(sales.data()).category("region", "item").value("value"), BarChart::sorted);
            Scene scene = trial.draw(level ? bars.horizontal() : bars);
            Side values = level ? Side.BOTTOM : Side.LEFT;
            for (Panel panel : sales.panels(scene)) {
                marksAreNamed(sales, scene, panel, level ? Side.LEFT : Side.BOTTOM);
                assertEquals(
                        sales.in(panel).count(row -> row.region() + row.item()),
                        panel.marks().size());
                for (Mark mark : panel.marks()) {
                    Sales own = sales.in(panel).like(sales.rows().get(mark.row()), row -> row.region() + row.item());
                    endsAt(own.sum(), mark, panel.ruler(values, false), values);
                }
            }
        });
    }

    @Test
    @TruthCase(BarChart.class)
    void clustersOfStacks() {
        Trial.repeat("clustered-stacks", trial -> {
            Sales sales = ragged(trial);
            boolean shares = trial.dice.pick(false, true);
            BarChart bars = trial.dice.maybe(
                    BarChart.of(sales.data())
                            .category("region")
                            .stacks("item")
                            .group("panel")
                            .value("value"),
                    BarChart::sorted);
            Scene scene = trial.drawWhole(shares ? bars.percentStacked() : bars);
            Panel panel = Panel.all(scene).get(0);
            marksAreNamed(sales, scene, panel, Side.BOTTOM);
            List<String> parts = sales.names(Sale::panel);
            for (Mark mark : panel.marks()) {
                Sale sale = sales.rows().get(mark.row());
                Sales stack = sales.like(sale, row -> row.region() + row.item());
                double[] sums = parts.stream()
                        .mapToDouble(part -> stack.where(Sale::panel, part).sum())
                        .toArray();
                int own = parts.indexOf(sale.panel());
                double start = Arrays.stream(sums, 0, own)
                        .filter(sum -> sum * sums[own] > 0)
                        .sum();
                double unit = shares ? Arrays.stream(sums).map(Math::abs).sum() / 100 : 1;
                endsAt(start / unit, mark, panel.ruler(Side.LEFT, false), Side.LEFT);
                endsAt((start + sums[own]) / unit, mark, panel.ruler(Side.LEFT, false), Side.LEFT);
            }
        });
    }

    @Test
    void theMarksOfOtherTypesStandAtTheirNames() {
        Trial.repeat("two-level-types", trial -> {
            Sales sales = ragged(trial);
            Dataset data = sales.data().head(sales.rows().size());
            List<Chart<?>> upright = List.of(
                    BoxPlot.of(data).group("region", "item").value("value").sorted(),
                    ViolinPlot.of(data).group("region", "item").value("value"),
                    RangeChart.of(data).category("region", "item").low("value").high("score"),
                    WaterfallChart.of(data)
                            .category("region", "item")
                            .value("value")
                            .finalTotal(""),
                    LinePlot.of(data).x("region", "item").y("value").mean(),
                    AreaPlot.of(data).x("region", "item").y("value").sum(),
                    ScatterPlot.of(data).x("region", "item").y("value"),
                    HeatMap.of(data).x("region", "item").y("panel").value("value"));
            List<Chart<?>> level = List.of(
                    HeatMap.of(data).y("region", "item").x("panel").value("value"),
                    ScatterPlot.of(data).y("region", "item").x("value"),
                    // Tasks that do not overlap, so that lanes are equally tall and the nearest name is their own.
                    GanttChart.of(data.derive("at", DataRow::index).derive("days", row -> 0.5))
                            .lane("region", "item")
                            .start("at")
                            .duration("days")
                            .sorted());
            int index = trial.dice.random().nextInt(upright.size() + level.size());
            boolean up = index < upright.size();
            Scene scene = trial.draw(up ? upright.get(index) : level.get(index - upright.size()));
            Panel.all(scene).forEach(panel -> marksAreNamed(sales, scene, panel, up ? Side.BOTTOM : Side.LEFT));
        });
    }
}
