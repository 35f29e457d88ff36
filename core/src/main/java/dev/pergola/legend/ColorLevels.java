package dev.pergola.legend;

import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.Locale;

/** Sorts values into numbered levels, each of one colour. */
interface ColorLevels {
    int count();

    /** Returns the level of a finite value; -1 if it has none. */
    int of(double value);

    /** Returns where in the gradient a level lies, from 0 to 1. */
    double fraction(int level);

    /** Returns the key, given the colour of each level and the extremes of the values. */
    ColorBar bar(List<Color> colors, ValueSummary spread, ValueFormat format, Locale locale);

    /** Returns whether some values lie beyond the ends. */
    default boolean clips(ValueSummary spread) {
        return false;
    }
}
