package dev.pergola.plot.internal;

import dev.pergola.mark.internal.Ranges;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Color;

/** Ranges that each have the colour and the series of a look. */
public interface SeriesRanges extends Ranges {
    SeriesLook look(int index);

    @Override
    default Color color(int index) {
        return look(index).color();
    }

    @Override
    default String series(int index) {
        return look(index).name();
    }
}
