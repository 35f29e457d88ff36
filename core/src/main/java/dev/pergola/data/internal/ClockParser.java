package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Kind;
import dev.pergola.data.internal.Coercion.Trust;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads times of day and durations as seconds. */
final class ClockParser {
    static final double DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile(
            "(-)?(?:(\\d{1,5}) days?,? )?(\\d{1,6})(?::([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?)?(?: ?([ap])\\.? ?m\\.?)?");
    private static final String WORDS = "1h 2m";
    private static final String AMOUNT = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern IN_WORDS = Pattern.compile("(-)?"
            + part("w|wks?|weeks?") + part("d|days?") + part("h|hrs?|hours?|std") + part("m|mins?|minutes?")
            + part("s|secs?|seconds?|sek") + part("ms") + part("[µμu]s") + part("ns"));
    private static final Pattern ISO =
            Pattern.compile("(-)?p(?:#w)?(?:#d)?(?:t(?:#h)?(?:#m)?(?:#s)?)?".replace("#", AMOUNT));
    private static final double[] SECONDS_OF_PART = {7 * DAY, DAY, 3600, 60, 1, 1e-3, 1e-6, 1e-9};

    private static final double[] DAYS_OF_TERM = {1, 7, 30.5, 366};
    private static final Pattern NAMES_RATIO = names("ratio|scale|score|odds|verse|dilution|aspect|result");
    private static final Pattern NAMES_HOURS = names("hours|hrs|hh?:mm|worked|overtime|sleep|slept|flight|stunden");
    private static final Pattern NAMES_WORK = names("logged|billable|billed|timesheet|arbeitszeit|heures|horas|uren");
    private static final Pattern NAMES_MINUTES = names("laps?|pace|split|handle|handling|chip|net|mm?:ss|mins|minutes");
    private static final Pattern NAMES_DURATION =
            names("durations?|took|elapsed|length|runtime|wait|waiting|spent|delay"
                    + "|winning|fastest|dauer|laufzeit|siegerzeit|durée|duración");
    private static final Pattern NAMES_RESULT = names("race|marathon|gun|finish|best|record|total|average|avg|mean");
    private static final Pattern TERM =
            Pattern.compile("(?i)(\\d{1,3}(?= ?[dwy])|(?:[1-9]|1[0128]|24|36)(?= ?m)) ?([dwmy])");
    private static final Pattern NAMES_CLOCK =
            names("start|end|begin|arrival|departure|clock|day|at|sunrise|sunset|opens|closes|uhrzeit|beginn|ende");

    /** A time as written. Without seconds, its two parts may be hours and minutes, or minutes and seconds. */
    private record Clock(
            double seconds, boolean twoParts, boolean padded, boolean ofDay, boolean elapsed, boolean inMinutes) {}

    private ClockParser() {}

    private static String part(String names) {
        return "(?:" + AMOUNT + " ?(?:" + names + ")(?!\\p{L}),? ?)?";
    }

    private static Pattern names(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }

    static boolean startsWithClock(DistinctCells cells) {
        return cells.startsWith(CLOCK) || cells.startsWith(IN_WORDS);
    }

    /** Reads 8:00 AM, 09:05:07 and 26:10:00. */
    static Optional<Coercion> readClocks(DistinctCells cells) {
        return cells.parse(ClockParser::clock).flatMap(clocks -> coercion(cells, clocks));
    }

    /** Reads 1h 23m and PT45M. */
    static Optional<Coercion> readWords(DistinctCells cells) {
        // Among days and weeks, 1m and 3m are months.
        boolean terms = cells.parse(text ->
                        Double.isNaN(term(text)) && !text.matches("\\d+h") ? null : text.substring(text.length() - 1))
                .filter(units -> String.join("", units).matches("h*[dw]+m+|(?=.*[dw])(?=.*m)[^h]*"))
                .isPresent();
        return cells.parse(ClockParser::inWords)
                .filter(seconds -> !terms || isInWords(cells))
                .map(seconds -> new Coercion(
                        Kind.DURATIONS,
                        ColumnMetadata.NONE
                                .withSpelling(WORDS)
                                .on(ContinuousColumn.of(cells.name(), cells.values(seconds::get))
                                        .withDuration()),
                        Trust.DRAWN));
    }

