package dev.pergola.truth;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as a reader of US English takes it from a label, with the worth of its last digit. */
public record Printed(double value, double lastDigit) {
    private static final Pattern NUMBER =
            Pattern.compile("\\+?([-−]?)\\$?([\\d,]+)(?:\\.(\\d+))?(?:[eE]([-−+]?\\d+))?([KMBT]?)%?");

    private static final Pattern WITH_UNIT = Pattern.compile("(.+) (?:([KMGTPE]i)B|([nµmkMGTPE]?)[BsAW]|(min|h|d))");
    private static final Pattern POWER = Pattern.compile("([-−]?)(?:(.+) × )?10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)");

    /** Reads a label. One with a unit is given in bytes, seconds, amperes or watts. */
    public static Optional<Printed> read(String label) {
        Matcher unit = WITH_UNIT.matcher(label.strip());
        if (unit.matches()) {
            double size = unit.group(2) != null
                    ? Math.pow(1024, 1 + "KMGTPE".indexOf(unit.group(2).charAt(0)))
                    : unit.group(4) != null
                            ? Map.of("min", 60, "h", 3600, "d", 86_400).get(unit.group(4))
                            : Math.pow(
                                    1000,
                                    List.of("n", "µ", "m", "", "k", "M", "G", "T", "P", "E")
                                                    .indexOf(unit.group(3))
                                            - 3);
            return read(unit.group(1)).map(number -> new Printed(number.value * size, number.lastDigit * size));
        }
        Matcher power = POWER.matcher(label.strip());
        if (power.matches()) {
            return read(power.group(1) + Objects.requireNonNullElse(power.group(2), "1") + "e"
                    + Normalizer.normalize(power.group(3), Normalizer.Form.NFKC));
        }
        Matcher parts = NUMBER.matcher(label.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String decimals = parts.group(3) == null ? "" : parts.group(3);
        int exponent =
                (parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4).replace('−', '-')))
                        + (parts.group(5).isEmpty() ? 0 : 3 + 3 * "KMBT".indexOf(parts.group(5)))
                        - decimals.length();
        double size = Double.parseDouble(parts.group(2).replace(",", "") + decimals + "E" + exponent);
        return Optional.of(new Printed(parts.group(1).isEmpty() ? size : -size, Math.pow(10, exponent)));
    }

    /** A label is true if it is the number rounded to the digits shown, and reads zero only for zero. */
    public boolean standsFor(double number) {
        return Math.abs(value - number) <= 0.5001 * lastDigit && (value == 0) == (number == 0);
    }
}
