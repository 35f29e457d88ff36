package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers, in which NaN means missing. It remembers its unit, such as a currency, for axes to show.
 *
 * <pre>{@code
 * ContinuousColumn price = ContinuousColumn.of("Price", Values.of(18.4, 21)).withCurrency("$");
 * }</pre>
 */
public final class ContinuousColumn extends Column {
    private final Values values;
    private final Unit unit;

    private ContinuousColumn(String name, Values values, Unit unit, ColumnMetadata metadata) {
        super(name, metadata);
        this.values = Objects.requireNonNull(values, "values");
        this.unit = unit;
    }

    /** Returns a column of plain numbers. */
    public static ContinuousColumn of(String name, Values values) {
        return new ContinuousColumn(name, values, Unit.NONE, ColumnMetadata.NONE);
    }

    /** Returns the same numbers as amounts of money, with a symbol such as {@code "€"}. */
    public ContinuousColumn withCurrency(String symbol) {
        if (symbol.isBlank() || symbol.equals("%")) {
            throw new IllegalArgumentException("\"" + symbol + "\" is not a currency symbol");
        }
        return in(new Unit(Unit.Kind.MONEY, symbol));
    }

    /** Returns the same numbers as percentages: 12 is 12%. */
    public ContinuousColumn withPercent() {
        return in(Unit.PERCENT);
    }

    /** Returns the same numbers as lengths of time in seconds, which charts show as 1:30:00. */
    public ContinuousColumn withDuration() {
        return in(Unit.DURATION);
    }

    /** Returns the same numbers as times of day in seconds since midnight, which charts show as 08:30. */
    public ContinuousColumn withTimeOfDay() {
        return in(Unit.TIME_OF_DAY);
    }

    /** Returns the same numbers in a unit that is written after them, such as {@code "kg"}. */
    public ContinuousColumn withUnit(String symbol) {
        if (symbol.isBlank()) {
            throw new IllegalArgumentException("The unit of " + this + " must not be blank");
        }
        return in(symbol.equals("%") ? Unit.PERCENT : new Unit(Unit.Kind.NAMED, symbol));
    }

    ContinuousColumn in(Unit other) {
        return new ContinuousColumn(name(), values, other, ColumnMetadata.of(this));
    }

    /** Returns the row's number; NaN if it is missing. */
    public double get(int row) {
        return values.get(row);
    }

    /** Returns all the numbers, without copying them. */
    public Values values() {
        return values;
    }

    /** Returns the currency symbol, if the numbers are amounts of money. */
    public Optional<String> currency() {
        return unit.kind() == Unit.Kind.MONEY ? Optional.of(unit.symbol()) : Optional.empty();
    }

    /** Returns whether the numbers are percentages, in which case 12 means 12%. */
    public boolean isPercent() {
        return unit.kind() == Unit.Kind.PERCENT;
    }

    /** Returns whether the numbers are lengths of time, in seconds. */
    public boolean isDuration() {
        return unit.kind() == Unit.Kind.DURATION;
    }

    /** Returns whether the numbers are times of day, in seconds since midnight. */
    public boolean isTimeOfDay() {
        return unit.kind() == Unit.Kind.TIME_OF_DAY;
    }

    /** Returns the unit that is written after the numbers, such as {@code "kg"}; empty for money, percent and times. */
    public Optional<String> unit() {
        return unit.kind() == Unit.Kind.NAMED ? Optional.of(unit.symbol()) : Optional.empty();
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public boolean isMissing(int row) {
        return Double.isNaN(values.get(row));
    }

    @Override
    public String text(int row) {
        return unit.format(values.get(row));
    }

    @Override
    CategoricalColumn categorise() {
        return CategoricalColumn.ascending(name(), values, unit::format);
    }

    boolean hasUnitOf(ContinuousColumn other) {
        return unit.equals(other.unit);
    }

    /** Returns other numbers in this column's unit. */
    ContinuousColumn withValues(Values others) {
        return new ContinuousColumn(name(), others, unit, ColumnMetadata.of(this));
    }

    @Override
    ContinuousColumn named(String newName) {
        return Meaning.withLabels(
                new ContinuousColumn(newName, values, unit, ColumnMetadata.of(this)), Meaning.labels(this));
    }

    @Override
    ContinuousColumn rows(int[] rows) {
        CategoricalColumn labels = Meaning.labels(this);
        return Meaning.withLabels(withValues(values.select(rows)), labels == null ? null : labels.rows(rows));
    }

    @Override
    ContinuousColumn withMetadata(ColumnMetadata metadata) {
        return Meaning.withLabels(new ContinuousColumn(name(), values, unit, metadata), Meaning.labels(this));
    }

    @Override
    String kind() {
        return "continuous";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContinuousColumn column
                && name().equals(column.name())
                && unit.equals(column.unit)
                && values.equals(column.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), unit, values);
    }
}
