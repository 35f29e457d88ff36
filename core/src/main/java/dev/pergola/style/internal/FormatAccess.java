package dev.pergola.style.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.style.ValueFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Lets tables write their numbers by the rules of labels, without that being exported. */
public final class FormatAccess {
    private static volatile @Nullable FormatSecrets secrets;

    private FormatAccess() {}

    /** The package-private methods of {@link ValueFormat} that other packages call. */
    public interface FormatSecrets {
        DoubleFunction<String> forCells(ValueFormat format, double[] rounded, Locale locale);

        double pointsPerUnit(ValueFormat format);
    }

    /** Called once, by the static initialiser of {@link ValueFormat}. */
    public static synchronized void install(FormatSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    /**
     * Returns a writer with the decimals that some rounded values need. A value that these would turn into zero or 100%
     * reads {@code <0.1} or {@code >99.9%}, as in a label.
     */
    public static DoubleFunction<String> forCells(ValueFormat format, double[] rounded, Locale locale) {
        return Objects.requireNonNull(secrets).forCells(format, rounded, locale);
    }

    /** Returns how many percentage points a format takes 1 to be; 0 if it does not write percentages. */
    public static double pointsPerUnit(ValueFormat format) {
        return Objects.requireNonNull(secrets).pointsPerUnit(format);
    }
}
