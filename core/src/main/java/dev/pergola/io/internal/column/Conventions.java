package dev.pergola.io.internal.column;

import dev.pergola.data.Values;
import dev.pergola.io.DateOrder;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.SourceHints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles ambiguous number styles and date orders from the table's unambiguous columns and its separator. */
public final class Conventions {
    private static final double WEEK = 7 * 86_400_000.0;

    final Set<Enum<?>> proven = new HashSet<>();
    final List<Values> sureDates = new ArrayList<>();
    private final char separator;
    private final @Nullable NumberStyle givenStyle;

    public Conventions(SourceHints source, Settings settings) {
        this.separator = source.separator();
        this.givenStyle = settings.numberStyle;
    }

    NumberStyle numberStyle() {
        return givenStyle != null ? givenStyle : provenNumberStyle();
    }

    private NumberStyle provenNumberStyle() {
        return choose(NumberStyle.DECIMAL_POINT, NumberStyle.DECIMAL_COMMA, separator == ';');
    }

    /** Returns whether commas part the cells and no column has decimal commas. */
    boolean suggestsThousandsCommas() {
        return separator == ',' && !doubtsDecimalPoint();
    }

    boolean isStyleGiven() {
        return givenStyle != null;
    }

    /** Words the warning about a cell that fits both decimal marks. */
    static String doubtOfStyle(String cell, NumberStyle chosen) {
        return "The decimal mark of " + ImportLog.quote(cell) + " could be a point or a comma; read as " + chosen
                + ", which ImportInfo.numberStyle(...) confirms or changes";
    }

    boolean provesDecimalComma() {
        return proven.contains(NumberStyle.DECIMAL_COMMA);
    }

    /** Returns whether nine in ten of some dates lie within a week of another column's, whose order is beyond doubt. */
    boolean agreesWithOtherDates(Values dates) {
        return sureDates.stream()
                .map(other -> IntStream.range(0, dates.size())
                        .filter(row -> Math.abs(dates.get(row) - other.get(row)) <= WEEK))
                .anyMatch(near -> 10 * near.count() >= 9L * dates.finiteCount());
    }

    boolean provesDateOrder() {
        return proven.contains(DateOrder.DAY_FIRST) != proven.contains(DateOrder.MONTH_FIRST);
    }

    /** Returns whether anything casts doubt on a point being a decimal point. */
    boolean doubtsDecimalPoint() {
        return provesDecimalComma() || numberStyle() == NumberStyle.DECIMAL_COMMA;
    }

    /** Returns the order for a column with a date such as the example. */
    DateOrder dateOrder(String example) {
        boolean european = !example.contains("/") || provenNumberStyle() == NumberStyle.DECIMAL_COMMA;
        return choose(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST, european);
    }

    private <S extends Enum<S>> S choose(S american, S european, boolean europeanByDefault) {
        boolean settled = proven.contains(american) != proven.contains(european);
        return (settled ? proven.contains(european) : europeanByDefault) ? european : american;
    }
}
