package dev.pergola.axis.internal;

import dev.pergola.data.ContinuousColumn;

/** Finds a number among categories that are the values of a numeric column, such as years or ratings. */
final class NumberedCategories {
    private NumberedCategories() {}

    /** Returns the place of the number's own category, or one between two neighbours that lie on either side of it. */
    static double locate(double number, ContinuousColumn source, AxisModel axis) {
        int below = -1;
        int above = -1;
        for (int row = 0; row < source.size(); row++) {
            double value = source.get(row);
            below = value <= number && (below < 0 || value > source.get(below)) ? row : below;
            above = value >= number && (above < 0 || value < source.get(above)) ? row : above;
        }
        if (below >= 0 && above >= 0 && axis.hasCategory(source.text(below)) && axis.hasCategory(source.text(above))) {
            double from = axis.locateCategory(source.text(below));
            double step = axis.locateCategory(source.text(above)) - from;
            if (Math.abs(step) <= 1) {
                return step == 0
                        ? from
                        : from + step * (number - source.get(below)) / (source.get(above) - source.get(below));
            }
        }
        // Beyond the axis, so that whatever is placed there is reported as left out.
        return below < 0 ? -1 : axis.extent().categories.size();
    }
}
