package dev.pergola.io.internal.cell;

import dev.pergola.io.NumberStyle;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them, in one style, and notes what kind of column they make. */
public final class NumberScanner implements CellParser {
    private static final long EXACT_LIMIT = 1L << 53;
    private static final double[] EXACT_POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final int LARGEST_EXPONENT = 100_000_000;

    private static final int SHORTEST_PHONE_NUMBER = 10;

    private final char decimalMark;
    private final char groupMark;
    private final NumberAffixes affixes;
    // Finds an extra unit that could be taken for part of the number, where Csv.write puts it.
    private final @Nullable Pattern oddUnit;

    private int at;
    private long mantissa;
    private boolean marked;
    private String lastUnit = "";

    private final Set<String> units = new TreeSet<>();
    private boolean sawBare;

    private boolean sawCode;
    private boolean sawInexactInteger;
    private boolean sawFraction;

    public NumberScanner(NumberStyle style) {
        this(style, "");
    }

    /** Also accepts one unit that is not a currency or percent. */
    public NumberScanner(NumberStyle style, String extraUnit) {
        this.decimalMark = style == NumberStyle.DECIMAL_POINT ? '.' : ',';
        this.groupMark = style == NumberStyle.DECIMAL_POINT ? ',' : '.';
        this.affixes = new NumberAffixes(extraUnit);
        this.oddUnit = extraUnit.isEmpty() || extraUnit.matches("[\\p{L}\\p{Sc}°][\\p{L}\\p{Sc}/²³]{0,11}")
                ? null
                : Pattern.compile("^([-(]?)\\D*?#| \\D*?#$".replace("#", Pattern.quote(CellStrings.trim(extraUnit))));
    }

    /** Returns the units seen, without the empty one. */
    public Set<String> units() {
        return units;
    }

    /** Returns whether a number other than zero had no unit. */
    public boolean sawBare() {
        return sawBare;
    }

    /** Returns whether the cells were codes that numbers would spoil: leading zeros, phone numbers, too many digits. */
    public boolean sawCodes() {
        return sawCode || (sawInexactInteger && !sawFraction);
    }

    /** Returns whether no number had a fraction or a unit. */
    public boolean sawOnlyCounts() {
        return !sawFraction && units.isEmpty();
    }

    @Override
    public boolean dependedOnStyle() {
        return marked;
    }

    @Override
    public double parsePlain(long decimal) {
        int places = PlainDecimal.places(decimal);
        marked = places > 0;
        if (marked && PlainDecimal.mark(decimal) != decimalMark) {
            return Double.NaN;
        }
        long digits = PlainDecimal.signedDigits(decimal);
        sawFraction |= marked;
        sawBare |= digits != 0;
        return digits / EXACT_POWERS[places];
    }

    @Override
    public double parse(CharSequence written) {
        CharSequence cell = oddUnit == null
                ? written
                : oddUnit.matcher(CellStrings.unguard(written.toString())).replaceFirst("$1");
        marked = false;
        int length = cell.length();
        int start = 0;
        while (start < length && CellStrings.digit(cell.charAt(start)) < 0) {
            start++;
        }
        if (start == length) {
            return length == 0 ? Double.NaN : affixes.readLoneDash(cell) ? withAffixes(0) : infinity(cell);
        }
        if (start > 0
                && peek(cell, start - 1) == decimalMark
                && !cell.toString().startsWith("kr.", start - 3)) {
            start--;
        }
        double magnitude = magnitude(cell, start);
        if (!Double.isFinite(magnitude) || !affixes.read(cell, start, at)) {
            return Double.NaN;
        }
        sawCode |= cell.charAt(0) == '+' && start == 1 && at == length && !marked && length > SHORTEST_PHONE_NUMBER;
        return withAffixes(magnitude);
    }

    private double withAffixes(double magnitude) {
        if (affixes.unit.isEmpty()) {
            sawBare |= magnitude != 0;
        } else if (!affixes.unit.equals(lastUnit)) {
            lastUnit = affixes.unit;
            units.add(lastUnit);
        }
        return affixes.negative ? 0.0 - magnitude : magnitude;
    }

