package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.scene.Size;
import java.util.function.UnaryOperator;

/**
 * Makes a unit as long on a plot's two main axes. Of the two, the one with the longer unit reaches further, or if it
 * cannot, is shortened.
 *
 * @param across the horizontal axis before any zoom
 * @param down the vertical axis before any zoom
 */
public record EqualScales(AxisPair across, AxisPair down) {
    public EqualScales {
        requireEven(across.first(), down.first());
        requireEven(down.first(), across.first());
    }

    private static void requireEven(AxisModel axis, AxisModel other) {
        AxisSpec spec = axis.spec();
        boolean even = (spec.spacing == AxisSpec.Spacing.LINEAR || spec.spacing == AxisSpec.Spacing.LOG)
                && spec.breaks.isEmpty()
                && axis.extent().weights.isEmpty()
                && axis.extent().kind != Extent.Kind.DATE;
        if (!even || axis.extent().kind != other.extent().kind || spec.spacing != other.spec().spacing) {
            throw axis.refusal(
                    "equalScales() needs two linear axes of numbers, two log axes or two of categories, with no breaks");
        }
    }

    /** Returns the size of the plot within some room. Zooming changes it only among categories, which cannot reach further. */
    Size size(Size room, AxisPair shownAcross, AxisPair shownDown) {
        boolean named = across.first().isCategorical();
        double wide = span(named ? shownAcross : across, room.width());
        double high = span(named ? shownDown : down, room.height());
        double unit = Math.min(room.width() / wide, room.height() / high);
        return new Size(
                isRigid(across.first()) ? Math.rint(unit * wide) : room.width(),
                isRigid(down.first()) ? Math.rint(unit * high) : room.height());
    }

    private static boolean isRigid(AxisModel axis) {
        return axis.isCategorical() || (axis.spec().min != null && axis.spec().max != null);
    }

    /** Returns a pair whose first axis has the unit that both are to have. If only one is zoomed, the other follows it. */
    static AxisPair matched(AxisPair pair, double length, AxisPair other, double otherLength) {
        AxisModel axis = pair.first();
        boolean zoomed = axis.spec().zoomed;
        boolean follows = other.first().spec().zoomed && !zoomed;
        Scale scale = pair.ticks(length).first().scale();
        double half = span(other, otherLength) / 2 * length / otherLength;
        boolean stays = !follows
                && (!(half > scale.halfSpan()) || (zoomed ? !other.first().spec().zoomed : isRigid(axis)));
        if (stays || axis.isCategorical() || axis.extent().isEmpty() || !(half > 0) || Double.isInfinite(half)) {
            return pair;
        }
        Scale wider = widened(scale, half, zoomed || follows ? 0.5 : shareBelow(axis, scale));
        if (!(wider.halfSpan() > 0 && Double.isFinite(wider.halfSpan()))) {
            throw axis.refusal("equalScales() cannot give one unit to ranges that differ so much");
        }
        UnaryOperator<AxisModel> change =
                each -> zoomed || follows ? each.zoomedTo(wider.min(), wider.max()) : each.edit(s -> s.exact = wider);
        AxisPair matched = pair.with(0, change.apply(axis));
        return pair.independent() ? matched : matched.with(1, change.apply(pair.second()));
    }

    /** A fixed end stays where it is, and so does the zero that bars stand on. */
    private static double shareBelow(AxisModel axis, Scale scale) {
        boolean fromZero = axis.extent().fromZero && axis.spec().max == null;
        if (axis.spec().min != null || (fromZero && scale.min() == 0)) {
            return 0;
        }
        return axis.spec().max != null || (fromZero && scale.max() == 0) ? 1 : 0.5;
    }

    private static Scale widened(Scale scale, double half, double shareBelow) {
        double more = half / scale.halfSpan() - 1;
        return new Scale(
                scale.transform(), scale.valueAt(-shareBelow * more), scale.valueAt(1 + (1 - shareBelow) * more));
    }

    private static double span(AxisPair pair, double length) {
        return 2 * pair.ticks(length).first().scale().halfSpan();
    }
}
