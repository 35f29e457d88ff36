package dev.pergola.charts.internal.heat;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.Slots;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The columns or the rows of a matrix: a slot for each category or period, and a last one for rows with none. */
public final class HeatAxis {
    private final Slots slots;
    private final CategoricalColumn own;
    private final int[] slotOfIndex;
    private final int count;
    private final String missingName;

    /**
     * Gives the rows of a chart their slots.
     *
     * @param whole the column that the slots come from, which may have more rows than the chart's own
     */
    public HeatAxis(Column whole, Column part, String missingName) {
        slots = Slots.of(whole);
        own = part.toCategories();
        CategoricalColumn all = whole.toCategories();
        boolean anyMissing = false;
        for (int row = 0; row < all.size() && !anyMissing; row++) {
            anyMissing = all.index(row) < 0;
        }
        count = slots.count() + (anyMissing ? 1 : 0);
        slotOfIndex = new int[own.categories().size() + 1];
        Arrays.setAll(
                slotOfIndex,
                i -> i == 0 ? slots.count() : slots.indexOf(own.categories().get(i - 1)));
        // Real text that happens to read the same must not share its place on the axis.
        this.missingName = slots.indexOf(missingName) < 0 ? missingName : missingName + "\u00a0";
    }

    public Domain domain() {
        return count() > slots.count()
                ? slots.domain().include(Domain.categories(List.of(missingName)))
                : slots.domain();
    }

    int count() {
        return count;
    }

    int slot(int row) {
        return slotOfIndex[own.index(row) + 1];
    }

    /** Returns a row's place among the column's own categories, after which come rows with none. */
    int asWritten(int row) {
        return own.index(row) < 0 ? Integer.MAX_VALUE : own.index(row);
    }

    String text(int row) {
        return own.label(row);
    }

    /** Measures from the middle, as the next category on a sorted or shared axis may be any other. */
    HeatGrid.Lanes lanes(DoubleUnaryOperator pixelOfPlace) {
        double[] middles = new double[count()];
        Arrays.setAll(middles, pixelOfPlace::applyAsDouble);
        return new HeatGrid.Lanes(
                middles, 4 * Math.abs(pixelOfPlace.applyAsDouble(0.25) - pixelOfPlace.applyAsDouble(0)));
    }
}
