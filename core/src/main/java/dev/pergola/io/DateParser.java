package dev.pergola.io;

/** Turns cells into epoch milliseconds, counting wall-clock times as if in UTC. */
abstract class DateParser implements CellParser {
    static final long MILLIS_PER_DAY = 86_400_000;

    /** How many cells were moments in time. */
    int instants;

    /** How many cells had a year of two digits, whose century was guessed. */
    int shortYears;

    /** How many cells were like {@code 2011-12}, which may be a month or a span of two years. */
    int yearSpans;
}
