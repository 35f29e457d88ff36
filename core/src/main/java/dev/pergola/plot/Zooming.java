package dev.pergola.plot;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.frame.AxisPair;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Rect;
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
                        .anyMatch(pair ->
                                pair.independent() && range(pair.first()).isPresent());
        FrameLayout whole = needsWhole ? layOut.apply(pairs) : null;
        return layOut.apply(pairs.stream().map(pair -> zoomed(pair, whole)).toList());
    }

    private boolean isZoomed(AxisPair pair) {
        return context.zoomScale(axes.scale(pair.first().side())).isPresent()
                || context.zoomScale(axes.scale(pair.second().side())).isPresent();
    }

    private AxisPair zoomed(AxisPair pair, @Nullable FrameLayout whole) {
        Optional<AxisRange> range = range(pair.first());
        AxisPair zoomed = pair;
        if (range.isPresent()) {
            zoomed = pair.map(axis -> narrowed(axis, range.get()));
            if (whole != null && pair.independent()) {
                zoomed = new AxisPair(zoomed.first(), following(pair, range.get(), whole), true);
            }
        } else if (whole != null && context.zoom().isPresent()) {
            Rect window = context.zoom().get();
            zoomed = pair.first().side().isVertical()
                    ? between(pair, whole, window.y(), window.bottom())
                    : between(pair, whole, window.x(), window.right());
        }
        Optional<AxisRange> second = pair.independent() ? range(pair.second()) : Optional.empty();
        return second.isPresent() ? new AxisPair(zoomed.first(), narrowed(pair.second(), second.get()), true) : zoomed;
    }

    /** A second scale shows the same part of its length as the first. */
    private static AxisModel following(AxisPair pair, AxisRange range, FrameLayout whole) {
        Scale first = whole.axis(pair.first().side()).ticks().scale();
        double a = first.fraction(range.min());
        double b = first.fraction(range.max());
        return pair.first().startsLow()
                ? between(pair, whole, a, b).second()
                : between(pair, whole, 1 - b, 1 - a).second();
    }

    private Optional<AxisRange> range(AxisModel axis) {
        return context.zoomScale(axes.scale(axis.side())).filter(range -> fits(range, axis));
    }

    /** A zoom may outlive the figure that it was made on, and then have no place on the new one's axis. */
    static boolean fits(AxisRange range, AxisModel axis) {
        return (!axis.extent().isEmpty() || axis.spec().setsScale())
                && Double.isFinite(axis.transform().forward(range.min()));
    }

    private static AxisModel narrowed(AxisModel axis, AxisRange range) {
        return axis.zoomedTo(range.min(), range.max());
    }

    /** Returns the pair showing only the stretch between two fractions of its length, from the left or top. */
    private static AxisPair between(AxisPair pair, FrameLayout whole, double from, double to) {
        if (from == 0 && to == 1) {
            return pair;
        }
        return pair.map(axis -> {
            Scale scale = whole.axis(axis.side()).ticks().scale();
            return axis.extent().isEmpty()
                    ? axis
                    : axis.zoomedTo(
                            scale.valueAt(axis.startsLow() ? from : 1 - from),
                            scale.valueAt(axis.startsLow() ? to : 1 - to));
        });
    }
}
