package dev.pergola.java2d.swing.internal;

import dev.pergola.layout.Figure;
import dev.pergola.scene.Datum;
import dev.pergola.scene.PlotAxis;
import java.util.List;

/** How well a mark of new data matches a mark of the old, from worst to best. Rows may have shifted. */
enum MarkMatch {
    NONE,
    SAME_ROW,
    SAME_PLACE,
    SAME_PLACE_AND_ROW,
    SAME_TEXT,
    SAME;

    /**
     * Compares two data of one plot area.
     *
     * @param scattered whether other marks of the series may lie at the same x
     */
    static MarkMatch of(Datum old, Datum now, List<PlotAxis> axes, boolean scattered) {
        if (!old.series().equals(now.series())
                || !old.source(Figure.class)
                        .map(Object::getClass)
                        .equals(now.source(Figure.class).map(Object::getClass))) {
            return NONE;
        }
        boolean sameRow = old.row() == now.row();
        if (old.text().equals(now.text()) && (!isOnScale(old, axes) || old.x() == now.x())) {
            return sameRow ? SAME : SAME_TEXT;
        }
        if (samePlace(old, now, axes)) {
            return sameRow ? SAME_PLACE_AND_ROW : scattered ? NONE : SAME_PLACE;
        }
        // Of the marks of a hand-drawn figure, and of one with nothing but text, the row is all that is known.
        boolean textOnly = old.fields().isEmpty() && Double.isNaN(old.x());
        return sameRow && (textOnly || old.source(Figure.class).isEmpty()) ? SAME_ROW : NONE;
    }

    private static boolean samePlace(Datum old, Datum now, List<PlotAxis> axes) {
        if (Double.isNaN(old.x()) || axes.isEmpty() || axes.get(1).isCategorical()) {
            List<Datum.Field> keys = keys(old);
            return !keys.isEmpty() && keys.equals(keys(now));
        }
        return isOnScale(old, axes) ? old.x() == now.x() : old.xText().equals(now.xText());
    }

    /** Returns the fields that say which mark a datum is of. */
    static List<Datum.Field> keys(Datum datum) {
        return datum.fields().stream().filter(Datum.Field::isKey).toList();
    }

    /** The index of a category changes with the other categories, but a number or a date is its own. */
    private static boolean isOnScale(Datum datum, List<PlotAxis> axes) {
        return !axes.isEmpty() && !axes.get(0).isCategorical() && !Double.isNaN(datum.x());
    }
}
