package dev.pergola.mark.internal;

import dev.pergola.mark.Band;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Floating ranges of one width, given by a function for each of their parts. */
public record PlainRanges(
        Spans spans,
        IntFunction<Band> bands,
        IntFunction<Color> colors,
        IntFunction<String> seriesNames,
        IntFunction<Datum> datums,
        ObjIntConsumer<Frame> painter)
        implements Ranges {
    @Override
    public Band band(int index) {
        return bands.apply(index);
    }

    @Override
    public Color color(int index) {
        return colors.apply(index);
    }

    @Override
    public String series(int index) {
        return seriesNames.apply(index);
    }

    @Override
    public Datum datum(int index) {
        return datums.apply(index);
    }

    @Override
    public void draw(Frame frame, int index) {
        painter.accept(frame, index);
    }
}
