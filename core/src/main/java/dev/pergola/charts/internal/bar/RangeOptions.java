package dev.pergola.charts.internal.bar;

import dev.pergola.Chainable;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.style.ValueFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has asked of a range chart. Fields are assigned only inside {@link #edit}; an empty name is not set. */
public final class RangeOptions extends Chainable<RangeOptions> {
    public String category = "";
    public String low = "";
    public String high = "";
    public String middle = "";
    public String group = "";
    public String color = "";
    public ColorScale colorScale = ColorScale.create();
    public Shape shape = Shape.USUAL;
    public boolean horizontal;
    public boolean sorted;
    public @Nullable ValueLabels labels;
    public @Nullable ValueFormat format;

    /** What stands for a range. */
    public enum Shape {
        USUAL,
        BAR,
        DUMBBELL,
        ARROW,
        INTERVAL
    }

    public RangeOptions edit(Consumer<RangeOptions> change) {
        return with(change);
    }

    Shape shape() {
        return shape != Shape.USUAL ? shape : middle.isEmpty() ? Shape.BAR : Shape.INTERVAL;
    }

    /** Returns whether the two ends are the series, as on dumbbells that have no other use for colour. */
    boolean colorsEnds() {
        return shape == Shape.DUMBBELL && group.isEmpty() && color.isEmpty();
    }
}
