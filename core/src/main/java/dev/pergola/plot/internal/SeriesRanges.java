package dev.pergola.plot.internal;

import dev.pergola.mark.internal.Ranges;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;

/** Ranges that each have the colour and the series of a look. */
public interface SeriesRanges extends Ranges {
    SeriesLook look(int index);

    @Override
    default Color color(int index) {
        return look(index).color();
    }

    @Override
    default Pen edge(int index) {
        SeriesLook look = look(index);
        return look.isHidden() ? Pen.NONE : LookAccess.edge(look, 1, Pen.NONE);
    }

    @Override
    default boolean isHollow(int index) {
        return LookAccess.isHollow(look(index));
    }

    @Override
    default String series(int index) {
        return look(index).name();
    }
}
