package dev.pergola.plot.internal.marks;

import dev.pergola.data.Dataset;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.Picture;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** Everything about each row's mark but the mapping that puts it on the page. */
record MarkRows(MarkSpec spec, Channels channels, Coordinate x, Coordinate y, Magnitudes magnitudes) {
    Dataset data() {
        return channels.tally().data();
    }

    boolean isKnown(int row) {
        return x.isKnown(row)
                && y.isKnown(row)
                && magnitudes.areKnown(row)
                && !(spec.has(Channel.PICTURE)
                        && data().column(spec.column(Channel.PICTURE)).isMissing(row));
    }

    SeriesLook look(int row) {
        return channels.looks().of(row);
    }

    Point start(int row) {
        return new Point(x.from().get(row), y.from().get(row));
    }

    Point end(int row) {
        return new Point(x.to().get(row), y.to().get(row));
    }

    /** Returns what gives each row's datum, which has a place if it lies at one point between two axes. */
    IntFunction<Datum> datums(boolean onAxes) {
        List<String> columns = spec.columns();
        boolean placed = onAxes && x.isSet() && y.isSet() && !x.hasEnds() && !y.hasEnds();
        return row -> placed
                ? channels.datum(row, columns).at(x.from().get(row), y.from().get(row))
                : channels.datum(row, columns);
    }

    /** Returns what gives each row's cell of the text column, followed by its value label. */
    IntFunction<String> texts() {
        Labels labels = channels.labels();
        return row -> {
            String text = spec.has(Channel.TEXT)
                            && !data().column(spec.column(Channel.TEXT)).isMissing(row)
                    ? labels.cell(spec.column(Channel.TEXT), row)
                    : "";
            return !labels.areAsked()
                    ? text
                    : text.isBlank() ? labels.text(row) : TextDirection.join(text, ": ", labels.text(row));
        };
    }

    Picture picture(int row) {
        String column = spec.column(Channel.PICTURE);
        String name = data().column(column).text(row);
        Picture picture = spec.pictures().get(name);
        if (picture == null) {
            throw new IllegalArgumentException(
                    "There is no picture for \"" + name + "\" in \"" + column + "\"; there are pictures for "
                            + new TreeSet<>(spec.pictures().keySet()));
        }
        return picture;
    }
}
