package dev.pergola.axis.internal.model;

import dev.pergola.data.ContinuousColumn;
import java.util.Map;

/** Finds a number among categories that are the values of a numeric column, such as years or ratings. */
final class NumberedCategories {
    private NumberedCategories() {}

    /** Returns the place of the number's own category, or one between two neighbours that lie on either side of it. */
    static double locate(double number, ContinuousColumn source, Map<String, Integer> categories) {
        int below = -1;
        int above = -1;
        for (int row = 0; row < source.size(); row++) {
            double value = source.get(row);
            below = value <= number && (below < 0 || value > source.get(below)) ? row : below;
            above = value >= number && (above < 0 || value < source.get(above)) ? row : above;
        }
        Integer from = below < 0 ? null : categories.get(source.text(below));
        Integer to = above < 0 ? null : categories.get(source.text(above));
        if (from != null && to != null) {
            double step = to - from;
            if (Math.abs(step) <= 1) {
                return step == 0
                        ? from
                        : from + step * (number - source.get(below)) / (source.get(above) - source.get(below));
            }
        }
        // Beyond the axis, so that whatever is placed there is reported as left out.
        return below < 0 ? -1 : categories.size();
    }
}
