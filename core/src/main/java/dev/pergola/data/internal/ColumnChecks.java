package dev.pergola.data.internal;

import dev.pergola.data.ContinuousColumn;
import java.util.function.DoublePredicate;

/** Refuses columns whose values a chart cannot mean. */
public final class ColumnChecks {
    private ColumnChecks() {}

    /** Returns the name of a column, or fails with a rule and the first row that breaks it. */
    public static String checked(ContinuousColumn column, DoublePredicate breaks, String rule) {
        for (int row = 0; row < column.size(); row++) {
            if (breaks.test(column.get(row))) {
                throw new IllegalArgumentException(rule + ", but \"" + column.name() + "\" is " + column.text(row)
                        + " in row " + row + ", counted from 0");
            }
        }
        return column.name();
    }
}
