package dev.pergola.scene;

/** Measures text as a renderer will draw it. Implementations are safe to call from several threads. */
@FunctionalInterface
public interface TextMeasurer {
    /** Returns the advance in pixels of one line of text. */
    double width(String text, Font font);

    /** Returns the characters of the text that no available font can show. */
    default String missingGlyphs(String text, Font font) {
        return "";
    }
}
