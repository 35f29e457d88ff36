package dev.pergola.data.internal;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import java.util.Locale;

/**
 * A column converted to the dates or numbers that its values stand for, such as "Q1 2024", "3.5 kg" or 20240131. The
 * manual calls this a second reading, and says that the column "serves as" dates or numbers.
 */
public final class Coercion {
    /** What the cells were. */
    public enum Kind {
        PERIODS,
        ISO_DATES,
        COMPACT_DATES,
        UNIX_TIMES,
        TIMES_OF_DAY,
        DURATIONS,
        /** Durations such as 38:30, which are read as minutes and seconds for want of evidence. */
        MINUTES_OR_HOURS,
        MAGNITUDES,
        UNITS,
        FLAGGED,
        LIMITS,
        /** Text that is plain numbers, which is read only when that is forced. */
        NUMBERS
    }

    /** How far a coercion is trusted, from least to most. */
    enum Trust {
        /** Used only when a caller asks for dates or numbers. */
        ASKED,
        /** Also used to sort the labels, though axes show them as written. */
        ORDERS,
        /** Also shown on axes, in place of the labels. */
        DRAWN
    }

    private final Kind kind;
    private final Column column;
    private final int[] flagged;
    private final int[] limits;
    final Trust trust;

    Coercion(Kind kind, Column column, Trust trust) {
        this(kind, column, trust, new int[0], new int[0]);
    }

    Coercion(Kind kind, Column column, Trust trust, int[] flagged, int[] limits) {
        this.kind = kind;
        this.column = column;
        this.trust = trust;
        this.flagged = flagged;
        this.limits = limits;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the dates or numbers, under the column's name. */
    public Column column() {
        return column;
    }

    /** Returns the rows whose flag, such as the p of {@code 12.3 p}, was dropped. */
    public int[] flagged() {
        return flagged.clone();
    }

    /** Returns the rows such as {@code <0.01}, which were read as the limit itself. */
    public int[] limits() {
        return limits.clone();
    }

    /** Returns what the column serves as, such as "quarters" or "numbers in kg". */
    public String description() {
        if (column instanceof DateColumn dates) {
            DateGrain grain = ColumnMetadata.of(dates).grain();
            if (grain == null) {
                return dates.hasInstants() ? "instants" : "dates";
            }
            return (grain.fiscalYear().isPresent() ? "fiscal " : "")
                    + (grain.unit() == DateGrain.Unit.HALF
                            ? "halves"
                            : grain.unit().name().toLowerCase(Locale.ROOT) + "s");
        }
        Unit unit = Unit.of((ContinuousColumn) column);
        return switch (unit.kind()) {
            case NONE -> "numbers";
            case DURATION -> "durations";
            case TIME_OF_DAY -> "times of day";
            case PERCENT, MONEY, NAMED -> "numbers in " + unit.symbol();
        };
    }

    Values values() {
        return column() instanceof DateColumn dates ? dates.values() : ((ContinuousColumn) column()).values();
    }
}
