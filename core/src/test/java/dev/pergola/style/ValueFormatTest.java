package dev.pergola.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ValueFormatTest {
    private static List<String> labels(ValueFormat format, double... values) {
        return Arrays.stream(values)
                .mapToObj(format.forLabels(values, Locale.US))
                .toList();
    }

    private static List<String> ticks(ValueFormat format, double... values) {
        return Arrays.stream(values)
                .mapToObj(format.forTicks(values, Locale.US))
                .toList();
    }

    @Test
    void labelsNeverReadZeroOrAllForSomethingElse() {
        assertEquals(List.of("1,200", "0.4", "0.003", "0"), labels(ValueFormat.number(), 1200, 0.4, 0.003, 0));
        assertEquals(List.of("99.90%", "99.95%", "100.00%"), labels(ValueFormat.percentPoints(), 99.9, 99.95, 100));
        assertEquals(List.of("20%", "99.97%", "100%", "0.1%"), labels(ValueFormat.percent(), 0.2, 0.9997, 1, 0.001));
    }

    @Test
    void labelsTellApartWhatAChartShowsApart() {
        assertEquals(List.of("1,000.1", "1,000.4"), labels(ValueFormat.number(), 1000.1, 1000.4));
        assertEquals(List.of("1.201M", "1.204M"), labels(ValueFormat.number(), 1_201_000, 1_204_000));
        assertEquals(List.of("1,200", "1.4", "0.6"), labels(ValueFormat.number(), 1200, 1.4, 0.6));
        assertEquals(List.of("0.3", "0.3"), labels(ValueFormat.number(), 0.3, 0.1 + 0.2));
        assertEquals(List.of("123", "46"), labels(ValueFormat.number(), 123.4, 45.6));
    }

    @Test
    void everyLabelParsesBackWithinItsLastDigit() {
        Random random = new Random(7);
        for (int run = 0; run < 300; run++) {
            double base = random.nextBoolean() ? 0 : 100;
            double[] values = random.doubles(5)
                    .map(r -> base + (r - 0.5) * Math.pow(10, random.nextInt(8) - 3))
                    .toArray();
            List<String> labels = labels(ValueFormat.percentPoints(), values);
            for (int i = 0; i < values.length; i++) {
                BigDecimal read = new BigDecimal(labels.get(i).replaceAll("[,%]", ""));
                assertEquals(values[i], read.doubleValue(), read.ulp().doubleValue() * 0.5001, labels.toString());
                assertTrue(read.signum() != 0 && read.doubleValue() != 100, labels.toString());
            }
        }
    }

    @Test
    void sharesAreBounded() {
        assertEquals(List.of(">99.9%", "<0.1%", "0.0%"), labels(ValueFormat.share(), 0.9997, 0.0003, 0));
        assertEquals(List.of("62%", "38%"), labels(ValueFormat.share(), 0.621, 0.379));
        assertEquals(List.of(">99%", "<1%", "100%"), labels(ValueFormat.share().decimals(0), 0.997, 0.003, 1));
    }

    @Test
    void onlyTypesetNumbersHaveATrueMinus() {
        assertEquals("-5", ValueFormat.number().format(-5, Locale.US));
        assertEquals(
                List.of("−$5.0", ">−$0.1"),
                labels(ValueFormat.currency("$").decimals(1).typeset(), -5, -0.01));
    }

    @Test
    void durationsAndTimesReadAsOnAClock() {
        assertEquals(List.of("0:00", "0:30", "1:00"), ticks(ValueFormat.duration(), 0, 30, 60));
        assertEquals(List.of("0:30", "26:00"), ticks(ValueFormat.duration(ChronoUnit.HOURS), 0.5, 26));
        assertEquals(List.of("1:23.45", "1:23.90"), labels(ValueFormat.duration(), 83.45, 83.9));
        assertEquals(List.of("2:00", "0:10"), labels(ValueFormat.duration(), 119.7, 10));
        assertEquals("-1:30:00", ValueFormat.duration().format(-5400, Locale.US));
        assertEquals("0:01,5", ValueFormat.duration().format(1.5, Locale.GERMANY));
        assertEquals(List.of("23:00", "08:30", "24:00"), ticks(ValueFormat.timeOfDay(), -3600, 30_600, 86_400));
        assertThrows(IllegalArgumentException.class, () -> ValueFormat.duration(ChronoUnit.MONTHS));
    }
}
