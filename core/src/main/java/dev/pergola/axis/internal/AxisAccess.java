package dev.pergola.axis.internal;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.axis.internal.spec.Places;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.function.Consumer;

/** Lets layout read the axis API's values without their insides being exported. */
public final class AxisAccess {
    private static final VarHandle EDITS = field(Axis.class, "edits", List.class);
    private static final VarHandle EXTENT = field(Domain.class, "extent", Extent.class);
    private static final VarHandle LOCATOR = field(AxisValue.class, "locator", Locator.class);

    private static final MethodHandle EDIT = editor();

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
                ((List<Consumer<AxisSpec>>) EDITS.get(axis)).forEach(edit -> edit.accept(copy));
            }
        });
    }

    public static Extent extent(Domain domain) {
        return (Extent) EXTENT.get(domain);
    }

    /** Returns a domain with its inside changed. */
    public static Domain edit(Domain domain, Consumer<Extent> change) {
        try {
            return (Domain) EDIT.invokeExact(domain, change);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the place of a value on an axis. */
    public static double locate(AxisValue value, Places axis) {
        return ((Locator) LOCATOR.get(value)).locate(axis);
    }

    private static MethodHandle editor() {
        try {
            return MethodHandles.privateLookupIn(Domain.class, MethodHandles.lookup())
                    .findVirtual(Domain.class, "edit", MethodType.methodType(Domain.class, Consumer.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Domain has no method edit", e);
        }
    }

    private static VarHandle field(Class<?> owner, String name, Class<?> type) {
        try {
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup()).findVarHandle(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(owner.getName() + " has no field " + name, e);
        }
    }
}
