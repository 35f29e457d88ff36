package dev.pergola.axis.internal;

import dev.pergola.axis.Axis;
import dev.pergola.axis.AxisValue;
import dev.pergola.axis.Domain;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Lets layout read the axis API's values without their insides being exported. Each class fills in its own reader. */
@SuppressWarnings({"NonFinalStaticField", "NullAway.Init"}) // Set when the class loads, before it has an instance.
public final class AxisAccess {
    public static Function<Axis, List<Consumer<AxisSpec>>> edits;
    public static Function<Domain, Extent> extents;
    public static Function<AxisValue, Locator> locators;

    private AxisAccess() {}
}
