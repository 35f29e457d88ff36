package dev.pergola.legend;

/**
 * What a colour scale needs to know of its values, from one pass over them.
 *
 * @param count the values that can have a colour
 * @param refused the finite values that cannot, being zero or less on a logarithmic scale
 * @param whole whether none has a fraction
 */
record ValueSummary(double min, double max, int count, int negatives, int positives, int refused, boolean whole) {
    static ValueSummary of(double[] values, boolean log) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        int count = 0;
        int negatives = 0;
        int positives = 0;
        int refused = 0;
        boolean whole = true;
        for (double value : values) {
            if (Double.isFinite(value) && log && value <= 0) {
                refused++;
            } else if (Double.isFinite(value)) {
                min = value < min ? value : min;
                max = value > max ? value : max;
                count++;
                negatives += value < 0 ? 1 : 0;
                positives += value > 0 ? 1 : 0;
                whole = whole && value == Math.rint(value);
            }
        }
        return new ValueSummary(min, max, count, negatives, positives, refused, whole);
    }

    /** Returns whether the rarer sign is large or common enough, between two ends, for a diverging scale. */
    boolean bothSignsMatter(double low, double high) {
        double reach = Math.min(-low, high) / Math.max(-low, high);
        return low < 0 && high > 0 && (reach >= 0.2 || (reach >= 0.1 && 3L * Math.min(negatives, positives) > count));
    }
}
