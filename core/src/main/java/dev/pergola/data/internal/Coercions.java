package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Trust;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tries each parser on a column to find its {@link Coercion}. Every cell that is not missing must parse. */
final class Coercions {
    private static final int FIRST_COMPACT_MONTH = 100_001;

    private Coercions() {}

    /** A quick test that a column cannot be coerced, which saves running the parsers on most columns. */
    static boolean isRuledOut(Column column) {
        CoercionMode coercionMode = ColumnMetadata.of(column).coercionMode();
        return coercionMode == CoercionMode.AS_WRITTEN
                || column instanceof DateColumn
                || (column instanceof ContinuousColumn numbers
                        && coercionMode != CoercionMode.DATES
                        && (coercionMode == CoercionMode.NUMBERS
                                || !(numbers.values().min() >= FIRST_COMPACT_MONTH)));
    }

    static Optional<Coercion> of(Column column) {
        CoercionMode coercionMode = ColumnMetadata.of(column).coercionMode();
        if (isRuledOut(column)) {
            return Optional.empty();
        }
        if (column instanceof ContinuousColumn numbers) {
            return NumericDateParser.read(numbers, coercionMode == CoercionMode.DATES)
                    .or(() -> blank(column, coercionMode));
        }
        return DistinctCells.of(column)
                .flatMap(cells -> switch (coercionMode) {
                    case DATES -> dates(cells);
                    case NUMBERS -> numbers(cells, true);
                    default -> dates(cells).or(() -> numbers(cells, false));
                })
                .or(() -> blank(column, coercionMode));
    }

    static boolean isTrusted(Column column, Coercion coercion, Trust least) {
        return trust(column, coercion).compareTo(least) >= 0;
    }

    /**
     * Returns the parser's trust, adjusted for the column's {@link CoercionMode} and any order that the user gave it.
     */
    private static Trust trust(Column column, Coercion coercion) {
        if (column instanceof CategoricalColumn categories && categories.isOrdered()) {
            return Trust.ASKED;
        }
        return switch (ColumnMetadata.of(column).coercionMode()) {
            case DATES, NUMBERS -> Trust.DRAWN;
            case WHEN_ASKED -> coercion.trust == Trust.DRAWN ? Trust.ORDERS : coercion.trust;
            case GUESSED, AS_WRITTEN -> coercion.trust;
        };
    }

    private static Optional<Coercion> dates(DistinctCells cells) {
        return IsoDateParser.read(cells).or(() -> PeriodParser.read(cells));
    }

    private static Optional<Coercion> numbers(DistinctCells cells, boolean forced) {
        return ClockParser.readClocks(cells)
                .or(() -> ClockParser.isInWords(cells) ? Optional.empty() : AmountParser.read(cells, forced))
                .or(() -> ClockParser.readWords(cells));
    }

    /** A column with only missing values can still be forced to dates or numbers. */
    private static Optional<Coercion> blank(Column column, CoercionMode coercionMode) {
        if ((coercionMode != CoercionMode.DATES && coercionMode != CoercionMode.NUMBERS)
                || !IntStream.range(0, column.size())
                        .allMatch(row -> DistinctCells.isMissing(DistinctCells.clean(column.text(row))))) {
            return Optional.empty();
        }
        Values none = Values.generate(column.size(), row -> Double.NaN);
        return Optional.of(
                coercionMode == CoercionMode.DATES
                        ? new Coercion(Coercion.Kind.ISO_DATES, DateColumn.of(column.name(), none), Trust.DRAWN)
                        : new Coercion(Coercion.Kind.NUMBERS, ContinuousColumn.of(column.name(), none), Trust.DRAWN));
    }
}
