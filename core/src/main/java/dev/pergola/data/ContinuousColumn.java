package dev.pergola.data;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers, in which NaN means missing. It remembers a currency or percent sign for axes to show.
 *
 * <pre>{@code
 * ContinuousColumn price = ContinuousColumn.of("Price", Values.of(18.4, 21)).withCurrency("$");
 * }</pre>
 */
public final class ContinuousColumn extends Column {
    private static final String PERCENT = "%";

    private final Values values;
    private final String unit;

    private ContinuousColumn(String name, Values values, String unit) {
        super(name);
        this.values = Objects.requireNonNull(values, "values");
        this.unit = unit;
    }

    /** Returns a column of plain numbers. */
    public static ContinuousColumn of(String name, Values values) {
        return new ContinuousColumn(name, values, "");
    }

    /** Returns the same numbers as amounts of money, with a symbol such as {@code "€"}. */
    public ContinuousColumn withCurrency(String symbol) {
        if (symbol.isBlank() || symbol.equals(PERCENT)) {
            throw new IllegalArgumentException("\"" + symbol + "\" is not a currency symbol");
        }
        return new ContinuousColumn(name(), values, symbol);
    }

    /** Returns the same numbers as percentages: 12 is 12%. */
    public ContinuousColumn withPercent() {
        return new ContinuousColumn(name(), values, PERCENT);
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
        return unit.isEmpty() || isPercent() ? Optional.empty() : Optional.of(unit);
    }

    /** Returns whether the numbers are percentages, in which case 12 means 12%. */
    public boolean isPercent() {
        return unit.equals(PERCENT);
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
        return format(values.get(row));
    }

    @Override
    CategoricalColumn categorise() {
        return CategoricalColumn.ascending(name(), values, this::format);
    }

    private String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        String sign = value < 0 ? "-" : "";
        String digits = digits(Math.abs(value));
        return isPercent() ? sign + digits + unit : sign + unit + digits;
    }

    private static String digits(double magnitude) {
        if (magnitude < 1e15 && magnitude == Math.rint(magnitude)) {
            return Long.toString((long) magnitude);
        }
        BigDecimal decimal = BigDecimal.valueOf(magnitude).stripTrailingZeros();
        return magnitude >= 1e-9 && magnitude < 1e15 ? decimal.toPlainString() : decimal.toString();
    }

    boolean hasUnitOf(ContinuousColumn other) {
        return unit.equals(other.unit);
    }

    /** Returns other numbers in this column's unit. */
    ContinuousColumn withValues(Values others) {
        return new ContinuousColumn(name(), others, unit);
    }

    @Override
    ContinuousColumn named(String newName) {
        return new ContinuousColumn(newName, values, unit);
    }

    @Override
    ContinuousColumn rows(int[] rows) {
        return withValues(values.select(rows));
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
