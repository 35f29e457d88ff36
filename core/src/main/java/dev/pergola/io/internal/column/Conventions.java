package dev.pergola.io.internal.column;

import dev.pergola.io.DateOrder;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles ambiguous number styles and date orders from the table's unambiguous columns and its separator. */
public final class Conventions {
    private final Set<Enum<?>> proven = new HashSet<>();
    private final boolean continental;
    private final boolean partedByCommas;
    private final @Nullable NumberStyle givenStyle;

    /** What one column has to say. */
    public interface Evidence {
        /** Returns the number style or date order that the column's own cells prove, if any. */
        default @Nullable Enum<?> provenStyle() {
            return null;
        }
    }

    public Conventions(List<? extends Evidence> columns, RowSource source, Settings settings) {
        this.continental = source.seemsContinental();
        this.partedByCommas = source.isPartedByCommas();
        this.givenStyle = settings.numberStyle();
        for (Evidence column : columns) {
            Enum<?> style = column.provenStyle();
            if (style != null) {
                proven.add(style);
            }
        }
    }

    NumberStyle numberStyle() {
        return givenStyle != null ? givenStyle : provenNumberStyle();
    }

    private NumberStyle provenNumberStyle() {
        return choose(NumberStyle.DECIMAL_POINT, NumberStyle.DECIMAL_COMMA, continental);
    }

    /** Returns whether commas part the cells and no column has decimal commas. */
    boolean suggestsThousandsCommas() {
        return partedByCommas && !doubtsDecimalPoint();
    }

    boolean isStyleGiven() {
        return givenStyle != null;
    }

    /** Words the warning about a cell that fits both decimal marks. */
    String doubtOfStyle(String cell) {
        return "The decimal mark of " + ImportLog.quote(cell) + " could be a point or a comma; read as " + numberStyle()
                + ", which ImportInfo.numberStyle(...) confirms or changes";
    }

    boolean provesDateOrder() {
        return proven.contains(DateOrder.DAY_FIRST) != proven.contains(DateOrder.MONTH_FIRST);
    }

    /** Returns whether anything casts doubt on a point being a decimal point. */
    boolean doubtsDecimalPoint() {
        return proven.contains(NumberStyle.DECIMAL_COMMA) || numberStyle() == NumberStyle.DECIMAL_COMMA;
    }

    /** Returns the order for a column with a date such as the example. */
    DateOrder dateOrder(String example) {
        boolean slashes = example.contains("/");
        return choose(
                DateOrder.MONTH_FIRST,
                DateOrder.DAY_FIRST,
                !slashes || provenNumberStyle() == NumberStyle.DECIMAL_COMMA);
    }

    private <S extends Enum<S>> S choose(S american, S european, boolean europeanByDefault) {
        boolean settled = proven.contains(american) != proven.contains(european);
        return (settled ? proven.contains(european) : europeanByDefault) ? european : american;
    }
}
