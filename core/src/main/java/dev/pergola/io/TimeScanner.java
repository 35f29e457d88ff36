package dev.pergola.io;

import java.util.List;

/** Reads the time of day and the offset that may follow a date. */
final class TimeScanner {
    static final long INVALID = Long.MIN_VALUE;

    private static final List<String> HALF_DAYS = List.of("am", "pm");
    private static final List<String> UTC_NAMES = List.of("utc", "gmt");
    private static final long MILLIS_PER_MINUTE = 60_000;

    private final TextCursor in;

    /** Whether the last time had an offset from UTC. */
    boolean hadOffset;

    TimeScanner(TextCursor in) {
        this.in = in;
    }

    /** Reads the rest of the cell as milliseconds after the date's midnight, less any offset; else {@link #INVALID}. */
    long read() {
        hadOffset = false;
        if (in.atEnd()) {
            return 0;
        }
        boolean parted = in.take('T') || in.take(',');
        if (!in.skipSpaces() && !parted) {
            return INVALID;
        }
        int hour = in.number();
        int minute = in.take(':') ? twoDigitsUnder(60) : -1;
        int millis = in.take(':') ? secondsAsMillis() : 0;
        in.skipSpaces();
        int half = in.word(HALF_DAYS, 2);
        boolean endOfDay = hour == 24 && minute == 0 && millis == 0;
        boolean hourFits = half >= 0 ? hour >= 1 && hour <= 12 : (hour >= 0 && hour < 24) || endOfDay;
        if (!hourFits || minute < 0 || millis < 0) {
            return INVALID;
        }
        in.skipSpaces();
        long offset = in.atEnd() ? 0 : offsetMinutes();
        if (offset == INVALID || !in.atEnd()) {
            return INVALID;
        }
        int hourOfDay = half >= 0 ? hour % 12 + 12 * half : hour;
        return (hourOfDay * 60L + minute - offset) * MILLIS_PER_MINUTE + millis;
    }

    private int secondsAsMillis() {
        int seconds = twoDigitsUnder(60);
        if (seconds < 0 || !(in.take('.') || in.take(','))) {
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
        if ((in.take('Z') || in.word(UTC_NAMES, 3) >= 0) && in.atEnd()) {
            return 0;
        }
        boolean behind = in.take('-') || in.take('−');
        if (!behind && !in.take('+')) {
            return INVALID;
        }
        int hours = in.number();
        int minutes = 0;
        if (in.digitCount == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (in.take(':')) {
            minutes = twoDigitsUnder(60);
        }
        if (hours < 0 || hours > 18 || minutes < 0 || minutes >= 60) {
            return INVALID;
        }
        return (behind ? -1 : 1) * (hours * 60L + minutes);
    }

    private int twoDigitsUnder(int limit) {
        int value = in.number();
        return in.digitCount == 2 && value < limit ? value : -1;
    }
}
