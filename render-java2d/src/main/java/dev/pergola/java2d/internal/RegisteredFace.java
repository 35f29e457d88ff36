package dev.pergola.java2d.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A face from a user's font file, and the styles that the JDK can imitate with it. */
final class RegisteredFace {
    private final int ownStyle;
    private final List<Face> byStyle;

    private RegisteredFace(Font font, byte @Nullable [] file) {
        String name = font.getFontName(Locale.ENGLISH).toLowerCase(Locale.ROOT);
        ownStyle = (name.contains("bold") ? Font.BOLD : 0)
                | (name.contains("italic") || name.contains("oblique") ? Font.ITALIC : 0);
        byStyle = IntStream.rangeClosed(Font.PLAIN, Font.BOLD | Font.ITALIC)
                .mapToObj(style -> new Face(font, style, (style & ~ownStyle) == 0 ? file : null))
                .toList();
    }

    /** Returns the faces in a file, which may be a collection. */
    static List<RegisteredFace> read(byte[] file, String source) throws IOException {
        BundledFaces.startFontSystem();
        try {
            Font[] fonts = Font.createFonts(new ByteArrayInputStream(file));
            return Stream.of(fonts)
                    .map(font -> new RegisteredFace(font, fonts.length == 1 ? file : null))
                    .toList();
        } catch (FontFormatException e) {
            throw new IOException(source + " is not a TrueType or OpenType font", e);
        }
    }

    String family() {
        return in(ownStyle).family();
    }

    Face in(int style) {
        return byStyle.get(style);
    }

    /** Returns how badly this face suits a style. Weight and slant can be added, but not taken away. */
    int distanceTo(int style) {
        return Integer.bitCount(style & ~ownStyle) + 3 * Integer.bitCount(ownStyle & ~style);
    }
}
