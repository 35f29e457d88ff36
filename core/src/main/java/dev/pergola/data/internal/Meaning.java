package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion.Trust;
import dev.pergola.internal.Cache;
import dev.pergola.internal.Deadline;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is inferred from a column's values: the order of its categories, its grain (the regular step between its dates
 * or numbers) and its {@link Coercion}. Each is computed on first use and cached on the column.
 */
public final class Meaning {
    private static final int FEWEST_RANKED = 3;

    private final Once<Optional<CategoricalColumn>> inOrder = new Once<>();
    private final Once<Optional<Coercion>> coercion = new Once<>();
    private final Once<Optional<NaturalOrder>> sequence = new Once<>();
    private final Once<Optional<NumberGrain>> numberGrain = new Once<>();
    private final Once<Boolean> hasMissing = new Once<>();
    private final Cache<ZoneId, Optional<DateGrain>> dateGrains = new Cache<>(32);

    private Meaning() {}

    private static Meaning of(Described column) {
        Meaning known = column.meaning;
        if (known == null) {
            known = new Meaning();
            column.meaning = known;
        }
        return known;
    }

    /** Returns the column as a position axis shows it: as the dates or numbers that it holds, or as categories in order. */
    public static Column drawn(Column column) {
        if (Coercions.isRuledOut(column)) {
            return isText(column) ? categories(column) : column;
        }
        return coercion(column, Trust.DRAWN)
                .map(Coercion::column)
                .orElseGet(() -> isText(column) ? categories(column) : column);
    }

    /** Returns the column's coercion, if it is certain enough to apply automatically. */
    public static Optional<Coercion> coercion(Column column) {
        return coercion(column, Trust.ORDERS);
    }

    /** Returns the dates or numbers that the column can be read as, even if its values leave some doubt. */
    public static Optional<Coercion> coercionIfAsked(Column column) {
        return coercion(column, Trust.ASKED);
    }

    private static Optional<Coercion> coercion(Column column, Trust least) {
        return of(column)
                .coercion
                .get(() -> Coercions.of(column))
                .filter(found -> Coercions.isTrusted(column, found, least));
    }

    /**
     * Fixes the column's coercion mode, so that a subset of its rows is {@link #drawn} as the same kind as the whole.
     */
    public static Column settled(Column column) {
        if (column instanceof DateColumn || ColumnMetadata.of(column).coercionMode() != CoercionMode.GUESSED) {
            return column;
        }
        return withCoercionMode(
                column,
                coercion(column, Trust.DRAWN)
                        .map(found -> found.column() instanceof DateColumn ? CoercionMode.DATES : CoercionMode.NUMBERS)
                        .orElse(CoercionMode.WHEN_ASKED));
    }

    /** Returns the numbers of a column, or its dates as epoch milliseconds. */
    public static Values values(Column numbersOrDates) {
        return numbersOrDates instanceof DateColumn dates
                ? dates.values()
                : ((ContinuousColumn) numbersOrDates).values();
    }

    /** Returns the same column with another coercion mode. */
    public static Column withCoercionMode(Column column, CoercionMode coercionMode) {
        return ColumnMetadata.of(column).with(coercionMode).on(column);
    }

    /** Returns the same column, in whose text 1,250 is one and a quarter. */
    public static Column withDecimalComma(Column column) {
        return ColumnMetadata.of(column).withDecimalComma(true).on(column);
    }

    /** Returns the column as categories, with its labels as written, in their own order if they have one. */
    public static CategoricalColumn categories(Column column) {
        return inOrder(column).orElseGet(column::toCategories);
    }

    /** Does as {@link #categories(Column)}; text with no order of its own takes the one that all the series agree on. */
    public static CategoricalColumn categories(Column column, Column series) {
        CategoricalColumn written = column.toCategories();
        if (written.isOrdered()) {
            return written;
        }
        Optional<NaturalOrder> sequence = sequence(column);
        List<String> order = OrderMerger.ofSeries(written, series.toCategories(), sequence);
        return order.equals(written.categories()) && sequence.isEmpty() ? written : arranged(written, order);
    }

    /** Returns the text of the cells that were not plain numbers, with the other rows blank; null if there were none. */
    public static @Nullable CategoricalColumn labels(Column numbers) {
        return ((Described) numbers).labels;
    }

    /** Gives such labels to a column that nothing else has seen yet. */
    public static ContinuousColumn withLabels(ContinuousColumn fresh, @Nullable CategoricalColumn labels) {
        ((Described) fresh).labels = labels;
        return fresh;
    }

    /** Returns the column as a chart of categories takes it, which loses no label for not being a number. */
    public static Column labelled(Column column) {
        CategoricalColumn labels = labels(column);
        return labels == null ? column : CellLabels.categories((ContinuousColumn) column, labels);
    }

