package dev.pergola.io.internal.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the time of day and the offset that may follow a date. */
final class TimeScanner {
    static final long INVALID = Long.MIN_VALUE;

    // Before and after noon, by turns.
    private static final List<String> HALF_DAYS = List.of("am pm vorm nachm πμ μμ 午前 午後 上午 下午 오전 오후".split(" "));
    // Hours ahead of UTC. CST is American and BST British; names with no usual meaning, such as IST, are left out.
    private static final Map<String, Integer> ZONES = zones(Map.ofEntries(
            Map.entry(-10, "HST"),
            Map.entry(-9, "AKST"),
            Map.entry(-8, "PST AKDT"),
            Map.entry(-7, "MST PDT"),
            Map.entry(-6, "CST MDT"),
            Map.entry(-5, "EST CDT"),
            Map.entry(-4, "EDT"),
            Map.entry(0, "UTC GMT WET"),
            Map.entry(1, "CET MEZ BST WEST"),
            Map.entry(2, "CEST MESZ EET"),
            Map.entry(3, "EEST"),
            Map.entry(9, "JST KST"),
            Map.entry(10, "AEST"),
            Map.entry(11, "AEDT"),
            Map.entry(12, "NZST"),
            Map.entry(13, "NZDT")));
    private static final Pattern GO_ZONE = Pattern.compile("([A-Z]{3,5}|[-+]\\d{2,4})( m=[-+][\\d.]++)?");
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

    private static Map<String, Integer> zones(Map<Integer, String> namesByHours) {
        Map<String, Integer> zones = new HashMap<>();
        namesByHours.forEach((hours, names) -> List.of(names.split(" ", -1)).forEach(name -> zones.put(name, hours)));
        return zones;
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
        int minute = in.take(':') || in.takeAny("-.") ? twoDigitsUnder(60) : -1;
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
        in.skipBrackets('[', ']');
        if (hadOffset) {
            in.skipBrackets('(', ')');
        }
        if (hadDigitsOfOffset && !in.atEnd()) {
            in.skipRest(GO_ZONE);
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
        int seconds = twoDigitsUnder(60);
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
            Integer zone = ZONES.get(in.letters().toUpperCase(Locale.ROOT));
            if (zone == null) {
                return INVALID;
            }
            // An offset may follow UTC or GMT.
            if (zone != 0 || in.atEnd()) {
                return zone * 60L;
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
            minutes = twoDigitsUnder(60);
        }
        if (hours < 0 || hours * 60L + minutes > 18 * 60 || minutes < 0 || minutes >= 60) {
            return INVALID;
        }
        return (behind ? -1 : 1) * (hours * 60L + minutes);
    }

    private int twoDigitsUnder(int limit) {
        int value = in.number();
        return in.digitCount == 2 && value < limit ? value : -1;
    }
}