    /** Returns whether the cells are some rows of a column of durations, in which 5m is no length. */
    static boolean isInWords(DistinctCells cells) {
        return cells.spelling().equals(WORDS);
    }

    /** Returns about how many days a term such as 1w, 3m or 2y has; NaN for other text. */
    static double term(String label) {
        Matcher match = TERM.matcher(label);
        return match.matches()
                ? amount(match, 1) * DAYS_OF_TERM["dwmy".indexOf(match.group(2).toLowerCase(Locale.ROOT))]
                : Double.NaN;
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
        boolean namesMinutes = NAMES_MINUTES.matcher(name).find();
        boolean namesClock = NAMES_CLOCK.matcher(name).find();
        boolean namesDuration =
                inHours || namesMinutes || NAMES_DURATION.matcher(name).find();
        // Some rows of a column are read as all of them were.
        String spelling = cells.spelling();
        if (!spelling.contains(":")) {
            boolean isClock =
                    ofDay || !(elapsed || namesDuration || (!allTwoParts && !namesClock && areBrief(clocks, name)));
            // Timetables pass 24:00, but one cell such as 0:58.2 shows that the others are minutes too.
            boolean hours = (inHours || NAMES_WORK.matcher(name).find() || (namesClock && !namesDuration))
                    && clocks.stream().noneMatch(Clock::inMinutes);
            spelling = isClock ? "hh:mm" : hours ? "h:mm" : "m:ss";
        }
        boolean inMinutes = spelling.equals("m:ss");
        ContinuousColumn seconds = ContinuousColumn.of(
                cells.name(),
                cells.values(cell -> clocks.get(cell).seconds / (inMinutes && clocks.get(cell).twoParts ? 60 : 1)));
        ColumnMetadata metadata = ColumnMetadata.NONE.withSpelling(spelling);
        if (spelling.equals("hh:mm")) {
            return Optional.of(new Coercion(
                    Kind.TIMES_OF_DAY,
                    metadata.on(seconds.withTimeOfDay()),
                    trust == Trust.DRAWN && passesMidnight(seconds.values()) ? Trust.ORDERS : trust));
        }
        return Optional.of(new Coercion(
                inMinutes && allTwoParts && !namesMinutes ? Kind.MINUTES_OR_HOURS : Kind.DURATIONS,
                metadata.on(seconds.withDuration()),
                trust));
    }

    /** Times that are all under 6:00:00 are durations, unless they are padded and in order as the stamps of a log are. */
    private static boolean areBrief(List<Clock> clocks, String name) {
        List<Clock> full = clocks.stream().filter(clock -> !clock.twoParts).toList();
        boolean wanders = IntStream.range(1, full.size())
                                .mapToDouble(i -> Math.signum(full.get(i).seconds - full.get(i - 1).seconds))
                                .distinct()
                                .count()
                        > 1
                && full.stream().anyMatch(clock -> clock.seconds % 60 != 0);
        return full.stream().allMatch(clock -> clock.seconds < 6 * 3600)
                && (wanders
                        || NAMES_RESULT.matcher(name).find()
                        || full.stream().noneMatch(Clock::padded));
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
            return new Clock(
                    sign * (first * 60 + amount(match, 4) + amount(match, 6)), false, false, false, true, true);
        }
        double seconds =
                amount(match, 2) * DAY + first * 3600 + amount(match, 4) * 60 + amount(match, 5) + amount(match, 6);
        return new Clock(
                sign * seconds,
                twoParts && match.group(2) == null,
                match.group(3).length() == 2,
                half != null,
                elapsed || seconds > DAY,
                false);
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
