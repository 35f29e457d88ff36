package dev.pergola.java2d.internal.fonts;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The four faces of Liberation Sans in this JAR, each loaded when it is first needed. */
final class BundledFaces {
    /** Indexed by the style bits of {@link java.awt.Font}. */
    private static final List<String> STYLES = List.of("Regular", "Bold", "Italic", "BoldItalic");

    private static final Map<Integer, Face> LOADED = new ConcurrentHashMap<>();

    private static final Map<Integer, Face> RAISED = new ConcurrentHashMap<>();

    private BundledFaces() {}

    static Face raised(int style) {
        return RAISED.computeIfAbsent(style, key -> of(key).raised());
    }

    static Face of(int style) {
        return LOADED.computeIfAbsent(style, key -> Face.bundled(FontResources.read(STYLES.get(key)), key));
    }
}
