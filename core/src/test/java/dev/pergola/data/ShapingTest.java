package dev.pergola.data;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.io.Records;
import dev.pergola.testing.MadeUp;
import dev.pergola.time.CalendarPeriod;
import dev.pergola.time.DatePart;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ShapingTest {
    public record Delivery(LocalDate day, String depot, String fruit, String van, double crates, double ordered) {}

    // In order of day, A is 10, 20, (none), 40, 30 and B is 5, 0.
    private static final Dataset SALES = Dataset.builder()
            .dates("Day", days("2024-03-04 2024-03-02 2024-03-01 2024-03-05 2024-03-01 2024-03-02"))
            .categorical("Shop", "A", "B", "A", "A", "B", "A")
            .columns(ContinuousColumn.of("Sales", Values.of(40, 0, 10, 30, 5, 20))
                    .withCurrency("$"))
            .build();
    private static final Dataset DATA = Dataset.builder()
            .categorical("Name", MadeUp.each(4, "Ash", "Beech", "Cedar"))
            .categorical("Site", MadeUp.cycle(3, "North", "South", "East", "West"))
            .continuous("Step", MadeUp.numbers(12, row -> row))
            .continuous("Size", 3, 5, 4, 8, 6, 9, 7, 12, 10, 11, 15, 13)
            .build();
    private static final Dataset ORDERS = Records.read(IntStream.range(0, 12)
            .mapToObj(i -> new Delivery(
                    LocalDate.of(2025, 5, 1 + i / 2),
                    i % 2 == 0 ? "Quay" : "Hill",
                    List.of("Plums", "Limes", "Dates").get(i % 3),
                    i < 5 ? "Early" : "Late",
                    i + 1,
                    2 * i + 5))
            .toList());

    private static LocalDate[] days(String days) {
        return Arrays.stream(days.split(" ", -1)).map(LocalDate::parse).toArray(LocalDate[]::new);
    }

    private static String texts(Dataset data, String column) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(data.column(column)::text)
                .collect(Collectors.joining(" "));
    }

    private static List<String> codes(Dataset data) {
        return data.warnings().stream().map(Warning::code).toList();
    }

    private static void assertNumbers(Dataset data, String column, double... expected) {
        assertArrayEquals(expected, data.continuous(column).values().toArray(), 1e-7);
    }

    private static void assertRuns(Running figure, double... expected) {
        Dataset result = SALES.along("Day").by("Shop").add(figure.named("r"));
        assertEquals(SALES, result.select("Day", "Shop", "Sales"));
        assertNumbers(result, "r", expected);
    }

    private static void assertFails(String words, Executable call) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, call).getMessage());
        assertTrue(message.contains(words), message);
    }

    @Test
    void runningFiguresFollowTheColumnAndKeepTheRows() {
        assertRuns(Running.sum("Sales"), 70, 5, 10, 100, 5, 30);
        assertRuns(Running.mean("Sales", 2), 30, 2.5, NaN, 35, NaN, 15);
        assertRuns(Running.mean("Sales", 2).partial(), 30, 2.5, 10, 35, 5, 15);
        assertRuns(Running.mean("Sales", 3).centered(), 30, NaN, NaN, NaN, NaN, 70 / 3.0);
        assertRuns(Running.mean("Sales", Period.ofDays(2)), 40, 2.5, NaN, 35, NaN, 15);
        assertRuns(Running.of(Aggregate.median("Sales"), 3), 20, NaN, NaN, 30, NaN, NaN);
        assertRuns(Running.of(Aggregate.count(), Duration.ofDays(3)), 2, NaN, NaN, 2, NaN, NaN);
        assertRuns(Running.of(Aggregate.max("Sales")), 40, 5, 10, 40, 5, 20);
        assertRuns(Running.rank("Sales"), 1, 2, 4, 2, 1, 3);
        assertRuns(Running.lag("Sales", 1), 20, 5, NaN, 40, NaN, 10);
        assertRuns(Running.lag("Sales", -1), 30, NaN, 20, NaN, 0, 40);
        assertRuns(Running.change("Sales"), 20, -5, NaN, -10, NaN, 10);
        assertRuns(Running.percentChange("Sales"), 100, -100, NaN, -25, NaN, 100);
        assertRuns(Running.share("Sales"), 40, 0, 10, 30, 100, 20);
        assertRuns(Running.index("Sales"), 400, 0, 100, 300, 100, 200);
    }

    @Test
    void resultsHaveNamesAndUnits() {
        Dataset result = SALES.groupBy("Shop").add(Running.sum("Sales"), Running.share("Sales"));
        assertEquals("$40", result.column("Sales, running").text(0));
        assertEquals("40%", result.column("Sales, share").text(0));
        assertFails("Running.named", () -> SALES.along("Day").add(Running.sum("Sales"), Running.sum("Sales")));
        assertFails("needs dates", () -> SALES.along("Shop").add(Running.mean("Sales", Period.ofDays(2))));
        assertEquals(
                0,
                SALES.head(0)
                        .along("Day")
                        .add(Running.mean("Sales", Period.ofDays(2)))
                        .rowCount());
    }

    @Test
    void slidingAgreesWithWorkingEachWindowOut() {
        Random random = new Random(3);
        double[] values = random.doubles(300)
                .map(v -> v < 0.2 ? NaN : v > 0.98 ? 1e18 : v)
                .toArray();
        Dataset data = Dataset.builder().continuous("v", values).build();
        for (int rows : new int[] {1, 2, 7, 50}) {
            ContinuousColumn means =
                    data.groupBy().add(Running.mean("v", rows).named("m")).continuous("m");
            for (int row = rows - 1; row < values.length; row++) {
                double expected = Arrays.stream(values, row - rows + 1, row + 1)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(NaN);
                assertEquals(expected, means.get(row), Double.isNaN(expected) ? 0 : expected * 1e-12);
            }
        }
    }

    @Test
    void monthEndsCountAsMonths() {
        Dataset data = Dataset.builder()
                .dates("Month", days("2023-01-31 2023-02-28 2023-03-31 2023-04-30 2024-02-29 2024-05-31"))
                .continuous("v", 1, 2, 4, 8, 3, 9)
                .build()
                .along("Month")
                .add(
                        Running.of(Aggregate.sum("v"), Period.ofMonths(2)).named("two"),
                        Running.changeOnYear("v").named("change"),
                        Running.percentChangeOnYear("v").named("percent"));
        assertNumbers(data, "two", NaN, 3, 6, 12, 3, 9);
        assertNumbers(data, "change", NaN, NaN, NaN, NaN, 1, NaN);
        assertNumbers(data, "percent", NaN, NaN, NaN, NaN, 50, NaN);
        assertEquals(
                "2023-04-30 2023-05-31 2023-06-30",
                texts(data.along("Month").fillAbsent().rows(3, 4, 5), "Month"));
    }

    @Test
    void theYearBeforeIsFoundInYearsQuartersAndWeeks() {
        Dataset data = Dataset.builder()
                .continuous("Year", 2021, 2020, 2023)
                .categorical("Quarter", "Q1 2024", "Q1 2023", "Q2 2024")
                .dates("Week", days("2024-01-01 2023-01-02 2024-01-08"))
                .continuous("v", 7, 4, 9)
                .build();
        for (String along : List.of("Year", "Quarter", "Week")) {
            assertNumbers(data.along(along).add(Running.changeOnYear("v").named("r")), "r", 3, NaN, NaN);
        }
        assertFails("by(...)", () -> SALES.along("Day").add(Running.changeOnYear("Sales")));
    }

    @Test
    void fillsEveryGroupOverTheWholeRange() {
        Dataset filled = SALES.along("Day").by("Shop").fillAbsent(0);
        assertEquals("A A A A A B B B B B", texts(filled, "Shop"));
        assertEquals("$10 $20 $0 $40 $30 $5 $0 $0 $0 $0", texts(filled, "Sales"));
        assertEquals("2024-03-03", filled.column("Day").text(7));
        Dataset years = Dataset.builder()
                .continuous("Year", 2023, NaN, 2020, 2021)
                .continuous("v", 1, 2, 3, 4)
                .build();
        assertNumbers(years.along("Year").fillAbsent(), "Year", 2020, 2021, 2022, 2023, NaN);
        assertNumbers(years.along("Year").fillAbsent(), "v", 3, 4, NaN, 1, 2);
        Dataset sparse = Dataset.builder()
                .dates("Day", days("2024-01-09 2024-04-20"))
                .build()
                .groupBy("Day", CalendarPeriod.MONTH)
                .aggregate(Aggregate.count());
        assertNumbers(sparse.along("Day").fillAbsent(0), "Count", 1, 0, 0, 1);
    }

    @Test
    void joins() {
        Dataset towns = Dataset.builder()
                .categorical("shop", "C", "A")
                .categorical("Town", "Elm", "Ash")
                .build();
        Dataset left = SALES.join(towns, "Shop");
        assertEquals("Ash  Ash Ash  Ash", texts(left, "Town"));
        assertEquals(List.of("join-unmatched"), codes(left));
        assertTrue(left.warnings().get(0).message().contains("2 of 6 rows, such as \"B\""));
        assertNumbers(SALES.innerJoin(towns, "Shop"), "Sales", 40, 10, 30, 20);
        assertFails("Rows 0 and 2", () -> towns.join(SALES, "Shop"));
        assertFails("\"Sales\"", () -> SALES.join(SALES, "Shop", "Day"));
        Dataset again = SALES.join(SALES.sortBy("Sales").rename("Sales", "Same"), "Shop", "Day");
        assertEquals(texts(SALES, "Sales"), texts(again, "Same"));
        assertEquals(List.of(), codes(again));
    }

    @Test
    void keysMatchByMeaningAndMissingOnesNever() {
        Dataset data = Dataset.builder()
                .categorical("k", "Q2 2024", "")
                .categorical("n", "7", "")
                .build();
        Dataset other = Dataset.builder()
                .dates("k", LocalDate.of(2024, 4, 1), null, null)
                .continuous("n", 7, NaN, NaN)
                .continuous("v", 1, 2, 3)
                .build();
        assertNumbers(data.join(other, "k", "n"), "v", 1, NaN);
    }

    @Test
    void appends() {
        Dataset more = Dataset.builder()
                .categorical("Note", "new")
                .categorical("shop", "C")
                .dates("Day", days("2024-03-06"))
                .build();
        Dataset all = SALES.head(1).append(more);
        assertEquals("A C", texts(all, "Shop"));
        assertEquals("$40 ", texts(all, "Sales"));
        assertEquals(" new", texts(all, "Note"));
        assertEquals(List.of("append-unmatched"), codes(all));
        assertEquals(SALES, SALES.head(2).append(SALES.rows(2, 3, 4, 5)));
        assertEquals(SALES, Dataset.builder().build().append(SALES));
        assertFails(
                "unit differs",
                () -> SALES.append(SALES.withColumn(SALES.continuous("Sales").withCurrency("€"))));
        assertFails("kinds differ", () -> SALES.append(SALES.derive("Shop", row -> 1)));
    }

    @Test
    void groupsByPartsOfDates() {
        Dataset data = Dataset.builder()
                .instants("t", Instant.parse("2024-03-31T23:30:00Z"), Instant.parse("2024-01-02T08:00:00Z"), null)
                .categorical("Start", "8:10 PM", "20:50", "7:00")
                .build();
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        Dataset counts = data.groupBy("t", DatePart.WEEKDAY.zone(berlin))
                .and("t", DatePart.HOUR.zone(berlin))
                .aggregate();
        assertEquals("Mon Tue ", texts(counts, "Weekday"));
        assertNumbers(counts, "Hour", 1, 9, NaN);
        assertEquals("Jan Mar ", texts(data.groupBy("t", DatePart.MONTH).aggregate(), "Month"));
        assertNumbers(data.groupBy("Start", DatePart.HOUR).aggregate(Aggregate.count()), "Count", 1, 2);
    }

    @Test
    void groupsByBins() {
        Dataset data = Dataset.builder().continuous("v", 0.3, 0.1, 0.19, 0.35).build();
        Dataset bins = data.groupByBins("v", 0.1)
                .aggregate(Aggregate.count())
                .along("v")
                .fillAbsent(0);
        assertEquals("0.1–0.2 0.2–0.3 0.3–0.4", texts(bins, "v"));
        assertNumbers(bins, "Count", 2, 0, 2);
        assertEquals(
                "<0.15 0.15–0.3 ≥0.3",
                texts(data.groupByBins("v", new double[] {0.15, 0.3}).aggregate(), "v"));
    }

    @Test
    void aggregatesOfSpread() {
        // The mean is 5, and the squared deviations sum to 32. The values of t are SciPy's.
        Dataset data =
                Dataset.builder().continuous("v", 2, 4, 4, NaN, 4, 5, 5, 7, 9).build();
        double error = Math.sqrt(32 / 7.0 / 8);
        Dataset result = data.groupBy()
                .aggregate(
                        Aggregate.standardDeviation("v").named("sd"),
                        Aggregate.standardError("v").named("se"),
                        Aggregate.confidenceMargin("v", 0.95).named("margin"),
                        Aggregate.confidenceLow("v", 0.9).named("low"),
                        Aggregate.confidenceHigh("v", 0.9).named("high"),
                        Aggregate.quantile("v", 0.75).named("q"),
                        Aggregate.distinctCount("v").named("n"));
        assertNumbers(result, "sd", Math.sqrt(32 / 7.0));
        assertNumbers(result, "se", error);
        assertNumbers(result, "margin", 2.3646242516 * error);
        assertNumbers(result, "low", 5 - 1.8945786051 * error);
        assertNumbers(result, "high", 5 + 1.8945786051 * error);
        assertNumbers(result, "q", 5.5);
        assertNumbers(result, "n", 5);
        assertNumbers(data.head(1).groupBy().aggregate(Aggregate.confidenceMargin("v", 0.95)), "v", NaN);
        Dataset many = Dataset.builder()
                .columns(ContinuousColumn.of("v", Values.generate(1000, row -> row % 2 * 2)))
                .build();
        assertNumbers(
                many.groupBy().aggregate(Aggregate.confidenceMargin("v", 0.99)), "v", 2.5807596373 / Math.sqrt(999));
    }

    @Test
    void ordersCategoriesByAFigure() {
        Dataset data = Dataset.builder()
                .categorical("k", "Other", "a", "b", "c", "a")
                .continuous("v", 9, 1, 3, NaN, 1)
                .build();
        assertEquals(
                List.of("b", "a", "c", "Other"),
                data.orderCategoriesByDescending("k", Aggregate.sum("v"))
                        .categorical("k")
                        .categories());
        assertEquals(
                List.of("b", "c", "a", "Other"),
                data.orderCategoriesBy("k", Aggregate.count()).categorical("k").categories());
    }

    @Test
    void aMistypedCategoryGetsAdviceButASpareOneDoesNot() {
        assertEquals(List.of("advice-unknown-category"), codes(SALES.orderCategories("Shop", "b", "A")));
        assertEquals(List.of(), codes(SALES.orderCategories("Shop", "B", "C", "A")));
    }

    private enum Size {
        SMALL,
        LARGE
    }

    private record Order(
            YearMonth month,
            @Nullable Size size,
            float weight,
            Optional<BigDecimal> price,
            Duration took,
            LocalTime at,
            long key) {}

    @Test
    void readsRecords() {
        Dataset data = Records.read(List.of(
                new Order(
                        YearMonth.of(2024, 1),
                        Size.LARGE,
                        0.1f,
                        Optional.empty(),
                        Duration.ofSeconds(90),
                        LocalTime.NOON,
                        1),
                new Order(
                        YearMonth.of(2024, 4),
                        Size.SMALL,
                        2,
                        Optional.of(BigDecimal.TEN),
                        Duration.ZERO,
                        LocalTime.MIN,
                        Long.MAX_VALUE)));
        assertEquals(List.of("SMALL", "LARGE"), data.categorical("size").categories());
        assertEquals("0.1 2", texts(data, "weight"));
        assertNumbers(data, "price", NaN, 10);
        assertEquals("0:01:30 0:00:00", texts(data, "took"));
        assertEquals("12:00 00:00", texts(data, "at"));
        assertEquals("9223372036854775807", data.ids("key").text(1));
        assertEquals(4, data.along("month").fillAbsent().rowCount());
        assertEquals(0, Records.read(List.of(), Order.class).continuous("price").size());
        assertFails("Type.class", () -> Records.read(List.of()));
    }

    @Test
    void groupsAlsoByBins() {
        Aggregate sum = Aggregate.sum("Size").named("Sum");
        assertArrayEquals(
                new double[] {20, 15, 19, 49},
                DATA.groupBy("Name")
                        .andBins("Step", 6)
                        .aggregate(sum)
                        .continuous("Sum")
                        .values()
                        .toArray());
        assertArrayEquals(
                new double[] {3, 17, 34, 21, 28},
                DATA.groupBy("Name")
                        .andBins("Step", new double[] {1, 10})
                        .aggregate(sum)
                        .continuous("Sum")
                        .values()
                        .toArray());
    }

    @Test
    void shapingKeepsTheRowsInOrder() {
        Dataset shaped = ORDERS.head(4)
                .along("day")
                .by("depot")
                .add(
                        Running.sum("crates").named("so far"),
                        Running.mean("crates", 7).named("smooth"))
                .join(
                        Dataset.builder()
                                .categorical("depot", "Hill", "Quay")
                                .continuous("staff", 9, 4)
                                .build(),
                        "depot");
        assertArrayEquals(
                new double[] {1, 2, 4, 6}, shaped.continuous("so far").values().toArray());
        assertArrayEquals(
                new double[] {4, 9, 4, 9}, shaped.continuous("staff").values().toArray());
    }
}
