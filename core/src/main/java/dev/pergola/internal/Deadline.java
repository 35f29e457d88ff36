package dev.pergola.internal;

import dev.pergola.TimeLimitException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time by which the render on this thread must end. Long loops call {@link #check}, so that no second thread is
 * needed, and no work goes on after the exception. Nothing that a static initialiser calls may check: its class would
 * be lost for good.
 */
public final class Deadline {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

    /** Nanoseconds overflow after 292 years. */
    private static final Duration LONGEST = Duration.ofDays(10_000);

    private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();

    /** While no render has a limit, a check is one read. */
    private static final AtomicInteger RUNNING = new AtomicInteger();

    private final Duration limit;
    private final long end;

    private Deadline(Duration limit) {
        this.limit = limit;
        end = System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
    }

    /** Returns a limit that a user has set, unless it is zero or negative. */
    public static Duration checked(Duration limit) {
        if (limit.isZero() || limit.isNegative()) {
            throw new IllegalArgumentException("The time limit must be positive, not " + limit);
        }
        return limit;
    }

    /** Does some work within a limit, if there is one. Inside other such work, the earlier end holds. */
    public static <T> T within(@Nullable Duration limit, Supplier<T> work) {
        if (limit == null) {
            return work.get();
        }
        Deadline outer = CURRENT.get();
        Deadline own = new Deadline(limit);
        CURRENT.set(outer != null && outer.end - own.end < 0 ? outer : own);
        RUNNING.incrementAndGet();
        try {
            T result = work.get();
            check();
            return result;
        } finally {
            RUNNING.decrementAndGet();
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    /** Throws a {@link TimeLimitException} if the time is up. */
    public static void check() {
        if (RUNNING.get() > 0) {
            Deadline current = CURRENT.get();
            if (current != null && System.nanoTime() - current.end > 0) {
                throw new TimeLimitException(current.limit);
            }
        }
    }

    /** Checks now and then, in a loop whose steps are too short to check each. A short loop never checks. */
    public static void check(int step) {
        if ((step + 1) % STEPS_BETWEEN_CHECKS == 0) {
            check();
        }
    }

    /** Checks before a pass over many values, which is too tight to check within. */
    public static void beforePass(int size) {
        if (size >= STEPS_BETWEEN_CHECKS) {
            check();
        }
    }
}
