package dev.pergola.axis.internal.text;

import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.style.internal.UnitLadder;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Names single values of a column in a locale, as categories, legends and facet titles need. */
public final class ValueNames {
    private ValueNames() {}

    /** Returns the format that shows a column's unit. */
    public static ValueFormat format(ContinuousColumn column) {
        Unit unit = Unit.shown(column);
        return switch (unit.kind()) {
            case NONE -> ValueFormat.number();
            case PERCENT -> ValueFormat.percentPoints();
            case MONEY -> ValueFormat.currency(unit.symbol());
            case DURATION -> isShort(column.values()) ? ValueFormat.shortDuration() : ValueFormat.duration();
            case TIME_OF_DAY -> ValueFormat.timeOfDay();
            case NAMED ->
                UnitLadder.of(unit.symbol())
                        .map(ladder -> FormatAccess.on(ValueFormat.number(), ladder))
                        .orElse(ValueFormat.number().suffix(" " + unit.symbol()));
        };
    }

    /** A clock would write these durations as 0:00.250. */
    private static boolean isShort(Values seconds) {
        return Math.max(-seconds.min(), seconds.max()) < 60 || seconds.minPositive() < 0.5;
    }

    /** Returns a category of a column as it is written, but for the one that the library lumped the rest into. */
    public static String ofText(@Nullable Column column, String name, LayoutContext context) {
        return column != null && ColumnMetadata.of(column).lumped() && name.equals("Other")
                ? context.word("other")
                : name;
    }

    /** Returns a writer for the values of a column of numbers or dates. A period is named whole, as in Q1 2024. */
    public static DoubleFunction<String> of(Column column, LayoutContext context) {
        if (column instanceof DateColumn dates) {
            DatePeriods periods = DatePeriods.of(dates).orElse(null);
            return new DateNames(context, Zones.of(dates), null, periods).whole(dates);
        }
        ContinuousColumn numbers = (ContinuousColumn) column;
        // Plain whole numbers that name things are years and codes.
        boolean codes = numbers.values().isWhole() && Unit.of(numbers).equals(Unit.NONE);
        ValueFormat format = (codes
                        ? ValueFormat.number().ungrouped()
                        : numbers.isDuration()
                                ? format(numbers)
                                : format(numbers).full())
                .typeset();
        return value -> numbers.isDuration()
                ? format.format(value, context.locale())
                : format.forTicks(new double[] {value}, context.locale()).apply(value);
    }
}
