package dev.pergola.io.internal;

import dev.pergola.internal.SharedSecrets;
import dev.pergola.io.ImportInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a reader outside {@code io} follow an {@link ImportInfo}. */
public final class ImportAccess {
    private static volatile @Nullable InfoSecrets secrets;

    private ImportAccess() {}

    /** The package-private methods of {@link ImportInfo} that other packages call. */
    public interface InfoSecrets {
        Settings settings(ImportInfo info);

        ImportLog log(ImportInfo info, String source);
    }

    /** Called once, by the static initialiser of {@link ImportInfo}. */
    public static synchronized void install(InfoSecrets installed) {
        secrets = SharedSecrets.installOnce(secrets, installed);
    }

    public static Settings settings(ImportInfo info) {
        return Objects.requireNonNull(secrets).settings(info);
    }

    /** Starts a log for a text file, whose name may be empty. */
    public static ImportLog log(ImportInfo info, String source) {
        return Objects.requireNonNull(secrets).log(info, source);
    }
}
