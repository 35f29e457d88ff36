package dev.pergola.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlidingTest {
    private static final List<Aggregate> ALL = List.of(
            Aggregate.median("v"),
            Aggregate.quantile("v", 0),
            Aggregate.quantile("v", 0.37),
            Aggregate.quantile("v", 1),
            Aggregate.distinctCount("v"),
            Aggregate.first("v"),
            Aggregate.last("v"),
            Aggregate.standardDeviation("v"),
            Aggregate.standardError("v"),
            Aggregate.confidenceMargin("v", 0.9),
            Aggregate.confidenceLow("v", 0.9),
            Aggregate.confidenceHigh("v", 0.9));

    @Test
    void eachWindowGivesWhatItsRowsGiveAsAGroup() {
        Random random = new Random(7);
        double[] odd = {Double.NaN, Double.NaN, Double.NaN, 0.0, -0.0, 1e15, Double.POSITIVE_INFINITY};
        int size = 90;
        int groupSize = 30;
        Dataset data = numbers(Values.generate(
                        size,
                        row -> random.nextInt(5) == 0 ? odd[random.nextInt(odd.length)] : random.nextInt(12) / 4.0))
                .derive("g", row -> Math.floorDiv(row.index(), groupSize));
        for (Aggregate aggregate : ALL) {
            for (int rows : new int[] {1, 2, 7, size}) {
                Running whole = rows == size ? Running.of(aggregate) : Running.of(aggregate, rows);
                Dataset running = data.groupBy("g")
                        .add(whole.named("full"), whole.partial().named("partial"));
                for (int row = 0; row < size; row++) {
                    int from = Math.max(row - row % groupSize, row + 1 - rows);
                    double expected = data.rows(IntStream.rangeClosed(from, row).toArray())
                            .groupBy("g")
                            .aggregate(aggregate)
                            .continuous("v")
                            .get(0);
                    double tolerance = Double.isFinite(expected) ? 1e-12 * Math.max(1, Math.abs(expected)) : 0;
                    String place = "aggregate " + ALL.indexOf(aggregate) + ", window " + rows + ", row " + row;
                    assertEquals(expected, running.continuous("partial").get(row), tolerance, place);
                    assertEquals(
                            rows == size || row + 1 - from == rows ? expected : Double.NaN,
                            running.continuous("full").get(row),
                            tolerance,
                            place);
                }
            }
        }
    }

    @Test
    void aDeviationKeepsItsDigitsAmongLargeCloseNumbers() {
        Random random = new Random(3);
        double[] values = random.doubles(400).map(noise -> 1e9 + noise / 1000).toArray();
        values[20] = -1e18;
        ContinuousColumn found = numbers(Values.of(values))
                .groupBy()
                .add(Running.of(Aggregate.standardDeviation("v"), 50).named("sd"))
                .continuous("sd");
        for (int row = 49; row < values.length; row++) {
            List<BigDecimal> window = Arrays.stream(values, row - 49, row + 1)
                    .mapToObj(BigDecimal::new)
                    .toList();
            BigDecimal mean = window.stream()
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .divide(BigDecimal.valueOf(50), MathContext.UNLIMITED);
            double exact = Math.sqrt(window.stream()
                            .map(value -> value.subtract(mean).pow(2))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .doubleValue()
                    / 49);
            assertEquals(exact, found.get(row), exact * 1e-13, "row " + row);
        }
    }

    @Test
    void theRowsSoFarTakeTimeInStepWithTheirNumber() {
        int size = 200_001;
        Grouping all = numbers(Values.generate(size, row -> row * 7919L % size)).groupBy();
        assertTimeoutPreemptively(Duration.ofSeconds(60), () -> {
            double[] last = ALL.stream()
                    .mapToDouble(aggregate -> all.add(Running.of(aggregate).named("r"))
                            .continuous("r")
                            .get(size - 1))
                    .toArray();
            assertEquals(100_000, last[0]);
            assertEquals(size, last[4]);
            assertEquals(Math.sqrt(size * (size + 1.0) / 12), last[7], 1e-6);
        });
    }

    private static Dataset numbers(Values values) {
        return Dataset.builder().columns(ContinuousColumn.of("v", values)).build();
    }
}
