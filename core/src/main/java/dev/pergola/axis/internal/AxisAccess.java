package dev.pergola.axis.internal;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.axis.internal.spec.Places;
import dev.pergola.internal.Unexported;
import java.util.List;
import java.util.function.Consumer;

/** Lets layout read the axis API's values without their insides being exported. */
public final class AxisAccess {
    private static final Unexported EDITS = Unexported.method(Axis.class, "edits");
    private static final Unexported EXTENT = Unexported.method(Domain.class, "extent");
    private static final Unexported LOCATOR = Unexported.method(AxisValue.class, "locator");

    private static final Unexported EDIT = Unexported.method(Domain.class, "edit", Consumer.class);

    private AxisAccess() {}

    /** Returns what an axis sets, and nothing else. */
    public static AxisSpec spec(Axis axis) {
        return spec(AxisSpec.UNSET, axis);
    }

    /** Returns settings with those of some axes laid over them, in order. */
    @SuppressWarnings("unchecked")
    public static AxisSpec spec(AxisSpec base, Axis... axes) {
        return base.edit(copy -> {
            for (Axis axis : axes) {
                ((List<Consumer<AxisSpec>>) EDITS.call(axis)).forEach(edit -> edit.accept(copy));
            }
        });
    }

    public static Extent extent(Domain domain) {
        return (Extent) EXTENT.call(domain);
    }

    /** Returns a domain with its inside changed. */
    public static Domain edit(Domain domain, Consumer<Extent> change) {
        return (Domain) EDIT.call(domain, change);
    }

    /** Returns the place of a value on an axis. */
    public static double locate(AxisValue value, Places axis) {
        return ((Locator) LOCATOR.call(value)).locate(axis);
    }
}
