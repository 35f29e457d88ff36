package dev.pergola.io.internal.cell;

import java.util.Set;
import java.util.regex.Pattern;

/** Reads what stands before and after a number's digits: a sign, accountants' brackets, and a unit. */
public final class NumberAffixes {
    public static final String PERCENT = "%";

    private static final int LONGEST_UNIT = 12;
    private static final Pattern CURRENCY_SIGN = Pattern.compile("[A-Z]{0,2}\\p{Sc}");
    private static final Set<String> CURRENCY_WORDS = Set.of(
            "USD", "EUR", "GBP", "JPY", "CNY", "CHF", "CAD", "AUD", "NZD", "INR", "SEK", "NOK", "DKK", "PLN", "CZK",
            "HUF", "BRL", "MXN", "ZAR", "KRW", "SGD", "HKD", "kr", "kr.", "zł", "Kč", "円", "元");

    private final String extraUnit;
    private String lastUnit = "";
    private boolean lastUnitAllowed;
    private int signs;
    private int opened;
    private int closed;

    boolean negative;
    String unit = "";

    /** Allows currencies, the percent sign, and one more unit unless that is empty. */
    NumberAffixes(String extraUnit) {
        this.extraUnit = extraUnit;
    }

    public static boolean isCurrency(String unit) {
        return CURRENCY_WORDS.contains(unit) || CURRENCY_SIGN.matcher(unit).matches();
    }

    /** Returns whether what surrounds the digits from {@code start} to {@code end} belongs to a number. */
    boolean read(CharSequence cell, int start, int end) {
        negative = false;
        unit = "";
        if (start == 0 && end == cell.length()) {
            return true;
        }
        signs = 0;
        opened = 0;
        closed = 0;
        if (!readSide(cell, 0, start) || closed > 0) {
            return false;
        }
        int openedBefore = opened;
        int signsBefore = signs;
        return readSide(cell, end, cell.length())
                && opened == openedBefore
                && opened == closed
                && signs + opened <= 1
                // "45-" is negative, but "4+" is a category.
                && (signs == signsBefore || negative);
    }

    /** Returns whether a cell is a currency and a dash, which is how a spreadsheet's accounting format shows zero. */
    boolean readLoneDash(CharSequence cell) {
        int length = cell.length();
        return (cell.charAt(0) == '-' || cell.charAt(length - 1) == '-')
                && read(cell, length, length)
                && isCurrency(unit);
    }

    private boolean readSide(CharSequence cell, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && readMark(cell.charAt(start))) {
            start++;
        }
        while (start < end && readMark(cell.charAt(end - 1))) {
            end--;
        }
        return start == end || (unit.isEmpty() && end - start <= LONGEST_UNIT && readUnit(cell, start, end));
    }

    private boolean readMark(char c) {
        switch (c) {
            case '-', '−', '–', '－' -> {
                signs++;
                negative = true;
            }
            case '+' -> signs++;
            case '(' -> {
                opened++;
                negative = true;
            }
            case ')' -> closed++;
            default -> {
                return CellStrings.isBlank(c);
            }
        }
        return true;
    }

    private boolean readUnit(CharSequence cell, int start, int end) {
        if (!isLastUnit(cell, start, end)) {
            lastUnit = cell.subSequence(start, end).toString();
            lastUnitAllowed = lastUnit.equals(PERCENT) || lastUnit.equals(extraUnit) || isCurrency(lastUnit);
        }
        unit = lastUnit;
        return lastUnitAllowed;
    }

    private boolean isLastUnit(CharSequence cell, int start, int end) {
        boolean same = end - start == lastUnit.length();
        for (int i = start; same && i < end; i++) {
            same = cell.charAt(i) == lastUnit.charAt(i - start);
        }
        return same;
    }
}
