package dev.pergola.charts.internal.gauge;

import dev.pergola.internal.RoundNumbers;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Datum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a dial or a straight scale shows.
 *
 * @param step the distance between round numbers
 * @param target NaN if there is none
 * @param look that of the value
 */
public record GaugeFace(
        double min,
        double max,
        double step,
        double value,
        double target,
        List<Band> bands,
        SeriesLook look,
        Datum datum) {
    /** A named stretch of the scale. */
    public record Band(double from, double to, SeriesLook look) {}

    /** Returns how far along the scale a value lies, from 0 to 1. */
    double share(double place) {
        return Math.max(0, Math.min(1, RoundNumbers.share(place, min, max)));
    }

    /** Returns the value from which the bar fills: zero, or the low end of a scale that has none. */
    double base() {
        return holds(0) ? 0 : min;
    }

    boolean holds(double place) {
        return place >= min && place <= max;
    }

    void reportClipped(PlainFrame frame) {
        if (!holds(value) || target < min || target > max) {
            frame.labels()
                    .warn("values-clipped", "The value or the target lies beyond the range of the scale", "gauge");
        }
    }

    List<Band> shownBands() {
        return bands.stream()
                .filter(band -> !band.look.isHidden() && share(band.to) > share(band.from))
                .toList();
    }

    /** Returns the values to label, the most needed first: the ends, and then the bands' edges or round numbers. */
    double[] ticks() {
        DoubleStream inner = bands.isEmpty()
                ? Arrays.stream(RoundNumbers.between(min, max, step))
                : bands.stream().flatMapToDouble(band -> DoubleStream.of(band.from, band.to));
        return DoubleStream.concat(DoubleStream.of(min, max), inner)
                .map(tick -> tick + 0.0)
                .filter(this::holds)
                .distinct()
                .toArray();
    }
}
