package dev.pergola.io.internal.cell;

/** Turns cells into epoch milliseconds, counting wall-clock times as if in UTC. */
public abstract class DateParser implements CellParser {
    static final long MILLIS_PER_DAY = 86_400_000;

    /** How many cells were moments in time. */
    int instants;

    /** How many cells had a year of two digits, whose century was guessed. */
    int shortYears;

    /** How many of those are as likely to be in one century as in the other. */
    int disputedYears;

    /** How many of those would also be dates if the year came first. */
    int maybeYearFirst;

    /** How many cells were like {@code 2011-12}, which may be a month or a span of two years. */
    int yearSpans;

    @Override
    public long tally() {
        return (long) instants + shortYears + yearSpans;
    }

    /** Returns how many cells were moments in time. */
    public int instants() {
        return instants;
    }

    /** Returns whether years of two digits might have been meant otherwise than they were read. */
    public boolean doubtsYears() {
        return disputedYears > 0 || (shortYears > 0 && maybeYearFirst == shortYears);
    }

    /** Returns how many cells may be spans of two years. */
    public int yearSpans() {
        return yearSpans;
    }
}
