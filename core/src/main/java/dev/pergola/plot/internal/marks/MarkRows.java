package dev.pergola.plot.internal.marks;

import dev.pergola.data.Dataset;
import dev.pergola.internal.Counts;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.Picture;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    double heading(int row, Mapping mapping) {
        return spec.has(Channel.ANGLE)
                ? mapping.heading(x.from().get(row), y.from().get(row), magnitudes.angle(row))
                : 0;
    }

    /** Returns how opaque a rectangle is. A band across a plot that has other marks must let them show through. */
    double opacity(boolean shared) {
        return shared && !(x.isSet() && y.isSet()) ? 0.25 : 1;
    }

    /** Offers each mark to a range that is selected: by its middle along x, and by all of its height. */
    void offer(Brush brush) {
        for (int row = 0; row < data().rowCount(); row++) {
            if (isKnown(row) && !look(row).isHidden() && covers(brush, start(row), end(row))) {
                brush.add(row);
            }
        }
    }

    private boolean covers(Brush brush, Point start, Point end) {
        return x.isSet()
                ? brush.covers(start.x() / 2 + end.x() / 2, y.isSet() ? start.y() : Double.NaN, end.y())
                : brush.coversAlongY(start.y() / 2 + end.y() / 2);
    }

    /** Gives advice on rectangles that cannot be seen: those under others in the same place, and hairlines. */
    void adviseOfRects(IntStream shown, BiConsumer<String, String> warn) {
        Set<List<Point>> places = new HashSet<>();
        long covered = shown.filter(
                        row -> isKnown(row) && !look(row).isHidden() && !places.add(List.of(start(row), end(row))))
                .count();
        if (covered > 0) {
            warn.accept(
                    "advice-points-piled",
                    Counts.of(covered, "rectangle lies", "rectangles lie")
                            + " exactly on others; a MarkPlot sums nothing, so aggregate the rows first");
        }
        if (x.hasHairlines() || y.hasHairlines()) {
            warn.accept(
                    "advice-shapes-thin",
                    "With one column, a rectangle is as thin as the smallest step between its values; "
                            + (x.hasHairlines() ? "x" : "y") + "(from, to) gives it two ends");
        }
    }

    /** Returns what gives each row's datum, which has a place if it lies at one point between two axes. */
    IntFunction<Datum> datums(boolean onAxes) {
        List<String> columns = spec.columns();
        boolean placed = onAxes && x.isSet() && y.isSet() && !x.hasEnds() && !y.hasEnds();
        return row -> placed
                ? channels.datum(row, columns).at(x.from().get(row), y.from().get(row))
                : channels.datum(row, columns);
    }

    /** Returns a row's cell of the text column and its value label, as far as it has them. */
    List<String> lines(int row) {
        Labels labels = channels.labels();
        boolean named = spec.has(Channel.TEXT)
                && !data().column(spec.column(Channel.TEXT)).isMissing(row);
        return Stream.of(
                        named ? labels.cell(spec.column(Channel.TEXT), row) : "",
                        labels.areAsked() ? labels.text(row) : "")
                .filter(line -> !line.isBlank())
                .toList();
    }

    String text(int row) {
        return lines(row).stream()
                .reduce((name, value) -> TextDirection.join(name, ": ", value))
                .orElse("");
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
