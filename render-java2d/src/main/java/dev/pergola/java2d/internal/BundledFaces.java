package dev.pergola.java2d.internal;

import dev.pergola.scene.Font;
import java.awt.FontFormatException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The four faces of Liberation Sans in this JAR, each loaded when it is first needed. */
final class BundledFaces {
    /** Indexed by the style bits of {@link java.awt.Font}. */
    private static final List<String> STYLES = List.of("Regular", "Bold", "Italic", "BoldItalic");

    private static final String FONT_CONFIGURATION = "sun.awt.fontconfig";
    private static final Map<Integer, Face> LOADED = new ConcurrentHashMap<>();

    private BundledFaces() {}

    static Face of(int style) {
        Face face = LOADED.get(style);
        return face == null ? load(style) : face;
    }

    /** Gets the JDK's font system going. Call it before using any font that is not bundled. */
    static void startFontSystem() {
        of(java.awt.Font.PLAIN);
    }

    private static synchronized Face load(int style) {
        return LOADED.computeIfAbsent(style, BundledFaces::read);
    }

    private static Face read(int style) {
        String name = "fonts/LiberationSans-" + STYLES.get(style) + ".ttf";
        try (InputStream in = BundledFaces.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The renderer's JAR lacks " + name + "; was it repackaged without?");
            }
            byte[] file = in.readAllBytes();
            // Given a stream, the JDK makes a temporary file too, but leaves it behind when its first try fails.
            return new Face(createEvenWithoutSystemFonts(temporaryFile(".ttf", file)), style, file);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(
                    "Cannot load " + Font.DEFAULT_FAMILY
                            + ". The JDK needs the FreeType library and a writable java.io.tmpdir ("
                            + System.getProperty("java.io.tmpdir") + ")",
                    e);
        }
    }

    private static java.awt.Font createEvenWithoutSystemFonts(File file) throws IOException, FontFormatException {
        try {
            return java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, file);
        } catch (IOException | RuntimeException | InternalError e) {
            // With no font installed the JDK refuses all fonts, until it is given an empty configuration of its own.
            // The property holds for the whole JVM, so it is a last resort and never replaces the application's.
            if (System.getProperty(FONT_CONFIGURATION) != null) {
                throw e;
            }
            byte[] empty = "version=1\nsequence.allfonts=default\n".getBytes(StandardCharsets.US_ASCII);
            System.setProperty(
                    FONT_CONFIGURATION, temporaryFile(".properties", empty).toString());
            return java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, file);
        }
    }

    private static File temporaryFile(String suffix, byte[] content) throws IOException {
        File file = Files.createTempFile("pergola-font", suffix).toFile();
        file.deleteOnExit();
        Files.write(file.toPath(), content);
        return file;
    }
}
