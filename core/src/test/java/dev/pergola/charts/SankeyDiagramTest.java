package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.data.Aggregate;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SankeyDiagramTest {
    private static final SankeyDiagram VISITS = SankeyDiagram.of(Dataset.builder()
                    .categorical("Channel", "Ad", "Ad", "Mail")
                    .categorical("Page", "Home", "Home", "Home")
                    .categorical("Outcome", "Bought", "Left", "Left")
                    .continuous("n", 20, 30, 5)
                    .build())
            .stages("Channel", "Page", "Outcome");

    @Test
    void ribbonsAreAsThickAsTheirValuesAndFillTheirNodes() {
        for (int seed = 0; seed < 40; seed++) {
            Dataset data = randomPairs(seed);
            Scene scene = Scenes.of(SankeyDiagram.of(data).stages("a", "b").value("v"));
            List<ShapeNode> ribbons = marks(scene).stream()
                    .filter(mark -> name(mark).contains("→"))
                    .toList();
            double whole = marks(scene).stream()
                    .filter(mark -> name(mark).matches("A\\d+"))
                    .mapToDouble(mark -> mark.outline().bounds().height())
                    .sum();
            assertEquals(data.rowCount(), ribbons.size());
            for (ShapeNode ribbon : ribbons) {
                Rect box = ribbon.outline().bounds();
                for (String end : name(ribbon).split(" → ", -1)) {
                    Rect node = mark(scene, end).outline().bounds();
                    double x = end.startsWith("A") ? box.x() + 0.01 : box.right() - 0.01;
                    long inside = IntStream.range(0, (int) (2 * node.height()))
                            .filter(half -> ribbon.outline().contains(new Point(x, node.y() + 0.25 + half / 2.0)))
                            .count();
                    assertEquals(whole * share(data, ribbon), inside / 2.0, 1);
                }
            }
        }
    }

    @Test
    void nodesAreOrderedSoThatRibbonsDoNotCross() {
        Dataset links = Dataset.builder()
                .categorical("from", "A", "B", "C", "A")
                .categorical("to", "X", "Y", "Z", "Z")
                .build();
        Scene scene = Scenes.of(SankeyDiagram.of(links).source("from").target("to"));
        ToDoubleFunction<String> top =
                name -> mark(scene, name).outline().bounds().y();
        for (String a : List.of("AX", "BY", "CZ", "AZ")) {
            for (String b : List.of("AX", "BY", "CZ", "AZ")) {
                assertTrue(
                        (top.applyAsDouble(a.substring(0, 1)) - top.applyAsDouble(b.substring(0, 1)))
                                        * (top.applyAsDouble(a.substring(1)) - top.applyAsDouble(b.substring(1)))
                                >= 0,
                        a + " crosses " + b);
            }
        }
    }

    @Test
    void aLinkThatClosesACycleLoopsBackUnderTheRest() {
        SankeyDiagram diagram = links("Mine Mill Shop", "Mill Shop Mill", 80, 100, 20);
        assertEquals(
                Values.of(1, 2, 3), diagram.statistics().continuous("Stage").values());
        Scene scene = Scenes.of(diagram);
        Rect mill = box(scene, "Mill");
        Rect shop = box(scene, "Shop");
        Rect loop = box(scene, "Shop → Mill");
        double thickness = 0.2 * mill.height();
        assertEquals(0.8 * mill.height(), box(scene, "Mine").height(), 0.01);
        // Each turn has an inner radius of 6.
        assertEquals(mill.x() - 6 - thickness, loop.x(), 0.01);
        assertEquals(shop.right() + 6 + thickness, loop.right(), 0.01);
        assertTrue(loop.bottom() - thickness > Math.max(mill.bottom(), shop.bottom()));
        assertEquals(Set.of(), Scenes.codes(scene));
    }

    @Test
    void anyGraphStaysInThePicture() {
        Random random = new Random(5);
        for (int run = 0; run < 200; run++) {
            int count = 1 + random.nextInt(12);
            Supplier<String> ends =
                    () -> random.ints(count, 0, 5).mapToObj(i -> "N" + i).collect(Collectors.joining(" "));
            SankeyDiagram diagram =
                    links(ends.get(), ends.get(), random.doubles(count, 1, 90).toArray());
            List<Rect> ribbons = Scenes.of(diagram).root().find(ShapeNode.class).stream()
                    .filter(shape -> shape.datum()
                            .filter(datum -> datum.text().contains("→"))
                            .isPresent())
                    .map(shape -> shape.outline().bounds())
                    .toList();
            assertEquals(diagram.statistics().rowCount(), ribbons.size());
            ribbons.forEach(ribbon -> assertTrue(new Rect(0, 0, 640, 400).contains(ribbon), ribbon::toString));
        }
    }

    @Test
    void aFlowStartsAfterABlankStageSkipsItOrEndsBeforeIt() {
        Dataset data = Dataset.builder()
                .categorical("a", names("Ad Ad Ad - Ad -"))
                .categorical("b", names("Cart - Cart Cart - -"))
                .categorical("c", names("Paid Paid - Paid - -"))
                .continuous("n", 1, 2, 4, 8, 16, 32)
                .build();
        SankeyDiagram diagram = SankeyDiagram.of(data).stages("a", "b", "c").value("n");
        Scene scene = Scenes.of(diagram);
        assertEquals(
                Set.of(
                        "Ad\nn: 23",
                        "Cart\nn: 13",
                        "Paid\nn: 11",
                        "Ad → Cart\nn: 5",
                        "Ad → Paid\nn: 2",
                        "Cart → Paid\nn: 9"),
                EveryType.datums(scene).stream().map(Datum::text).collect(Collectors.toSet()));
        assertEquals(Set.of("advice-rows-skipped"), Scenes.codes(scene));
        assertEquals(3, diagram.statistics().rowCount());
    }

    @Test
    void aBlankTargetEndsAFlow() {
        Scene scene = Scenes.of(links("Gas Gas", "Grid -", 3, 1));
        assertEquals(0.75 * box(scene, "Gas").height(), box(scene, "Grid").height(), 0.01);
        assertEquals(3, EveryType.datums(scene).size());
    }

    private static Rect box(Scene scene, String heading) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum()
                        .filter(datum -> datum.text().startsWith(heading + "\n"))
                        .isPresent())
                .findFirst()
                .orElseThrow()
                .outline()
                .bounds();
    }

    @Test
    void anAggregateIsOfEachRibbonsOwnRows() {
        Dataset links = VISITS.aggregate(Aggregate.max("n")).statistics();
        assertEquals(Values.of(30, 5, 20, 30), links.continuous("Value").values());
    }

    @Test
    void labelsTakeAPatternAndAColour() {
        Scene scene = Scenes.of(VISITS.value("n")
                .valueLabels(labels -> labels.text("{value} visits").color(Color.BLACK)));
        assertEquals(Color.BLACK, Scenes.text(scene, "Home · 55 visits").color());
        assertTrue(Scenes.texts(
                        Scenes.of(VISITS.valueLabels(labels -> labels.text(""))).texts())
                .contains("Home"));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(VISITS.valueLabels())));
        assertEquals(
                Set.of("labels-dropped"),
                Scenes.codes(Scenes.of(VISITS.valueLabels(labels -> labels.text("long ".repeat(50))))));
    }

    @Test
    void aNodeStandsForTheRowsOfAllItsRibbons() {
        Scene scene = Scenes.of(VISITS.tooltipColumns("n").highlight("Left"));
        assertEquals(
                "Home\nCount: 3\nn: 5 – 30",
                mark(scene, "Home").datum().orElseThrow().text());
    }

    @Test
    void theRowsOfAHiddenNodeCountInNoStage() {
        Figure hidden = (drawing, bounds) ->
                VISITS.value("n").draw(drawing.using(drawing.context().hiddenSeries(Set.of("Left"))), bounds);
        assertEquals(
                List.of("Ad → Home", "Home → Bought", "Ad", "Home", "Bought"),
                marks(Scenes.of(hidden)).stream().map(SankeyDiagramTest::name).toList());
        assertEquals(
                "Ad\nn: 20", mark(Scenes.of(hidden), "Ad").datum().orElseThrow().text());
    }

    @Test
    void summedPercentagesGetAdviceOnce() {
        Dataset data = Dataset.builder()
                .categorical("a", "North", "North")
                .categorical("b", "Web", "Web")
                .categorical("c", "Paid", "Paid")
                .columns(ContinuousColumn.of("Rate", Values.of(60, 70)).withPercent())
                .build();
        Scene scene = Scenes.of(SankeyDiagram.of(data).stages("a", "b", "c").value("Rate"));
        assertEquals(
                List.of("advice-percentages"),
                scene.warnings().stream().map(Warning::code).toList());
    }

    @Test
    void aTotalThatFlowsPassThroughGetsNoAdvice() {
        Dataset budget = Dataset.builder()
                .categorical("from", "Pay", "Rent", "Total", "Total")
                .categorical("to", "Total", "Total", "Food", "Tax")
                .continuous("v", 70, 30, 60, 40)
                .build();
        assertEquals(
                Set.of(),
                Scenes.codes(Scenes.of(
                        SankeyDiagram.of(budget).source("from").target("to").value("v"))));
    }

    @Test
    @LayoutCase(SankeyDiagram.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("sankey", random -> {
            SankeyDiagram flows = random.maybe(SankeyDiagram.of(random.data()), each -> each.value("positive"));
            return random.pick(flows.stages("group", "category"), flows.stages("group", "category", "group", "start"));
        });
    }

    /** Returns a row for each pair of an "a" and a "b". */
    private static Dataset randomPairs(int seed) {
        Random random = new Random(seed);
        int first = 1 + random.nextInt(5);
        int second = 1 + random.nextInt(6);
        return Dataset.builder()
                .categorical("a", MadeUp.each(second, Tables.names(first, "A%d")))
                .categorical("b", MadeUp.cycle(first, Tables.names(second, "B%d")))
                .continuous("v", MadeUp.numbers(first * second, row -> Math.exp(4 * random.nextDouble())))
                .build();
    }

    private static double share(Dataset data, ShapeNode mark) {
        double[] values = data.continuous("v").values().toArray();
        return values[mark.datum().orElseThrow().row()] / Arrays.stream(values).sum();
    }

    private static List<ShapeNode> marks(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .toList();
    }

    private static ShapeNode mark(Scene scene, String name) {
        return marks(scene).stream()
                .filter(mark -> name(mark).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String name(ShapeNode mark) {
        return mark.datum().orElseThrow().text().lines().findFirst().orElseThrow();
    }

    private static SankeyDiagram links(String from, String to, double... values) {
        return SankeyDiagram.of(Dataset.builder()
                        .categorical("from", names(from))
                        .categorical("to", names(to))
                        .continuous("n", values)
                        .build())
                .source("from")
                .target("to")
                .value("n");
    }

    /** Takes names between spaces, with a dash for a blank. */
    private static String[] names(String spaced) {
        return Arrays.stream(spaced.split(" "))
                .map(name -> name.equals("-") ? null : name)
                .toArray(String[]::new);
    }

    @Test
    void aNodeThatSumsPercentagesGetsAdviceUnlessTheyAreOneWhole() {
        for (double second : new double[] {40, 70}) {
            Dataset data = Dataset.builder()
                    .categorical("from", "Gas", "Wind", "Grid")
                    .categorical("to", "Grid", "Grid", "Homes")
                    .columns(
                            ContinuousColumn.of("n", Values.of(60, second, 100)).withPercent())
                    .build();
            assertEquals(
                    second == 40 ? Set.of() : Set.of("advice-percentages"),
                    Scenes.codes(Scenes.of(
                            SankeyDiagram.of(data).source("from").target("to").value("n"))));
        }
    }

    @Test
    void aNodeThatSumsMediansGetsAdvice() {
        SankeyDiagram links = links("Gas Gas Wind", "Grid Grid Grid", 1, 2, 3);
        assertEquals(Set.of("advice-not-additive"), Scenes.codes(Scenes.of(links.aggregate(Aggregate.median("n")))));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(links)));
    }

    @Test
    void aTableOfWhoStayedAndWhoMovedIsDrawnAsTwoStages() {
        Dataset voters = Dataset.builder()
                .categorical("Before", "Red", "Red", "Blue", "Blue")
                .categorical("After", "Red", "Blue", "Blue", "Red")
                .continuous("n", 50, 10, 35, 5)
                .build();
        Scene guessed = Scenes.of(
                SankeyDiagram.of(voters).source("Before").target("After").value("n"));
        Scene confirmed =
                Scenes.of(SankeyDiagram.of(voters).stages("Before", "After").value("n"));
        assertEquals(
                marks(confirmed).stream().map(mark -> mark.outline().bounds()).toList(),
                marks(guessed).stream().map(mark -> mark.outline().bounds()).toList());
        assertEquals(Set.of("advice-stages-guessed"), Scenes.codes(guessed));
        assertEquals(Set.of(), Scenes.codes(confirmed));
    }

    @Test
    void aNodeMayLoseSomeOfItsFlowButIsNotExpectedToGain() {
        assertEquals(Set.of(), Scenes.codes(Scenes.of(links("A B", "B C", 10, 8))));
        assertEquals(Set.of("advice-flow-unbalanced"), Scenes.codes(Scenes.of(links("A B", "B C", 8, 10))));
    }
}
