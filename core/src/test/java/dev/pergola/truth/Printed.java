package dev.pergola.truth;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as a reader of US English takes it from a label, with the worth of its last digit. */
record Printed(double value, double lastDigit) {
    private static final Pattern NUMBER =
            Pattern.compile("\\+?([-−]?)\\$?([\\d,]+)(?:\\.(\\d+))?(?:[eE]([-−+]?\\d+))?([KMBT]?)%?");

    static Optional<Printed> read(String label) {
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
    boolean standsFor(double number) {
        return Math.abs(value - number) <= 0.5001 * lastDigit && (value == 0) == (number == 0);
    }
}
