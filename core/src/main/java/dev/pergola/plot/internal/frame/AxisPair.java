package dev.pergola.plot.internal.frame;

import dev.pergola.axis.Axis;
import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.tick.OppositeTicks;
import dev.pergola.axis.internal.tick.PairedTicks;
import dev.pergola.axis.internal.tick.TickChoice;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Two axes that face each other. The second shares the scale of the first, unless it is independent.
 *
 * @param outer further axes with scales of their own, which stand beyond the two
 */
public record AxisPair(AxisModel first, AxisModel second, boolean independent, List<AxisModel> outer) {
    /** The number of the first of the outer axes; the first and the second are 0 and 1. */
    private static final int OUTER = 2;

    /** Gives an axis the one opposite, which no overlay uses, from the user's settings for it. */
    public static AxisPair of(AxisModel first, Axis opposite, LayoutContext context) {
        Side side = first.side().opposite();
        AxisSpec own = AxisAccess.spec(opposite);
        if (own.setsScale()) {
            return new AxisPair(
                    first, new AxisModel(side, own, first.extent().edit(e -> e.title = ""), context), true, List.of());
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
        return new AxisPair(first, new AxisModel(side, spec, first.extent(), context), false, List.of());
    }

    public AxisPair map(UnaryOperator<AxisModel> change) {
        List<AxisModel> changed = new ArrayList<>();
        for (AxisModel axis : outer) {
            changed.add(change.apply(axis));
        }
        return new AxisPair(change.apply(first), change.apply(second), independent, changed);
    }

    /** Returns the axis of a number: 0 is the first, 1 the second, and the outer ones follow. */
    public AxisModel get(int number) {
        return number == 0 ? first : number == 1 ? second : outer.get(number - OUTER);
    }

    public int size() {
        return OUTER + outer.size();
    }

    /** Returns this pair with the axis of a number replaced, or added as the last. */
    public AxisPair with(int number, AxisModel axis) {
        if (number < OUTER) {
            return new AxisPair(number == 0 ? axis : first, number == 1 ? axis : second, independent, outer);
        }
        List<AxisModel> changed = new ArrayList<>(outer.subList(0, number - OUTER));
        changed.add(axis);
        changed.addAll(outer.subList(Math.min(outer.size(), changed.size()), outer.size()));
        return new AxisPair(first, second, independent, changed);
    }

    /** Returns whether the axis of a number has a scale apart from the first's. */
    public boolean hasOwnScale(int number) {
        return number >= OUTER || (number == 1 && independent);
    }

    /** Returns the ticks of every axis, by its number. */
    List<Ticks> allTicks(double actual) {
        PairedTicks paired = ticks(actual);
        List<Ticks> all = new ArrayList<>(List.of(paired.first(), paired.second()));
        for (AxisModel axis : outer) {
            all.add(PairedTicks.following(first, paired.first(), axis, length(actual)));
        }
        return all;
    }

    private double length(double actual) {
        return Double.isNaN(first.spec().choiceLength) ? actual : first.spec().choiceLength;
    }

    public PairedTicks ticks(double actual) {
        double length = length(actual);
        if (independent) {
            return PairedTicks.of(first, second, length);
        }
        Ticks ticks = TickChoice.of(first, length);
        return new PairedTicks(ticks, OppositeTicks.of(first, ticks, second, length));
    }
}
