package dev.pergola.io.internal.cell;

import dev.pergola.data.internal.OffsetLog;
import java.util.BitSet;

/** Turns cells into epoch milliseconds, counting wall-clock times as if in UTC. */
public abstract class DateParser implements CellParser {
    static final long MILLIS_PER_DAY = 86_400_000;

    /** How many cells were moments in time. */
    public int instants;

    /** Their offsets. */
    public OffsetLog offsets = new OffsetLog();

    /** How many cells had a year of two digits, whose century was guessed. */
    public int shortYears;

    /** Their two digits. */
    final BitSet shortYearsSeen = new BitSet();

    /** How many of those are as likely to be in one century as in the other. */
    int disputedYears;

    /** How many of those would also be dates if the year came first. */
    int maybeYearFirst;

    /** How many cells were like {@code 2011-12}, which may be a month or a span of two years. */
    public int yearSpans;

    @Override
    public long tally() {
        return (long) instants + shortYears + yearSpans;
    }

    /** Returns whether years of two digits might have been meant otherwise than they were read. */
    public boolean doubtsYears() {
        return disputedYears > 0 || (shortYears > 0 && maybeYearFirst == shortYears);
    }

    /**
     * Returns the pivot year for two-digit years: the start of the 100-year window that keeps them closest together.
     * The default is kept unless it would split them and some are ambiguous.
     */
    public int likeliestFirstYear() {
        int usual = DateScanner.FIRST_SHORT_YEAR;
        if (disputedYears == 0) {
            return usual;
        }
        int[] years = shortYearsSeen.stream()
                .map(digits -> usual + Math.floorMod(digits - usual, 100))
                .sorted()
                .toArray();
        int first = usual;
        int widest = years[0] + 100 - years[years.length - 1];
        for (int i = 1; i < years.length; i++) {
            if (years[i] - years[i - 1] > widest) {
                widest = years[i] - years[i - 1];
                // Of the two centuries, the one that puts the middle of the column nearer to 2000.
                first = years[i] + (100 - widest) / 2 > 2050 ? years[i] - 100 : years[i];
            }
        }
        return first;
    }
}
