package dev.pergola.plot.internal.frame;

import dev.pergola.axis.Axis;
import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.tick.OppositeTicks;
import dev.pergola.axis.internal.tick.PairedTicks;
import dev.pergola.axis.internal.tick.TickChoice;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Side;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Two axes that face each other. The second shares the scale of the first, unless it is independent.
 */
public record AxisPair(AxisModel first, AxisModel second, boolean independent) {
    /**
     * Joins the settings of two axes with their data.
     *
     * @param opposite the user's settings for the second axis
     * @param ownData what overlays ask of the second axis, if any use it
     */
    public static AxisPair of(AxisModel first, Axis opposite, Optional<Extent> ownData, LayoutContext context) {
        Side side = first.side().opposite();
        AxisSpec own = AxisAccess.spec(opposite);
        if (ownData.isPresent() || own.setsScale()) {
            Extent extent = ownData.orElseGet(() -> first.extent().edit(e -> e.title = ""));
            return new AxisPair(first, new AxisModel(side, own, extent, context), true);
        }
        if (own.skipsTimes()) {
            throw first.refusal("Skip times on this axis, which the marks follow, not on the one opposite");
        }
        AxisSpec copied = (own.mirrored ? first.spec() : first.spec().bare()).edit(s -> {
            s.hidden = false;
            s.gridPen = AxisSpec.UNSET.gridPen;
            s.minorGridPen = null;
            s.inwardTicks &= own.mirrored || own.shown || own.conversion != null;
            if (own.conversion != null) {
                s.format = null;
                s.decimals = null;
                s.step = Double.NaN;
            }
            if (own.shown || own.conversion != null) {
                s.labelMode = LabelMode.CUSTOM_OR_VALUE;
            } else if (!own.mirrored && !own.customLabels.isEmpty()) {
                s.labelMode = LabelMode.CUSTOM_ONLY;
            }
        });
        // Marks follow the first axis, so the second must run the same way to tell the truth.
        AxisSpec spec = AxisAccess.spec(copied, opposite).edit(s -> {
            s.reversed = first.spec().reversed;
            s.sorted = first.spec().sorted;
            // Ticks of its own have no gridlines to lead to them.
            s.marked = own.setsStep();
            s.zone = own.zone == null ? first.spec().zone : own.zone;
        });
        return new AxisPair(first, new AxisModel(side, spec, first.extent(), context), false);
    }

    public AxisPair map(UnaryOperator<AxisModel> change) {
        return new AxisPair(change.apply(first), change.apply(second), independent);
    }

    public PairedTicks ticks(double actual) {
        double length = Double.isNaN(first.spec().choiceLength) ? actual : first.spec().choiceLength;
        if (independent) {
            return PairedTicks.of(first, second, length);
        }
        Ticks ticks = TickChoice.of(first, length);
        return new PairedTicks(ticks, OppositeTicks.of(first, ticks, second, length));
    }
}
