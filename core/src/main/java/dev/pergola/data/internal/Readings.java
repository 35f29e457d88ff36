package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Reading.Trust;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses a column's second reading. Every cell has to agree with it. */
final class Readings {
    private static final int FIRST_COMPACT_MONTH = 100_001;

    private Readings() {}

    /** Returns whether a column plainly has no second reading, as most have not. */
    static boolean isRuledOut(Column column) {
        Serving serving = Notes.of(column).serving();
        return serving == Serving.AS_WRITTEN
                || column instanceof DateColumn
                || (column instanceof ContinuousColumn numbers
                        && serving != Serving.DATES
                        && (serving == Serving.NUMBERS || !(numbers.values().min() >= FIRST_COMPACT_MONTH)));
    }

    static Optional<Reading> of(Column column) {
        Serving serving = Notes.of(column).serving();
        if (isRuledOut(column)) {
            return Optional.empty();
        }
        if (column instanceof ContinuousColumn numbers) {
            return DateNumbers.read(numbers, serving == Serving.DATES).or(() -> blank(column, serving));
        }
        return Cells.of(column)
                .flatMap(cells -> switch (serving) {
                    case DATES -> dates(cells);
                    case NUMBERS -> numbers(cells, true);
                    default -> dates(cells).or(() -> numbers(cells, false));
                })
                .or(() -> blank(column, serving));
    }

    static boolean isTrusted(Column column, Reading reading, Trust least) {
        return trust(column, reading).compareTo(least) >= 0;
    }

    /** Returns how far a reading is relied on, given what the user has said of its column. */
    private static Trust trust(Column column, Reading reading) {
        if (column instanceof CategoricalColumn categories && categories.isOrdered()) {
            return Trust.ASKED;
        }
        return switch (Notes.of(column).serving()) {
            case DATES, NUMBERS -> Trust.DRAWN;
            case WHEN_ASKED -> reading.trust == Trust.DRAWN ? Trust.ORDERS : reading.trust;
            case GUESSED, AS_WRITTEN -> reading.trust;
        };
    }

    private static Optional<Reading> dates(Cells cells) {
        return IsoText.read(cells).or(() -> PeriodText.read(cells));
    }

    private static Optional<Reading> numbers(Cells cells, boolean forced) {
        return ClockText.readClocks(cells)
                .or(() -> AmountText.read(cells, forced))
                .or(() -> ClockText.readWords(cells));
    }

    /** Rows with no value at all still serve as what they are told to. */
    private static Optional<Reading> blank(Column column, Serving serving) {
        if ((serving != Serving.DATES && serving != Serving.NUMBERS)
                || !IntStream.range(0, column.size()).allMatch(row -> Cells.isMissing(Cells.clean(column.text(row))))) {
            return Optional.empty();
        }
        Values none = Values.generate(column.size(), row -> Double.NaN);
        return Optional.of(
                serving == Serving.DATES
                        ? new Reading(Reading.Kind.ISO_DATES, DateColumn.of(column.name(), none), Trust.DRAWN)
                        : new Reading(Reading.Kind.NUMBERS, ContinuousColumn.of(column.name(), none), Trust.DRAWN));
    }
}
