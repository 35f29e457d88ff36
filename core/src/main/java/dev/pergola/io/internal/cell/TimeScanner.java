package dev.pergola.io.internal.cell;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the time of day and the offset that may follow a date. */
final class TimeScanner {
    static final long INVALID = Long.MIN_VALUE;

    // Before and after noon, by turns.
    private static final List<String> HALF_DAYS = List.of("am pm vorm nachm πμ μμ 午前 午後 上午 下午 오전 오후".split(" "));
    private static final Pattern JAVA_ZONE = Pattern.compile("(?s)\\[.*]");
    private static final Pattern BRACKETED_ZONE = Pattern.compile(JAVA_ZONE + "|\\(.*\\)");
    private static final Pattern ANY_ZONE =
            Pattern.compile(BRACKETED_ZONE + "|([A-Z]{3,5}|[-+]\\d{2,4})( m=[-+][\\d.]++)?");
    private static final long MILLIS_PER_MINUTE = 60_000;

    private final TextCursor in;
    private boolean hadDigitsOfOffset;

    /** Whether the last time had an offset from UTC. */
    boolean hadOffset;

    /** That offset, in minutes. */
    long offset;

    TimeScanner(TextCursor in) {
        this.in = in;
    }

    /** Reads the rest of the cell as milliseconds after the date's midnight, less any offset; else {@link #INVALID}. */
    long read() {
        hadOffset = false;
        hadDigitsOfOffset = false;
        if (in.atEnd()) {
            return 0;
        }
        boolean parted = in.take('T') || (in.peek() != ' ' && in.takeAny(",_:"));
        if (!in.skipSpaces() && !parted) {
            return INVALID;
        }
        if (in.peek() > '9' && (in.take('@') || in.take("at ") || in.take("um ") || in.take("à "))) {
            in.skipSpaces();
        }
        int half = halfDay();
        int hour = in.number();
        // With a mark other than a colon, only the seconds tell a time from a range or a decimal.
        char mark = in.peek();
        int minute = in.take(':') || in.takeAny("-.") ? twoDigitsUnder60() : -1;
        int millis = in.take(mark) ? secondsAsMillis() : mark == ':' ? 0 : -1;
        in.skipSpaces();
        half = half < 0 ? halfDay() : half;
        boolean endOfDay = hour == 24 && minute == 0 && millis == 0;
        boolean hourFits = half >= 0 ? hour >= 1 && hour <= 12 : (hour >= 0 && hour < 24) || endOfDay;
        if (!hourFits || minute < 0 || millis < 0) {
            return INVALID;
        }
        in.skipSpaces();
        offset = in.atEnd() ? 0 : offsetMinutes();
        in.skipSpaces();
        skipNameOfZone();
        if (offset == INVALID || !in.atEnd()) {
            return INVALID;
        }
        int hourOfDay = half >= 0 ? hour % 12 + 12 * half : hour;
        return (hourOfDay * 60L + minute - offset) * MILLIS_PER_MINUTE + millis;
    }

    /** After an offset, Java names the zone in square brackets, JavaScript in round ones, and Go in none. */
    private void skipNameOfZone() {
        if (!in.atEnd()) {
            in.skipRest(hadDigitsOfOffset ? ANY_ZONE : hadOffset ? BRACKETED_ZONE : JAVA_ZONE);
        }
    }

    /** Reads am as 0 and pm as 1; -1 if neither comes next. */
    private int halfDay() {
        for (int i = 0; in.peek() >= 'A' && in.peek() != 'Z' && i < HALF_DAYS.size(); i++) {
            if (in.takeAbbreviation(HALF_DAYS.get(i))) {
                return i % 2;
            }
        }
        return -1;
    }

    private int secondsAsMillis() {
        int seconds = twoDigitsUnder60();
        if (seconds < 0 || !(in.take('.') || in.take(',') || in.take(':'))) {
            return seconds * 1000;
        }
        long fraction = in.number() * 1000L;
        for (int i = 0; i < in.digitCount; i++) {
            fraction /= 10;
        }
        return fraction < 0 ? -1 : seconds * 1000 + (int) fraction;
    }

    private long offsetMinutes() {
        hadOffset = true;
        if (in.take('Z')) {
            return 0;
        }
        if (in.peek() >= 'A' && in.peek() <= 'z') {
            long zone = hoursAhead(in.letters().toUpperCase(Locale.ROOT));
            // An offset may follow UTC or GMT.
            if (zone != 0 || in.atEnd()) {
                return zone == INVALID ? INVALID : zone * 60;
            }
        }
        boolean behind = in.take('-') || in.take('−');
        if (!behind && !in.take('+')) {
            return INVALID;
        }
        hadDigitsOfOffset = true;
        int hours = in.number();
        int minutes = 0;
        if (in.digitCount == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (in.take(':')) {
            minutes = twoDigitsUnder60();
        }
        if (hours < 0 || hours * 60L + minutes > 18 * 60 || minutes < 0 || minutes >= 60) {
            return INVALID;
        }
        return (behind ? -1 : 1) * (hours * 60L + minutes);
    }

    /** CST is American and BST British; names with no usual meaning, such as IST, are left out. */
    private static long hoursAhead(String zone) {
        return switch (zone) {
            case "HST" -> -10;
            case "AKST" -> -9;
            case "PST", "AKDT" -> -8;
            case "MST", "PDT" -> -7;
            case "CST", "MDT" -> -6;
            case "EST", "CDT" -> -5;
            case "EDT" -> -4;
            case "UTC", "GMT", "WET" -> 0;
            case "CET", "MEZ", "BST", "WEST" -> 1;
            case "CEST", "MESZ", "EET" -> 2;
            case "EEST" -> 3;
            case "JST", "KST" -> 9;
            case "AEST" -> 10;
            case "AEDT" -> 11;
            case "NZST" -> 12;
            case "NZDT" -> 13;
            default -> INVALID;
        };
    }

    private int twoDigitsUnder60() {
        int value = in.number();
        return in.digitCount == 2 && value < 60 ? value : -1;
    }
}
