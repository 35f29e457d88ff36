package dev.pergola.io.internal.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites dates whose parts are packed together or out of order, so that {@link DateScanner} can read them. */
public final class DateSpellings {
    private static final Pattern PACKED_ISO = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)(.*)");
    private static final Pattern PACKED_DAY =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[ T](\\d\\d?:\\d\\d.*)");
    private static final Pattern WHOLE_HOUR = Pattern.compile("([^:]{8,24} \\d\\d?) ?([AaPp][Mm])");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\w{3} \\w{3} +\\d+) (\\d+:.*) (\\d{4})");
    private static final Pattern CLOCK_FIRST = Pattern.compile(
            "(\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d++)?)?(?: ?[AaPp][Mm])?(?: (?:UTC|GMT|[A-Z]{1,2}[SDE]T))?),? (?:on |- )?([^:]++)");
    private static final Pattern DOTTED_MONTH = Pattern.compile("(0?[1-9]|1[0-2])\\.((?:19|20)\\d\\d)");
    private static final Pattern DOTTED_YEAR = Pattern.compile("((?:19|20)\\d\\d)\\.(0[1-9]|1[0-2])");
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[ -]?Q([1-4])|Q([1-4])[ -](\\d{4})");
    private static final Pattern NUMBERED_MONTH = Pattern.compile("(\\d{4})[ -]?M(\\d\\d)");
    private static final Pattern MONTH_AND_SHORT_YEAR = Pattern.compile("(\\p{L}{3,9}\\.?)[ -](\\d\\d)");
    private static final int SHORTEST = "9:30 1/1/24".length();

    private DateSpellings() {}

    /** Rewrites {@code 20240131T093000Z}, {@code 09:30 31 Jan 2024} and {@code Wed Jan 31 09:30:00 UTC 2024}; null for anything else. */
    static @Nullable String plain(CharSequence cell) {
        if (cell.length() < SHORTEST) {
            return null;
        }
        if (cell.charAt(1) == ':' || cell.charAt(2) == ':') {
            // A date that starts with a clock again would be rewritten for ever, so the pattern has no colon there.
            return rewritten(cell, CLOCK_FIRST, "$2 $1");
        }
        if (cell.charAt(8) == 'T'
                || (cell.charAt(8) == ' '
                        && CellStrings.digit(cell.charAt(4)) >= 0
                        && CellStrings.digit(cell.charAt(6)) >= 0)) {
            String packed = rewritten(cell, PACKED_ISO, "$1-$2-$3T$4:$5:$6$7");
            return packed != null ? packed : rewritten(cell, PACKED_DAY, "$1-$2-$3 $4");
        }
        if (Character.toLowerCase(cell.charAt(cell.length() - 1)) == 'm') {
            return rewritten(cell, WHOLE_HOUR, "$1:00 $2");
        }
        return cell.charAt(3) == ' ' && cell.charAt(7) == ' ' ? rewritten(cell, YEAR_LAST, "$1 $3 $2") : null;
    }

    /** Rewrites {@code 2024-Q1}, {@code 2024M01} and {@code Jan-24} as their first day; null for anything else. */
    static @Nullable String period(CharSequence cell) {
        Matcher quarter = QUARTER.matcher(cell);
        if (quarter.matches()) {
            boolean yearFirst = quarter.group(1) != null;
            int month = 3 * Integer.parseInt(quarter.group(yearFirst ? 2 : 3)) - 2;
            return quarter.group(yearFirst ? 1 : 4) + "-" + month + "-1";
        }
        String month = rewritten(cell, NUMBERED_MONTH, "$1-$2-1");
        return month != null ? month : rewritten(cell, MONTH_AND_SHORT_YEAR, "$1 1 $2");
    }

    /** Rewrites {@code 10.2023} and {@code 2023.10}, which may as well be decimals, as their first day; else null. */
    public static @Nullable String dottedMonth(CharSequence cell) {
        String month = rewritten(cell, DOTTED_MONTH, "$2-$1-1");
        return month != null ? month : rewritten(cell, DOTTED_YEAR, "$1-$2-1");
    }

    private static @Nullable String rewritten(CharSequence cell, Pattern pattern, String replacement) {
        Matcher matcher = pattern.matcher(cell);
        return matcher.matches() ? matcher.replaceFirst(replacement) : null;
    }
}
