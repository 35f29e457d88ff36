package dev.pergola.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Periods and ordered categories, on a chart type of a user's own: what holds for it holds for all. */
class PeriodAxisTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    /** A dot for each row, which knows nothing but {@link Domain}. */
    private static final class Dots extends XyChart<Dots> {
        private final UnaryOperator<Domain> x;

        Dots(Dataset data, UnaryOperator<Domain> x) {
            super(data);
            this.x = x;
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            Values places = Domain.places(data().column("x"));
            return XyPlot.of(
                            x.apply(Domain.of(data().column("x"))),
                            Domain.numbers().include(0, 1))
                    .add(frame -> {
                        for (int row = 0; row < places.size(); row++) {
                            frame.add(GroupNode.of(
                                    "dot",
                                    List.of(ShapeNode.of(
                                            Outline.circle(new Point(frame.x(places.get(row)), frame.y(0.5)), 2)))));
                        }
                    });
        }
    }

    private static Dataset dates(int count, IntFunction<LocalDate> date) {
        return Dataset.builder()
                .dates("x", IntStream.range(0, count).mapToObj(date).toArray(LocalDate[]::new))
                .build();
    }

    private static Dots slotted(Dataset data) {
        return new Dots(data, Domain::slotted);
    }

    private static Dots named(String... names) {
        return new Dots(Dataset.builder().categorical("x", names).build(), domain -> domain);
    }

    private static BarChart numbered(int count, int first) {
        return BarChart.of(Dataset.builder()
                        .continuous("x", MadeUp.numbers(count, row -> first + row))
                        .continuous("y", MadeUp.numbers(count, row -> 1 + row % 7))
                        .build())
                .category("x")
                .value("y");
    }

    private static LocalDate monthEnd(int months) {
        return START.plusMonths(months + 1).minusDays(1);
    }

    private static double[] dots(Scene scene) {
        return scene.root().find(GroupNode.class).stream()
                .filter(group -> group.name().equals("dot"))
                .mapToDouble(group ->
                        ((ShapeNode) group.children().get(0)).outline().bounds().centerX())
                .toArray();
    }

    private static List<String> ticks(Figure chart) {
        return Scenes.tickTexts(Scenes.of(chart), Side.BOTTOM);
    }

    private static void assertNamed(Figure chart, String... names) {
        Scene scene = Scenes.of(chart);
        double[] dots = dots(scene);
        assertEquals(names.length, dots.length);
        for (int i = 0; i < names.length; i++) {
            assertEquals(dots[i], Scenes.tick(scene, Side.BOTTOM, names[i]), 0.01, names[i]);
        }
    }

    @Test
    void periodsAreNamedUnderTheirMarksWhicheverDayDatesThem() {
        for (int day : new int[] {1, 15, 28}) {
            assertNamed(slotted(dates(4, i -> START.plusMonths(i).withDayOfMonth(day))), "Jan", "Feb", "Mar", "Apr");
        }
        assertNamed(slotted(dates(4, PeriodAxisTest::monthEnd)), "Jan", "Feb", "Mar", "Apr");
        assertNamed(new Dots(dates(4, PeriodAxisTest::monthEnd), domain -> domain), "Jan", "Feb", "Mar", "Apr");
        assertNamed(slotted(dates(4, i -> monthEnd(3 * i + 2))), "Q1", "Q2", "Q3", "Q4");
        assertNamed(slotted(dates(3, i -> monthEnd(12 * i + 11))), "2024", "2025", "2026");
        assertNamed(slotted(dates(3, i -> LocalDate.of(2011 + 5 * i, 3, 27))), "2011", "2016", "2021");
        assertNamed(slotted(dates(3, i -> START.plusDays(4 + 7 * i))), "Jan 5", "Jan 12", "Jan 19");
    }

    @Test
    void instantsArePeriodsOfTheAxissZone() {
        ZoneId tokyo = ZoneId.of("Asia/Tokyo");
        Instant[] starts = IntStream.range(0, 3)
                .mapToObj(i -> START.plusMonths(i).atStartOfDay(tokyo).toInstant())
                .toArray(Instant[]::new);
        assertNamed(
                slotted(Dataset.builder().instants("x", starts).build()).bottomAxis(a -> a.zone(tokyo)),
                "Jan",
                "Feb",
                "Mar");
    }

    @Test
    void periodsThatWereTextKeepTheirNames() {
        assertNamed(named("Q3 2024", "Q1 2024", "Q4 2024"), "Q3", "Q1", "Q4");
        assertNamed(named("2024-W05", "2024-W06", "2024-W08"), "W05", "W06", "W08");
        Scene scene = Scenes.of(named("Q1 2024", "Q2 2024", "Q3 2024")
                .bottomAxis(a -> a.sorted().label(AxisValue.of("Q2 2024"), "Move")));
        assertEquals(dots(scene)[1], Scenes.tick(scene, Side.BOTTOM, "Move"), 0.01);
    }

    @Test
    void noTickIsFinerThanThePattern() {
        assertEquals(
                List.of("Jan 2024", "Feb 2024", "Mar 2024"),
                ticks(slotted(dates(70, START::plusDays)).bottomAxis(a -> a.datePattern("MMM yyyy"))));
        assertEquals(
                List.of("2024"),
                ticks(slotted(dates(9, i -> START.plusDays(40 + i))).bottomAxis(a -> a.datePattern("yyyy"))));
    }

    @Test
    void bracketsTakePeriodsWhole() {
        Dots months = slotted(dates(6, PeriodAxisTest::monthEnd));
        for (UnaryOperator<Axis> bracket : List.<UnaryOperator<Axis>>of(
                Axis::quarterBrackets,
                a -> a.bracket(Bracket.of(AxisValue.of(START), AxisValue.of(START.plusMonths(3)), "Winter")),
                a -> a.bracket(
                        Bracket.of(AxisValue.of(START.plusDays(20)), AxisValue.of(START.plusDays(65)), "Winter")))) {
            Scene scene = Scenes.of(months.bottomAxis(bracket));
            Rect first = Scenes.group(Scenes.group(scene.root(), "bottom-axis"), "brackets")
                    .find(ShapeNode.class)
                    .get(0)
                    .outline()
                    .bounds();
            assertEquals(Scenes.plot(scene).x(), first.x(), 4);
            assertEquals((dots(scene)[2] + dots(scene)[3]) / 2, first.right(), 3);
        }
    }

    @Test
    void overlaysOfTheSamePeriodsLineUp() {
        Dots ends = new Dots(dates(3, PeriodAxisTest::monthEnd), domain -> domain);
        assertNamed(slotted(dates(3, START::plusMonths)).overlay(ends), "Jan", "Feb", "Mar", "Jan", "Feb", "Mar");
    }

    @Test
    void monthsLieInTheMiddleOfTheirDays() {
        Scene scene = Scenes.of(slotted(dates(3, PeriodAxisTest::monthEnd))
                .overlay(new Dots(dates(91, START::plusDays), domain -> domain)));
        double[] dots = dots(scene);
        assertEquals((dots[3 + 31] + dots[3 + 60]) / 2, dots[1], 0.01);
        assertEquals(dots[1], Scenes.tick(scene, Side.BOTTOM, "Feb"), 0.01);
    }

    @Test
    void overlaysMergeTheirOrders() {
        assertNamed(named("Cut", "Pack").overlay(named("Cut", "Sew", "Pack")), "Cut", "Pack", "Cut", "Sew", "Pack");
        assertEquals(List.of("Cut", "Sew", "Pack"), ticks(named("Cut", "Pack").overlay(named("Cut", "Sew", "Pack"))));
        assertEquals(
                List.of("Jan", "Feb", "Mar", "Apr"), ticks(named("Jan", "Mar").overlay(named("Feb", "Apr"))));
        Dots years =
                new Dots(Dataset.builder().continuous("x", 2023, 2020, 2022).build(), domain -> domain);
        assertEquals(
                List.of("2020", "2021", "2022", "2023"), ticks(numbered(1, 2021).overlay(years)));
    }

    @Test
    void monthsTakeCalendarOrderEvenWhenSorted() {
        Dots months = named("Mar", "Jan", "Apr", "Feb");
        assertNamed(months, "Mar", "Jan", "Apr", "Feb");
        assertEquals(List.of("Jan", "Feb", "Mar", "Apr"), ticks(months));
        assertEquals(List.of("Jan", "Feb", "Mar", "Apr"), ticks(months.bottomAxis(Axis::sorted)));
        assertEquals(List.of("8", "9", "10"), ticks(numbered(3, 8).bottomAxis(Axis::sorted)));
    }

    @Test
    void runsOfNumbersStayLevelAndThinToRoundOnes() {
        for (BarChart bars : List.of(numbered(31, 1), numbered(141, 1883), numbered(50_000, 7))) {
            Scene scene = Scenes.of(bars);
            List<TextNode> labels = Scenes.tickLabels(scene, Side.BOTTOM);
            assertEquals(
                    1,
                    labels.stream().map(label -> label.bounds().y()).distinct().count());
            int step = Integer.parseInt(labels.get(1).text())
                    - Integer.parseInt(labels.get(0).text());
            assertTrue(Integer.toString(step).matches("[125]0*"), "Step " + step);
            assertTrue(labels.stream()
                    .allMatch(label -> label.angle() == 0 && Integer.parseInt(label.text()) % step == 0));
            assertFalse(Scenes.codes(scene).contains("labels-thinned"));
        }
        assertEquals(31, ticks(numbered(31, 1)).size());
    }

    @Test
    void hoursThatWereTextThinToRoundOnes() {
        List<String> hours = ticks(Tables.bars(Tables.names(23, "%02d:00")));
        assertEquals(
                IntStream.rangeClosed(1, 11)
                        .mapToObj(i -> String.format(Locale.ROOT, "%02d:00", 2 * i))
                        .toList(),
                hours);
    }

    @Test
    void periodsOfHorizontalBarsReadDownwards() {
        Scene scene = Scenes.of(
                BarChart.of(dates(3, PeriodAxisTest::monthEnd)).category("x").horizontal());
        assertEquals(List.of("Jan 2024", "Feb", "Mar"), Scenes.tickTexts(scene, Side.LEFT));
    }

    @Test
    void categoriesThatAreDatesGetCalendarTicks() {
        Dataset days = dates(91, START::plusDays);
        Dots cells = new Dots(
                days,
                domain -> Domain.categories(days.column("x").toCategories().categories())
                        .describing(days.column("x")));
        assertEquals(List.of("Jan", "2024", "Feb", "Mar"), ticks(cells.bottomAxis(a -> a.step(1, ChronoUnit.MONTHS))));
        Scene scene = Scenes.of(cells);
        Rect plot = Scenes.plot(scene);
        for (TextNode label : Scenes.tickLabels(scene, Side.BOTTOM)) {
            LocalDate day = START.plusDays((int) ((label.bounds().centerX() - plot.x()) / plot.width() * 91));
            assertTrue(
                    DateTimeFormatter.ofPattern("MMM d u", Locale.US)
                            .format(day)
                            .contains(label.text()),
                    label.text() + " under " + day);
        }
    }

    @Test
    void namesThatRemainAreTickedAndCounted() {
        Scene scene = Scenes.of(named(Tables.names(20_000, "Item %d")));
        int shown = Scenes.tickLabels(scene, Side.BOTTOM).size();
        assertEquals(
                shown + 1,
                Scenes.group(scene.root(), "bottom-axis").find(ShapeNode.class).size());
        assertTrue(scene.warnings().stream()
                .anyMatch(warning -> warning.message().startsWith(20_000 - shown + " tick labels")));
    }

    @Test
    void manyLongNamesOnUprightBarsGetAdvice() {
        BarChart bars = Tables.bars(Tables.names(16, "Headquarters %d"));
        assertTrue(Scenes.codes(Scenes.of(bars)).contains("advice-turn-chart"));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(bars.horizontal())));
    }

    @Test
    void categoriesAreWrittenInTheLocale() {
        BarChart bars = BarChart.of(
                        Dataset.builder().continuous("x", -1.5, 2500.5).build())
                .category("x");
        assertEquals(
                List.of("−1,5", "2.500,5"),
                Scenes.tickTexts(Scenes.RENDERER.locale(Locale.GERMANY).scene(bars), Side.BOTTOM));
    }
}
