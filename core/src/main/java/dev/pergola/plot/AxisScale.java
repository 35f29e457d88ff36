package dev.pergola.plot;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How an axis is spaced and where the user has fixed its ends, before any data is laid on it. See {@link XyContext}. */
public final class AxisScale {
    /** Finding the place of a fixed end measures no text. */
    private static final LayoutContext UNMEASURED = LayoutContext.of((text, font) -> 0);

    private final AxisSpec.Spacing spacing;
    private final Transform transform;
    private final double min;
    private final double max;
    private final boolean free;
    private final ZoneId zone;
    private final @Nullable ValueFormat format;

    private AxisScale(AxisSpec spec, ZoneId zone, double min, double max, boolean free) {
        this.spacing = spec.spacing;
        this.transform = spec.transform();
        this.zone = zone;
        this.format = spec.format;
        this.min = min;
        this.max = max;
        this.free = free;
    }

    static AxisScale of(Side side, AxisSpec spec, Extent extent, boolean free) {
        AxisSpec ends = AxisSpec.UNSET.edit(s -> {
            s.zone = spec.zone;
            s.format = extent.kind == Extent.Kind.NUMBER ? spec.format : null;
        });
        ZoneId zone = spec.zone != null ? spec.zone : extent.zone(null);
        // The axis may hold other layers' categories too, so their places are not known yet.
        if (extent.kind == Extent.Kind.CATEGORY || !spec.setsScale()) {
            return new AxisScale(ends, zone, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, free);
        }

        AxisModel axis = new AxisModel(side, ends, extent, UNMEASURED);
        return new AxisScale(
                spec.fittedTo(extent),
                zone,
                place(spec.min, axis, Double.NEGATIVE_INFINITY),
                place(spec.max, axis, Double.POSITIVE_INFINITY),
                free);
    }

    private static double place(@Nullable Locator end, AxisModel axis, double open) {
        try {
            return end == null ? open : end.locate(axis);
        } catch (IllegalArgumentException otherKind) {
            // Either the layer is about to be turned or put on categories, or the frame reports this end itself.
            return open;
        }
    }

    /** Returns a value in the space in which the axis is even, such as its logarithm; NaN if it has no place. */
    public double forward(double value) {
        return transform.forward(value);
    }

    /** Undoes {@link #forward}. */
    public double inverse(double spaced) {
        return transform.inverse(spaced);
    }

    /** Returns whether {@link #forward} changes nothing. */
    public boolean isLinear() {
        return spacing == AxisSpec.Spacing.LINEAR;
    }

    /** Returns whether {@link #forward} is the logarithm to base ten. */
    public boolean isLog() {
        return spacing == AxisSpec.Spacing.LOG;
    }

    /** Returns the fixed low end; negative infinity if it follows the data. */
    public double min() {
        return min;
    }

    /** Returns the fixed high end; infinity if it follows the data. */
    public double max() {
        return max;
    }

    /** Returns the zone in which the axis shows instants: the one that the user named, or else the domain's own. */
    public ZoneId zone() {
        return zone;
    }

    /** Returns the format that the user gave the axis, in whose unit bins should be round. */
    public Optional<ValueFormat> format() {
        return Optional.ofNullable(format);
    }

    /** Returns whether either end is fixed. */
    public boolean isFixed() {
        return Double.isFinite(min) || Double.isFinite(max);
    }

    /** Returns whether this is the axis of a facet that fits its own rows, apart from the other facets. */
    public boolean isFree() {
        return free;
    }

    /** Returns whether a value has a place between the ends. */
    public boolean shows(double value) {
        return value >= min && value <= max && Double.isFinite(forward(value));
    }
}
