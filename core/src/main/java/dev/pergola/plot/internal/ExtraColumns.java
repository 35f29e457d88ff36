package dev.pergola.plot.internal;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.Rising;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Writes the columns that a user adds to tooltips. A mark may have many rows, and one of them must not speak for all. */
public final class ExtraColumns {
    private static final int MOST_NAMED = 3;

    private ExtraColumns() {}

    /**
     * Returns the value that some rows share; failing that, the range of their numbers or dates, or their first names.
     *
     * @param cells gives the field of one row
     */
    public static Fields.Entry of(Column column, int[] rows, IntFunction<Fields.Entry> cells, LayoutContext context) {
        int[] known = Arrays.stream(rows).filter(row -> !column.isMissing(row)).toArray();
        if (known.length < 2) {
            Fields.Entry only = cells.apply(known.length == 0 ? rows[0] : known[0]);
            return new Fields.Entry(only.name(), only.text(), only.value(), false);
        }
        if (column instanceof ContinuousColumn || column instanceof DateColumn) {
            int[] rising = Rising.order(Meaning.values(column), known);
            Fields.Entry low = cells.apply(rising[0]);
            Fields.Entry high = cells.apply(rising[rising.length - 1]);
            return new Fields.Entry(
                    column.name(),
                    low.text().equals(high.text()) ? low.text() : TextDirection.join(low.text(), " – ", high.text()),
                    low.value() == high.value() ? low.value() : Double.NaN,
                    false);
        }
        List<String> names =
                Arrays.stream(known).mapToObj(column::text).distinct().toList();
        String text = names.size() <= MOST_NAMED
                ? TextDirection.join(", ", names)
                : TextDirection.join(
                        TextDirection.join(", ", names.subList(0, MOST_NAMED)),
                        ", ",
                        context.word("more", names.size() - MOST_NAMED));
        return new Fields.Entry(column.name(), text, Double.NaN, false);
    }
}
