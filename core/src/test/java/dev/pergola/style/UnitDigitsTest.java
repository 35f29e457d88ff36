package dev.pergola.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitDigitsTest {
    private static final double GIB = 1 << 30;

    private static String labels(ValueFormat format, double... values) {
        return Arrays.stream(values)
                .mapToObj(format.forLabels(values, Locale.US))
                .collect(Collectors.joining("|"));
    }

    private static String ticks(ValueFormat format, Locale locale, double... values) {
        return Arrays.stream(values).mapToObj(format.forTicks(values, locale)).collect(Collectors.joining("|"));
    }

    @Test
    void eachLabelHasItsOwnUnit() {
        assertEquals(
                "0 B|1,023 B|512 MiB|1 GiB|-1.5 GiB|∞|",
                labels(
                        ValueFormat.bytes(),
                        0,
                        1023,
                        GIB / 2,
                        GIB - 1,
                        -1.5 * GIB,
                        Double.POSITIVE_INFINITY,
                        Double.NaN));
        assertEquals("999 B|1 kB|2.5 GB", labels(ValueFormat.decimalBytes(), 999, 999.9, 2.5e9));
        assertEquals("2 mA|0 A|47 µA", labels(ValueFormat.si("A"), 0.002, 0, 47e-6));
        assertEquals("1.5 MW|500 W", labels(ValueFormat.si("kW"), 1500, 0.5));
        assertEquals("5,000 km/h", labels(ValueFormat.si("km/h"), 5000));
        assertEquals("250 ms|1.5 s|1.5 min|2 h|3 d", labels(ValueFormat.shortDuration(), 0.25, 1.5, 90, 7200, 259_200));
        assertEquals("800 ns|1.2 ms", labels(ValueFormat.shortDuration(ChronoUnit.NANOS), 800, 1.2e6));
    }

    @Test
    void closeLabelsAreToldApart() {
        assertEquals("7.9 GiB|7.903 GiB|7.95 GiB", labels(ValueFormat.bytes(), 7.9 * GIB, 7.903 * GIB, 7.95 * GIB));
    }

    @Test
    void ticksShareTheLargestUnitInWhichTheyAreRound() {
        assertEquals("0,0 GiB|0,5 GiB|1,0 GiB", ticks(ValueFormat.bytes(), Locale.GERMANY, 0, GIB / 2, GIB));
        assertEquals("0 B|600 B|1,200 B", ticks(ValueFormat.bytes(), Locale.US, 0, 600, 1200));
        assertEquals("0 s|45 s|90 s", ticks(ValueFormat.shortDuration(), Locale.US, 0, 45, 90));
        assertEquals("500 ms|1,000 ms", ticks(ValueFormat.shortDuration().decimals(0), Locale.US, 0.5, 1));
    }

    @Test
    void fullKeepsTheUnitOfTheNumbers() {
        assertEquals("1,500,000 B/s", ValueFormat.bytes().full().suffix("/s").format(1.5e6, Locale.US));
        assertEquals("1.397 GiB", ValueFormat.bytes().format(1.5e9, Locale.US));
    }

    @ParameterizedTest
    @ValueSource(strings = {"°C", "%", "min", "m²", "€", "USD", "cm"})
    void someUnitsTakeNoPrefix(String unit) {
        assertThrows(IllegalArgumentException.class, () -> ValueFormat.si(unit));
    }

    @Test
    void powersOfTenAreRaised() {
        assertEquals(
                "0|10³|2 × 10⁴|-2,5 × 10⁻⁶",
                ticks(ValueFormat.powersOfTen(), Locale.GERMANY, 0, 1000, 20_000, -2.5e-6));
    }

    @Test
    void billionsBesideAUnitAreNotBytes() {
        assertEquals("3bn t", labels(ValueFormat.number().suffix(" t"), 3e9));
        assertEquals("$3B", labels(ValueFormat.currency("$"), 3e9));
    }

    @Test
    void millionsAreNotAbbreviatedBesideThousandsThatCannotBe() {
        assertEquals("900.000|1.000.000", ticks(ValueFormat.number(), Locale.GERMANY, 9e5, 1e6));
    }
}
