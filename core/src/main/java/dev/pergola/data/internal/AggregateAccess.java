package dev.pergola.data.internal;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.internal.SharedSecrets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets charts name an aggregate and apply it to the rows of their marks, without that being exported. */
public final class AggregateAccess {
    private static volatile @Nullable AggregateSecrets secrets;

    private AggregateAccess() {}

    /** The package-private methods of {@link Aggregate} that other packages call. */
    public interface AggregateSecrets {
        Statistic statistic(Aggregate aggregate);

        Column apply(Aggregate aggregate, Dataset data, List<int[]> groups);
    }

    /** Called once, by the static initialiser of {@link Aggregate}. */
    public static synchronized void installAggregate(AggregateSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    public static Statistic statistic(Aggregate aggregate) {
        return Objects.requireNonNull(secrets).statistic(aggregate);
    }

    /** Returns the figure of each group of rows. No group may be empty. */
    public static Column apply(Aggregate aggregate, Dataset data, List<int[]> groups) {
        return Objects.requireNonNull(secrets).apply(aggregate, data, groups);
    }
}