    private double infinity(CharSequence cell) {
        int length = cell.length();
        int start = Character.isLetter(cell.charAt(0)) || length == 1 ? 0 : 1;
        boolean word =
                (length - start == 3 || length - start == 8) && CellStrings.isPrefixOf(cell, start, length, "infinity");
        boolean symbol = length - start == 1 && cell.charAt(start) == '∞';
        if (!(word || symbol) || !affixes.read(cell, start, length)) {
            return Double.NaN;
        }
        return affixes.negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Reads digits, groups, fraction and exponent, and leaves {@link #at} after them. */
    private double magnitude(CharSequence cell, int start) {
        at = start;
        mantissa = 0;
        int leading = digits(cell);
        boolean startsWithZero = leading > 0 && CellStrings.digit(cell.charAt(start)) == 0;
        if (leading == cell.length()) {
            sawCode |= startsWithZero && leading > 1;
        }
        sawInexactInteger |= mantissa > EXACT_LIMIT && at == cell.length() && start == (cell.charAt(0) == '-' ? 1 : 0);
        if (leading > 0 && leading <= 3 && !startsWithZero && !groups(cell)) {
            return Double.NaN;
        }
        boolean grouped = marked;
        int scale = 0;
        if (peek(cell, at) == decimalMark) {
            at++;
            marked = true;
            scale = -digits(cell);
            if (scale == 0 && decimalMark == ',') {
                return Double.NaN;
            }
            sawFraction = true;
        }
        int digitsEnd = at;
        scale += exponent(cell);
        if (grouped && at > digitsEnd) {
            // Nobody groups thousands before an exponent, so the mark in 3.177e+03 is a decimal one.
            return Double.NaN;
        }
        if (mantissa <= EXACT_LIMIT && Math.abs(scale) < EXACT_POWERS.length) {
            // Both operands are exact, so the one rounding is the right one.
            return scale < 0 ? mantissa / EXACT_POWERS[-scale] : mantissa * EXACT_POWERS[scale];
        }
        return roundedByJdk(cell, start, digitsEnd, scale);
    }

    /** Adds a run of digits to the mantissa, which stops growing once it is past exactness. Returns their count. */
    private int digits(CharSequence cell) {
        int length = cell.length();
        int end = at;
        long value = mantissa;
        for (; end < length; end++) {
            int digit = CellStrings.digit(cell.charAt(end));
            if (digit < 0) {
                break;
            }
            if (value <= EXACT_LIMIT) {
                value = value * 10 + digit;
            }
        }
        int count = end - at;
        at = end;
        mantissa = value;
        return count;
    }

    /** Reads groups of three digits; as in India, those before the last may have two if commas part them. */
    private boolean groups(CharSequence cell) {
        char mark = peek(cell, at);
        if (mark != groupMark && mark != '\'' && mark != '’' && (mark < ' ' || !CellStrings.isBlank(mark))) {
            return true;
        }
        int size = 3;
        while (peek(cell, at) == mark && CellStrings.digit(peek(cell, at + 1)) >= 0) {
            at++;
            marked |= mark == groupMark;
            size = digits(cell);
            if (size != 3 && (size != 2 || mark != ',')) {
                return false;
            }
        }
        return size == 3;
    }

    private int exponent(CharSequence cell) {
        if (peek(cell, at) != 'e' && peek(cell, at) != 'E') {
            return 0;
        }
        char sign = peek(cell, at + 1);
        boolean negative = sign == '-' || sign == '−';
        int exponent = 0;
        for (int i = at + (negative || sign == '+' ? 2 : 1); CellStrings.digit(peek(cell, i)) >= 0; i++) {
            exponent = Math.min(LARGEST_EXPONENT, exponent * 10 + CellStrings.digit(cell.charAt(i)));
            at = i + 1;
        }
        return negative ? -exponent : exponent;
    }

    private static double roundedByJdk(CharSequence cell, int start, int end, int scale) {
        StringBuilder plain = new StringBuilder(end - start + 8);
        for (int i = start; i < end; i++) {
            int digit = CellStrings.digit(cell.charAt(i));
            if (digit >= 0) {
                plain.append((char) ('0' + digit));
            }
        }
        return Double.parseDouble(plain.append('e').append(scale).toString());
    }

    /** Returns a character, with full-width ones as their ASCII twins; NUL past the end. */
    private static char peek(CharSequence cell, int index) {
        char c = index < cell.length() ? cell.charAt(index) : '\0';
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }
}
