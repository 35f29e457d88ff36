package dev.pergola.io.internal.column;

import dev.pergola.io.DateOrder;
import dev.pergola.io.NumberStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a table's clear columns, and its separator, suggest for the columns that could be read two ways. */
public final class Conventions {
    private final Set<Enum<?>> proven = new HashSet<>();
    private final boolean continental;

    public Conventions(List<ColumnDraft> drafts, boolean continental) {
        this.continental = continental;
        for (ColumnDraft draft : drafts) {
            Enum<?> style = draft.provenStyle();
            if (style != null) {
                proven.add(style);
            }
        }
    }

    NumberStyle numberStyle() {
        return choose(NumberStyle.DECIMAL_POINT, NumberStyle.DECIMAL_COMMA, continental);
    }

    /** Returns whether anything casts doubt on a point being a decimal point. */
    boolean doubtsDecimalPoint() {
        return proven.contains(NumberStyle.DECIMAL_COMMA) || numberStyle() == NumberStyle.DECIMAL_COMMA;
    }

    /** Returns the order for a column with a date such as the example. */
    DateOrder dateOrder(String example) {
        boolean slashes = example.contains("/");
        return choose(
                DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST, !slashes || numberStyle() == NumberStyle.DECIMAL_COMMA);
    }

    private <S extends Enum<S>> S choose(S american, S european, boolean europeanByDefault) {
        boolean settled = proven.contains(american) != proven.contains(european);
        return (settled ? proven.contains(european) : europeanByDefault) ? european : american;
    }
}
