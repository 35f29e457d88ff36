package dev.pergola.plot;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.frame.AxisPair;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Narrows a frame's axes to what the viewer has zoomed in on. */
record Zooming(FrameAxes axes, LayoutContext context, Function<List<AxisPair>, FrameLayout> layOut) {
    FrameLayout layout() {
        List<AxisPair> pairs = axes.pairs();
        if (context.zoom().isEmpty() && !isZoomed(pairs.get(0)) && !isZoomed(pairs.get(1))) {
            return layOut.apply(pairs);
        }
        boolean needsWhole = context.zoom().isPresent()
                || pairs.stream()
                        .anyMatch(pair -> pair.hasOwnScale(pair.size() - 1)
                                && range(pair, 0).isPresent());
        FrameLayout whole = needsWhole ? layOut.apply(pairs) : null;
        return layOut.apply(pairs.stream().map(pair -> zoomed(pair, whole)).toList());
    }

    private boolean isZoomed(AxisPair pair) {
        for (int number = 0; number < pair.size(); number++) {
            if (context.zoomScale(axes.scale(pair.first().side(), number)).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private AxisPair zoomed(AxisPair pair, @Nullable FrameLayout whole) {
        AxisPair zoomed = pair;
        for (int number = 0; number < pair.size(); number++) {
            zoomed = zoomed.with(number, zoomed(pair, number, whole));
        }
        return zoomed;
    }

    private AxisModel zoomed(AxisPair pair, int number, @Nullable FrameLayout whole) {
        AxisModel axis = pair.get(number);
        Optional<AxisRange> own = range(pair, pair.hasOwnScale(number) ? number : 0);
        if (own.isPresent() || whole == null) {
            return own.map(range -> axis.zoomedTo(range.min(), range.max())).orElse(axis);
        }
        Side side = pair.first().side();
        Scale scale = whole.axis(side, number).ticks().scale();
        Optional<AxisRange> first = range(pair, 0);
        if (first.isPresent()) {
            // A further scale shows the same part of its length as the first.
            Scale leading = whole.axis(side).ticks().scale();
            double a = leading.fraction(first.get().min());
            double b = leading.fraction(first.get().max());
            return pair.first().startsLow() ? between(axis, scale, a, b) : between(axis, scale, 1 - b, 1 - a);
        }
        return context.zoom()
                .map(window -> side.isVertical()
                        ? between(axis, scale, window.y(), window.bottom())
                        : between(axis, scale, window.x(), window.right()))
                .orElse(axis);
    }

    private Optional<AxisRange> range(AxisPair pair, int number) {
        return context.zoomScale(axes.scale(pair.first().side(), number))
                .filter(range -> fits(range, pair.get(number)));
    }

    /** A zoom may outlive the figure that it was made on, and then have no place on the new one's axis. */
    static boolean fits(AxisRange range, AxisModel axis) {
        return (!axis.extent().isEmpty() || axis.spec().setsScale())
                && Double.isFinite(axis.transform().forward(range.min()));
    }

    /** Returns an axis showing only the stretch between two fractions of its length, from the left or top. */
    private static AxisModel between(AxisModel axis, Scale scale, double from, double to) {
        return (from == 0 && to == 1) || axis.extent().isEmpty()
                ? axis
                : axis.zoomedTo(
                        scale.valueAt(axis.startsLow() ? from : 1 - from),
                        scale.valueAt(axis.startsLow() ? to : 1 - to));
    }
}
