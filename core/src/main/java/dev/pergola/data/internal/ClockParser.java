package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Trust;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times of day and durations as seconds. */
final class ClockParser {
    static final double DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile(
            "(-)?(?:(\\d{1,5}) days?,? )?(\\d{1,6})(?::([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?)?(?: ?([ap])\\.? ?m\\.?)?");
    private static final String AMOUNT = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern IN_WORDS = Pattern.compile("(-)?"
            + part("w|wks?|weeks?") + part("d|days?") + part("h|hrs?|hours?|std") + part("m|mins?|minutes?")
            + part("s|secs?|seconds?|sek") + part("ms"));
    private static final Pattern ISO =
            Pattern.compile("(-)?p(?:#w)?(?:#d)?(?:t(?:#h)?(?:#m)?(?:#s)?)?".replace("#", AMOUNT));
    private static final double[] SECONDS_OF_PART = {7 * DAY, DAY, 3600, 60, 1, 0.001};

    private static final Pattern NAMES_RATIO = names("ratio|scale|score|odds|verse|dilution|aspect|result");
    private static final Pattern NAMES_HOURS = names("hours|hrs|hh?:mm|worked|overtime|sleep|slept|flight|stunden");
    private static final Pattern NAMES_DURATION = names("durations?|took|elapsed|length|laps?|pace|split|runtime|wait"
            + "|waiting|spent|delay|handle|handling|chip|net|mm?:ss|dauer|durée|duración");
    private static final Pattern NAMES_CLOCK =
            names("start|end|begin|arrival|departure|clock|day|at|sunrise|sunset|opens|closes|uhrzeit|beginn|ende");

    /** A time as written. Without seconds, its two parts may be hours and minutes, or minutes and seconds. */
    private record Clock(double seconds, boolean twoParts, boolean padded, boolean ofDay, boolean elapsed) {}

    private ClockParser() {}

    private static String part(String names) {
        return "(?:" + AMOUNT + " ?(?:" + names + ")(?!\\p{L}),? ?)?";
    }

    private static Pattern names(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    /** Reads 8:00 AM, 09:05:07 and 26:10:00. */
    static Optional<Coercion> readClocks(DistinctCells cells) {
        return cells.parse(ClockParser::clock).flatMap(clocks -> coercion(cells, clocks));
    }

    /** Reads 1h 23m and PT45M. */
    static Optional<Coercion> readWords(DistinctCells cells) {
        return cells.parse(ClockParser::inWords)
                .map(seconds -> durations(cells, cells.values(seconds::get), Trust.DRAWN));
    }

    private static Optional<Coercion> coercion(DistinctCells cells, List<Clock> clocks) {
        String name = cells.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        boolean ofDay = clocks.stream().anyMatch(Clock::ofDay);
        boolean elapsed = clocks.stream().anyMatch(Clock::elapsed);
        if (ofDay && elapsed) {
            return Optional.empty();
        }
        boolean allTwoParts = clocks.stream().allMatch(Clock::twoParts);
        Trust trust = allTwoParts && !ofDay && NAMES_RATIO.matcher(name).find() ? Trust.ASKED : Trust.DRAWN;
        boolean inHours = NAMES_HOURS.matcher(name).find();
        boolean namesClock = NAMES_CLOCK.matcher(name).find();
        boolean namesDuration = inHours || NAMES_DURATION.matcher(name).find();
        // Unpadded values that are all under 6:00:00 are more likely durations than times of day.
        boolean brief = !allTwoParts
                && !namesClock
                && clocks.stream().noneMatch(clock -> !clock.twoParts && (clock.padded || clock.seconds >= 6 * 3600));
        if (ofDay || !(elapsed || namesDuration || brief)) {
            Values seconds = cells.values(cell -> clocks.get(cell).seconds);
            return Optional.of(new Coercion(
                    Coercion.Kind.TIMES_OF_DAY,
                    ContinuousColumn.of(cells.name(), seconds).withTimeOfDay(),
                    trust == Trust.DRAWN && passesMidnight(seconds) ? Trust.ORDERS : trust));
        }
        // Two parts are h:mm if the column is in hours or named like a clock (timetables pass 24:00), else m:ss.
        double perTwoParts = inHours || (namesClock && !namesDuration) ? 1 : 60;
        return Optional.of(durations(
                cells,
                cells.values(cell -> clocks.get(cell).seconds / (clocks.get(cell).twoParts ? perTwoParts : 1)),
                trust));
    }

    /** Returns whether the rows run through one night, or through the same night again for each series. */
    private static boolean passesMidnight(Values seconds) {
        int size = seconds.size();
        double start = seconds.get(0);
        double reached = 0;
        double farthest = 0;
        for (int row = 1; row < size; row++) {
            double since = (seconds.get(row) - start + DAY) % DAY;
            if (since != 0 && !(since >= reached && since - reached <= DAY / 4)) {
                return false;
            }
            reached = since;
            farthest = Math.max(farthest, since);
        }
        return reached == farthest && seconds.get(size - 1) < start;
    }

    private static Coercion durations(DistinctCells cells, Values seconds, Trust trust) {
        return new Coercion(
                Coercion.Kind.DURATIONS,
                ContinuousColumn.of(cells.name(), seconds).withDuration(),
                trust);
    }

    private static @Nullable Clock clock(String text) {
        Matcher match = CLOCK.matcher(text.toLowerCase(Locale.ROOT));
        if (!match.matches() || (match.group(4) == null && match.group(7) == null)) {
            return null;
        }
        double first = amount(match, 3);
        double sign = match.group(1) == null ? 1 : -1;
        boolean twoParts = match.group(5) == null;
        boolean elapsed = sign < 0 || match.group(2) != null;
        String half = match.group(7);
        if (half != null) {
            if (first > 12 || elapsed) {
                return null;
            }
            first = first % 12 + (half.equals("p") ? 12 : 0);
        } else if (twoParts && match.group(6) != null) {
            return new Clock(sign * (first * 60 + amount(match, 4) + amount(match, 6)), false, false, false, true);
        }
        double seconds =
                amount(match, 2) * DAY + first * 3600 + amount(match, 4) * 60 + amount(match, 5) + amount(match, 6);
        return new Clock(
                sign * seconds,
                twoParts && match.group(2) == null,
                match.group(3).length() == 2,
                half != null,
                elapsed || seconds > DAY);
    }

    private static @Nullable Double inWords(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        boolean iso = lower.startsWith("p") || lower.startsWith("-p");
        // In capitals, 3M and 2D are more likely months and names.
        Matcher match = iso ? ISO.matcher(lower) : IN_WORDS.matcher(text.matches("[\\d.]+[A-Z]") ? text : lower);
        if (!match.matches() || lower.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        double seconds = 0;
        for (int group = 2; group <= match.groupCount(); group++) {
            seconds += amount(match, group) * SECONDS_OF_PART[group - 2];
        }
        return match.group(1) == null ? seconds : -seconds;
    }

    private static double amount(Matcher match, int group) {
        return match.start(group) < 0
                ? 0
                : Double.parseDouble(match.group(group).replace(',', '.'));
    }
}
