package dev.pergola.charts.internal.histogram;

import dev.pergola.mark.Band;
import dev.pergola.stats.internal.Ranks;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The bars of a histogram, rising: which values each holds, and where it stands. Every finite value has one. */
public interface BinSlots {
    int count();

    int indexOf(double value);

    /** Returns the bar's lower edge in the data. */
    double from(int bar);

    double to(int bar);

    /** Returns where the bar starts on the axis; NaN if it holds only values that the axis does not show. */
    double left(int bar);

    double right(int bar);

    /** Returns the width by which a density is divided. */
    double width(int bar);

    /** Returns the place that stands for the bar: its value, its period's date, or else its middle. */
    double place(int bar);

    Band band(int bar, double thickness);

    /** Returns which values the bar holds, for a reader. */
    String name(int bar, DoubleFunction<String> writer);

    /** Returns whether the bar holds all that lies beyond the outermost edge. */
    default boolean isOverflow(int bar) {
        return false;
    }

    /** Returns whether each bar is named by a tick under its middle. */
    default boolean isNamed() {
        return true;
    }

    /** Returns why the bars' heights cannot be compared, if they cannot. */
    default Optional<String> unevenness(boolean density) {
        return Optional.empty();
    }

    /** A bar for each distinct value. */
    record OfValues(Ranks ranks, double pitch) implements BinSlots {
        OfValues(Ranks ranks) {
            this(ranks, ranks.smallestGap(1));
        }

        @Override
        public int count() {
            return ranks.count();
        }

        @Override
        public int indexOf(double value) {
            return ranks.find(value);
        }

        @Override
        public double from(int bar) {
            return ranks.value(bar);
        }

        @Override
        public double to(int bar) {
            return from(bar);
        }

        @Override
        public double left(int bar) {
            return from(bar) - pitch / 2;
        }

        @Override
        public double right(int bar) {
            return from(bar) + pitch / 2;
        }

        @Override
        public double width(int bar) {
            return pitch;
        }

        @Override
        public double place(int bar) {
            return from(bar);
        }

        @Override
        public Band band(int bar, double thickness) {
            return Band.at(from(bar), (Double.isNaN(thickness) ? 0.8 : thickness) * pitch)
                    .thickness(1, 88);
        }

        @Override
        public String name(int bar, DoubleFunction<String> writer) {
            return writer.apply(from(bar));
        }
    }
}
