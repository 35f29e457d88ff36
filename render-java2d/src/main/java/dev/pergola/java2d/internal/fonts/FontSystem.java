package dev.pergola.java2d.internal.fonts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Starts the JDK's font system, and guards against what it does on a server. Plain bundled text never needs it. */
public final class FontSystem {
    private static final String CONFIGURATION = "sun.awt.fontconfig";

    /** A sentinel file, older than the other temporary font files. If a cleaner removes those, it removes this too. */
    private static final AtomicReference<Path> WITNESS = new AtomicReference<>();

    private FontSystem() {}

    /** Makes a call to the JDK's fonts, which would clear the thread's interrupt as they read their files. */
    public static <T> T call(Supplier<T> call) {
        boolean interrupted = Thread.interrupted();
        try {
            return call.get();
        } catch (LinkageError e) {
            throw unavailable(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /**
     * Starts the font system, and returns the sentinel file. A new path means that the temporary folder was cleaned.
     * Fonts created before then must be created again, or the JDK would silently substitute another typeface.
     */
    static Path start() {
        Path witness = WITNESS.get();
        return witness != null && Files.exists(witness) ? witness : call(FontSystem::restart);
    }

    private static synchronized Path restart() {
        Path witness = WITNESS.get();
        if (witness == null || !Files.exists(witness)) {
            try {
                // Given a stream, the JDK makes a temporary file too, but leaves it behind when its first try fails.
                witness = TemporaryFiles.create(FontResources.read("Regular"), WITNESS);
                probe(witness);
            } catch (IOException | FontFormatException | RuntimeException | InternalError e) {
                throw unavailable(e);
            }
            WITNESS.set(witness);
        }
        return witness;
    }

    private static void probe(Path file) throws IOException, FontFormatException {
        try {
            Font.createFont(Font.TRUETYPE_FONT, file.toFile());
        } catch (IOException | RuntimeException | InternalError e) {
            // With no font installed the JDK refuses all fonts, until it is given an empty configuration of its own.
            // The property holds for the whole JVM, so it is a last resort and never replaces the application's.
            if (System.getProperty(CONFIGURATION) != null) {
                throw e;
            }
            byte[] empty = "version=1\nsequence.allfonts=default\n".getBytes(StandardCharsets.US_ASCII);
            Path configuration = TemporaryFiles.create(empty, WITNESS);
            System.setProperty(CONFIGURATION, configuration.toString());
            try {
                Font.createFont(Font.TRUETYPE_FONT, file.toFile());
            } finally {
                System.clearProperty(CONFIGURATION);
                Files.delete(configuration);
            }
        }
    }

    private static IllegalStateException unavailable(Throwable cause) {
        return new IllegalStateException(
                "The JDK's font system cannot start (" + cause + "). It needs the FreeType, HarfBuzz and fontconfig "
                        + "libraries (on Debian libfreetype6, libharfbuzz0b and libfontconfig1), a JDK that has "
                        + "libfontmanager, and a writable java.io.tmpdir (" + System.getProperty("java.io.tmpdir")
                        + ")",
                cause);
    }
}