    /** Returns whether any row has no value. */
    public static boolean hasMissing(Column column) {
        if (!isText(column)) {
            Values values = values(column);
            return values.finiteCount() + values.infiniteCount() < values.size();
        }
        return of(column).hasMissing.get(() -> {
            for (int row = 0; row < column.size(); row++) {
                if (column.isMissing(row)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Returns whether the column's values have an order other than that of the rows. */
    public static boolean isOrdered(Column column) {
        return !isText(column) || inOrder(column).isPresent();
    }

    /** Returns whether the rows are a ranking: one for each category, sorted by value. Charts keep that order. */
    public static boolean isRanked(Column column, Values values) {
        int size = column.size();
        // Periods never count as a ranking, since a few shuffled ones could be sorted by value by chance.
        if (!isText(column)
                || size < FEWEST_RANKED
                || coercion(column)
                        .filter(read -> read.column() instanceof DateColumn)
                        .isPresent()) {
            return false;
        }
        boolean rises = false;
        boolean falls = false;
        for (int row = 1; row < size; row++) {
            rises |= values.get(row) > values.get(row - 1);
            falls |= values.get(row) < values.get(row - 1);
        }
        CategoricalColumn written = column.toCategories();
        return rises != falls
                && !written.isOrdered()
                && written.categories().size() == size
                && !written.categories().equals(categories(column).categories());
    }

    /** Returns the period that each date stands for, with instants in their own zone; empty if the times are irregular. */
    public static Optional<DateGrain> grain(DateColumn column) {
        return grain(column, Zones.of(column));
    }

    /** Returns the period that each date stands for, with instants in a zone; empty if the times are irregular. */
    public static Optional<DateGrain> grain(DateColumn column, ZoneId zone) {
        return Optional.ofNullable(ColumnMetadata.of(column).grain())
                .or(() -> of(column)
                        .dateGrains
                        .get(
                                column.hasInstants() ? zone : ZoneOffset.UTC,
                                shown -> GrainFinder.find(column.values(), shown)));
    }

    /** Returns the step between the numbers; empty if they have too many digits to have one. */
    public static Optional<NumberGrain> grain(ContinuousColumn column) {
        return of(column).numberGrain.get(() -> NumberGrain.of(column.values(), mayBeYears(column)));
    }

    /** Returns whether the column is numbers that are years. */
    public static boolean isYears(Column column) {
        return column instanceof ContinuousColumn numbers
                && mayBeYears(numbers)
                && grain(numbers).filter(NumberGrain::years).isPresent();
    }

    private static boolean mayBeYears(ContinuousColumn column) {
        Values values = column.values();
        if (!(values.isWhole() && values.min() >= 1000 && values.max() < 2500)) {
            return false;
        }
        NameHint hint = NameHint.of(column.name());
        return Unit.shown(column).equals(Unit.NONE)
                && (hint == NameHint.TIME || (hint == NameHint.NONE && NumberGrain.lookLikeYears(values)));
    }

    private static boolean isText(Column column) {
        return !(column instanceof ContinuousColumn || column instanceof DateColumn);
    }

    private static Optional<CategoricalColumn> inOrder(Column column) {
        Deadline.beforePass(column.size());
        CategoricalColumn written = column.toCategories();
        return written.isOrdered()
                ? Optional.of(written)
                : of(column)
                        .inOrder
                        .get(() -> sequence(column)
                                .map(sequence -> arranged(written, OrderMerger.natural(written, sequence))));
    }

    private static Optional<NaturalOrder> sequence(Column text) {
        return of(text).sequence.get(() -> NaturalOrder.of(text.toCategories(), coercion(text)));
    }

    /** Returns the column with its categories in an order, which must name them all. */
    private static CategoricalColumn arranged(CategoricalColumn column, List<String> order) {
        Map<String, Integer> codeOf = new HashMap<>();
        order.forEach(label -> codeOf.put(label, codeOf.size()));
        int[] byIndex = column.categories().stream()
                .mapToInt(label -> codeOf.getOrDefault(label, order.size()))
                .toArray();
        int[] codes = new int[column.size()];
        Arrays.setAll(codes, row -> column.isMissing(row) ? order.size() : byIndex[column.index(row)]);
        List<String> labels = new ArrayList<>(order);
        labels.add("");
        return CategoricalColumn.ofCodes(column.name(), codes, StringTable.of(labels));
    }

    private static final class Once<T> {
        private volatile @Nullable T value;

        T get(Supplier<T> compute) {
            T known = value;
            if (known == null) {
                known = compute.get();
                value = known;
            }
            return known;
        }
    }

    /**
     * Returns the metadata for a subset of a column's rows. It records the decimal mark and unit inferred from all the rows,
     * since "1,250 kg" parses differently alone than beside "0,5 kg".
     */
    public static ColumnMetadata metadataForSubset(Column text) {
        ColumnMetadata metadata = ColumnMetadata.of(text);
        if (DistinctCells.of(text)
                .filter(cells -> AmountParser.startsWithAmount(cells) || ClockParser.startsWithClock(cells))
                .isEmpty()) {
            return metadata;
        }
        ColumnMetadata read = coercionIfAsked(text)
                .map(Coercion::column)
                .filter(ContinuousColumn.class::isInstance)
                .map(ColumnMetadata::of)
                .orElse(metadata);
        return metadata.withDecimalComma(read.decimalComma()).withSpelling(read.spelling());
    }
}
