package dev.pergola.mark.internal;

import dev.pergola.mark.Band;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;

/** What a {@link RangeMark} draws: things that each cover a stretch of x and run between two values of y. */
public interface Ranges {
    Spans spans();

    default double left(int index) {
        return spans().places().get(index) - spans().width() / 2;
    }

    default double right(int index) {
        return spans().places().get(index) + spans().width() / 2;
    }

    /** Returns whether the ranges are bars or stacks that stand on zero. */
    default boolean standOnZero() {
        return false;
    }

    /** Returns how many ranges would stand side by side in one stretch. */
    default int lanes() {
        return 1;
    }

    default int lane(int index) {
        return 0;
    }

    Band band(int index);

    /** Returns the flat colour of a range in a crowd. */
    Color color(int index);

    /** Returns the pen round a range in a crowd. */
    default Pen edge(int index) {
        return Pen.NONE;
    }

    default boolean isHollow(int index) {
        return false;
    }

    Datum datum(int index);

    /** Returns the name of a range's series. It is asked of every range drawn, so override it if a datum is costly. */
    default String series(int index) {
        return datum(index).series();
    }

    /** Draws one range in full, with its labels. */
    void draw(Frame frame, int index);
}
