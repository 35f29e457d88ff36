package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.internal.UnitName;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What a column's numbers measure.
 *
 * @param kind the sort of unit
 * @param symbol what is written beside a number; empty for none
 */
public record Unit(Kind kind, String symbol) {
    public static final Unit NONE = new Unit(Kind.NONE, "");
    public static final Unit PERCENT = new Unit(Kind.PERCENT, "%");
    public static final Unit DURATION = new Unit(Kind.DURATION, "");
    public static final Unit TIME_OF_DAY = new Unit(Kind.TIME_OF_DAY, "");

    /** The spelling of a column of counts that keeps the name, but not the unit, of the column that was counted. */
    public static final String COUNTED = "count";

    /** The sorts of unit. Durations and times of day are in seconds. */
    public enum Kind {
        NONE,
        PERCENT,
        MONEY,
        DURATION,
        TIME_OF_DAY,
        NAMED
    }

    public static Unit of(ContinuousColumn column) {
        if (column.isPercent()) {
            return PERCENT;
        }
        if (column.isDuration() || column.isTimeOfDay()) {
            return column.isDuration() ? DURATION : TIME_OF_DAY;
        }
        if (column.currency().isPresent()) {
            return new Unit(Kind.MONEY, column.currency().get());
        }
        return column.unit().isPresent() ? new Unit(Kind.NAMED, column.unit().get()) : NONE;
    }

    /** Returns the unit that charts show: the column's own, or else one that its name gives, as "Memory (bytes)" does. */
    public static Unit shown(ContinuousColumn column) {
        Unit own = of(column);
        String name = column.name();
        // Most names have no unit, and their charts need not load the patterns.
        boolean marked = name.contains("ytes");
        for (int i = 1; i < name.length() && !marked; i++) {
            marked = "([_".indexOf(name.charAt(i)) >= 0
                    || (Character.isUpperCase(name.charAt(i)) && Character.isLowerCase(name.charAt(i - 1)));
        }
        String symbol = own.kind == Kind.NONE && marked ? UnitName.symbol(name) : "";
        return symbol.isEmpty()
                        || ColumnMetadata.of(column).spelling().equals(COUNTED)
                        || isEpoch(column.values(), symbol)
                ? own
                : new Unit(Kind.NAMED, symbol);
    }

    /** Seconds or milliseconds from 2001 to 2096 are points in time, not lengths of it. */
    private static boolean isEpoch(Values values, String symbol) {
        double second = symbol.equals("s") ? 1 : symbol.equals("ms") ? 1000 : Double.NaN;
        return values.min() >= 1e9 * second && values.max() < 4e9 * second;
    }

    // Written out because a JVM's first generated equals is slow to link, and every chart reaches this one.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && kind == unit.kind && symbol.equals(unit.symbol);
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + symbol.hashCode();
    }

    /** Returns a column of plain numbers in this unit. */
    public ContinuousColumn on(ContinuousColumn plain) {
        return switch (kind) {
            case NONE -> plain;
            case PERCENT -> plain.withPercent();
            case MONEY -> plain.withCurrency(symbol);
            case DURATION -> plain.withDuration();
            case TIME_OF_DAY -> plain.withTimeOfDay();
            case NAMED -> plain.withUnit(symbol);
        };
    }

    /** Returns the unit of a difference between two values. */
    public Unit ofDifference() {
        return kind == Kind.TIME_OF_DAY ? DURATION : this;
    }

    /** Returns a value as text that is the same in every locale; empty for NaN. */
    public String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Double.toString(value);
        }
        double size = Math.abs(value);
        return (value < 0 ? "-" : "")
                + switch (kind) {
                    case NONE, PERCENT -> digits(size) + symbol;
                    case MONEY -> symbol + digits(size);
                    case NAMED -> digits(size) + " " + symbol;
                    case DURATION, TIME_OF_DAY -> clock(size);
                };
    }

    private String clock(double seconds) {
        BigDecimal[] minutes = BigDecimal.valueOf(seconds)
                .setScale(9, RoundingMode.HALF_EVEN)
                .divideAndRemainder(BigDecimal.valueOf(60));
        long whole = minutes[0].longValue();
        String rest = ":" + (minutes[1].intValue() < 10 ? "0" : "")
                + minutes[1].stripTrailingZeros().toPlainString();
        String text = whole / 60 + (whole % 60 < 10 ? ":0" : ":") + whole % 60;
        return kind == Kind.DURATION
                ? text + rest
                : (whole < 600 ? "0" : "") + text + (minutes[1].signum() == 0 ? "" : rest);
    }

    private static String digits(double magnitude) {
        if (magnitude < 1e15 && magnitude == Math.rint(magnitude)) {
            return Long.toString((long) magnitude);
        }
        BigDecimal decimal = BigDecimal.valueOf(magnitude).stripTrailingZeros();
        return magnitude >= 1e-9 && magnitude < 1e15 ? decimal.toPlainString() : decimal.toString();
    }
}
