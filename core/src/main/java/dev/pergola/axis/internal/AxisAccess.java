package dev.pergola.axis.internal;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.axis.internal.spec.Places;
import dev.pergola.internal.SharedSecrets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets layout read the axis API's values without their insides being exported. */
public final class AxisAccess {
    private static volatile @Nullable AxisSecrets axisSecrets;
    private static volatile @Nullable DomainSecrets domainSecrets;
    private static volatile @Nullable AxisValueSecrets axisValueSecrets;

    private AxisAccess() {}

    /** The package-private methods of {@link Axis} that other packages call. */
    public interface AxisSecrets {
        List<Consumer<AxisSpec>> edits(Axis axis);
    }

    /** The package-private methods of {@link Domain} that other packages call. */
    public interface DomainSecrets {
        Extent extent(Domain domain);

        Domain edit(Domain domain, Consumer<Extent> change);
    }

    /** The package-private methods of {@link AxisValue} that other packages call. */
    public interface AxisValueSecrets {
        Locator locator(AxisValue value);
    }

    /** Called once, by the static initialiser of {@link Axis}. */
    public static synchronized void installAxis(AxisSecrets secrets) {
        axisSecrets = SharedSecrets.installOnce(axisSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link Domain}. */
    public static synchronized void installDomain(DomainSecrets secrets) {
        domainSecrets = SharedSecrets.installOnce(domainSecrets, secrets);
    }

    /** Called once, by the static initialiser of {@link AxisValue}. */
    public static synchronized void installAxisValue(AxisValueSecrets secrets) {
        axisValueSecrets = SharedSecrets.installOnce(axisValueSecrets, secrets);
    }

    /** Returns what an axis sets, and nothing else. */
    public static AxisSpec spec(Axis axis) {
        return spec(AxisSpec.UNSET, axis);
    }

    /** Returns settings with those of some axes laid over them, in order. */
    public static AxisSpec spec(AxisSpec base, Axis... axes) {
        return base.edit(copy -> {
            for (Axis axis : axes) {
                Objects.requireNonNull(axisSecrets).edits(axis).forEach(edit -> edit.accept(copy));
            }
        });
    }

    /** Returns a domain whose marks cover the plot from end to end. */
    public static Domain filled(Domain domain) {
        return edit(domain.tight(), e -> e.filled = true);
    }

    public static Extent extent(Domain domain) {
        return Objects.requireNonNull(domainSecrets).extent(domain);
    }

    /** Returns a domain with its inside changed. */
    public static Domain edit(Domain domain, Consumer<Extent> change) {
        return Objects.requireNonNull(domainSecrets).edit(domain, change);
    }

    /** Returns the place of a value on an axis. */
    public static double locate(AxisValue value, Places axis) {
        return Objects.requireNonNull(axisValueSecrets).locator(value).locate(axis);
    }
}
