package dev.pergola.plot.internal;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the last result of a pure calculation on all of a chart's data, so that its facets need not each repeat it. */
public final class Memo<T> {
    private volatile @Nullable Entry<T> last;

    private record Entry<T>(List<?> inputs, T result) {}

    /** Returns the result, which must follow from the inputs and the chart's data alone. */
    public T get(List<?> inputs, Supplier<T> calculation) {
        Entry<T> known = last;
        if (known == null || !known.inputs.equals(inputs)) {
            known = new Entry<>(inputs, calculation.get());
            last = known;
        }
        return known.result;
    }
}
