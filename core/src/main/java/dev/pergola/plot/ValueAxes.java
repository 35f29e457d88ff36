package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.internal.TextDirection;
import dev.pergola.scene.Side;
import java.util.List;
import java.util.stream.Stream;

/** Numbers the value axes of a frame: 0 for the chart's own, 1 for the one opposite, and on from there for those further out. */
final class ValueAxes {
    static final int FIRST_OUTER = 2;

    private static final int MOST = 4;

    private ValueAxes() {}

    /** Returns the number for a further axis. */
    static int next(List<XyChart.Overlay> layers) {
        int next = FIRST_OUTER;
        for (XyChart.Overlay layer : layers) {
            next = Math.max(next, layer.axis() + 1);
        }
        return next;
    }

    static void requireFew(List<XyChart.Overlay> layers) {
        long count = layers.stream().mapToInt(XyChart.Overlay::axis).distinct().count();
        if (count > MOST) {
            throw new IllegalArgumentException("A chart has at most " + MOST + " value axes, not " + count
                    + "; let charts share one, as in overlayOnNewAxis(a.overlay(b)), or stack them on a Canvas");
        }
    }

    /** Moves the further axes in by one, if the axis opposite the first has no other job. */
    static List<XyChart.Overlay> packed(List<XyChart.Overlay> layers, Side opposite) {
        if (next(layers) == FIRST_OUTER) {
            return layers;
        }
        AxisSpec spec = AxisAccess.spec(layers.get(0).chart().axis(opposite));
        boolean taken = spec.shown
                || spec.mirrored
                || spec.conversion != null
                || layers.stream().anyMatch(layer -> layer.axis() == 1);
        return taken
                ? layers
                : layers.stream()
                        .map(layer -> layer.on(Math.max(0, layer.axis() - 1)))
                        .toList();
    }

    /** The third axis stands beyond the second, and the fourth beyond the first. */
    static Side side(int number, Side first) {
        return number == 0 || number == 3 ? first : first.opposite();
    }

    /** Returns the settings of an axis after the first: those that came with its chart, and then those of its side. */
    static AxisSpec spec(int number, Axis own, XyChart<?> base, Side side) {
        return number < FIRST_OUTER
                ? AxisAccess.spec(AxisSpec.UNSET, own, base.axis(side))
                : AxisAccess.spec(own).edit(s -> s.outer = word(number));
    }

    static String word(int number) {
        return List.of("first", "second", "third", "fourth", "fifth").get(number);
    }

    /** Returns a title that names all that some layers measure, for an axis that has no other way to tell. */
    static String title(List<Layer> layers) {
        return TextDirection.join(
                ", ",
                layers.stream()
                        .flatMap(layer -> {
                            String title = AxisAccess.extent(layer.y()).title;
                            return title.isEmpty()
                                    ? layer.plot().series.stream().map(SeriesLegend.Entry::label)
                                    : Stream.of(title);
                        })
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList());
    }
}
