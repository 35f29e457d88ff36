package dev.pergola.charts.internal.bar;

import dev.pergola.Chainable;
import dev.pergola.plot.internal.tally.Encoding;
import java.util.function.Consumer;

/** What the user has asked of a range chart. Fields are assigned only inside {@link #edit}; an empty name is not set. */
public final class RangeOptions extends Chainable<RangeOptions> {
    public Encoding encoding = Encoding.NONE;
    public String low = "";
    public String high = "";
    public String middle = "";

    public Shape shape = Shape.USUAL;
    public boolean horizontal;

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

    /** Returns the column that ranges are sorted by. */
    String leading() {
        return middle.isEmpty() ? high : middle;
    }

    /** Returns what the ranges show. */
    String name() {
        return !middle.isEmpty() ? middle : low + (shape() == Shape.ARROW ? " → " : " – ") + high;
    }

    Shape shape() {
        return shape != Shape.USUAL ? shape : middle.isEmpty() ? Shape.BAR : Shape.INTERVAL;
    }

    /** Returns whether the two ends are the series, as on dumbbells that have no other use for colour. */
    boolean colorsEnds() {
        return shape == Shape.DUMBBELL
                && encoding.group().isEmpty()
                && encoding.color().isEmpty();
    }
}
