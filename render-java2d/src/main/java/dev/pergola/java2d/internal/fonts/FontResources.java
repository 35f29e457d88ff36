package dev.pergola.java2d.internal.fonts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The font files in this JAR. Their names are absolute, since an obfuscator may move this class. */
final class FontResources {
    private FontResources() {}

    /** Returns the content of one style of Liberation Sans, such as "Bold". */
    static byte[] read(String style) {
        String name = "LiberationSans-" + style + ".ttf";
        try (InputStream in = FontResources.class.getResourceAsStream("/dev/pergola/java2d/internal/fonts/" + name)) {
            if (in == null) {
                throw new IllegalStateException("The renderer's JAR lacks " + name + "; was it repackaged without?");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name, e);
        }
    }
}
