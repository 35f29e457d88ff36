package dev.pergola.java2d.internal;

import dev.pergola.scene.Font;
import dev.pergola.scene.TextMeasurer;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Measures text in the bundled font. */
public final class Fonts implements TextMeasurer {
    public static final Fonts BUNDLED = new Fonts();
    static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private final Map<String, java.awt.Font> faces = new java.util.concurrent.ConcurrentHashMap<>();

    private Fonts() {}

    java.awt.Font awt(Font font) {
        String style = (font.isBold() ? "Bold" : "") + (font.isItalic() ? "Italic" : "");
        return faces.computeIfAbsent(style.isEmpty() ? "Regular" : style, Fonts::load)
                .deriveFont((float) font.size());
    }

    private static java.awt.Font load(String style) {
        try (InputStream in = Fonts.class.getResourceAsStream("fonts/LiberationSans-" + style + ".ttf")) {
            return java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("Cannot load the bundled font", e);
        }
    }

    @Override
    public double width(String text, Font font) {
        return awt(font).getStringBounds(text, CONTEXT).getWidth();
    }
}
