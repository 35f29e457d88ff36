package dev.pergola;

import java.lang.invoke.VarHandle;
import java.util.function.Consumer;

/**
 * The base of immutable values whose chained calls return a changed copy. A subclass keeps its options in private
 * fields that hold immutable values, and assigns them only inside {@link #with}:
 *
 * <pre>{@code
 * public Lollipop radius(double radius) {
 *     return with(copy -> copy.radius = radius);
 * }
 * }</pre>
 *
 * @param <T> the concrete subclass
 */
public abstract class Chainable<T extends Chainable<T>> implements Cloneable {
    /** For subclasses. */
    protected Chainable() {}

    /** Returns a copy of this value, after {@code change} has assigned its fields. */
    @SuppressWarnings("unchecked")
    protected final T with(Consumer<? super T> change) {
        try {
            T copy = (T) super.clone();
            change.accept(copy);
            // Orders the assignments before any publication of the copy, as the end of a constructor does for finals.
            VarHandle.releaseFence();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
