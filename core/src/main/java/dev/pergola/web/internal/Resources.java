package dev.pergola.web.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text files of this package. Their names are absolute, since an obfuscator may move this class. */
final class Resources {
    private Resources() {}

    static String text(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/dev/pergola/web/internal/" + name)) {
            if (in == null) {
                throw new IllegalStateException("Pergola's JAR lacks " + name + "; was it repackaged without?");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
    }
}
