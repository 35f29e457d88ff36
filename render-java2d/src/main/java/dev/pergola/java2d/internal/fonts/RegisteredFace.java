package dev.pergola.java2d.internal.fonts;

import java.awt.Font;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A face from a user's font file, and the styles that the JDK can imitate with it. */
final class RegisteredFace {
    private final int ownStyle;
    private final String family;
    private final List<Face> byStyle;

    private RegisteredFace(Supplier<Font> font, byte @Nullable [] file) {
        String name =
                FontSystem.call(() -> font.get().getFontName(Locale.ENGLISH)).toLowerCase(Locale.ROOT);
        ownStyle = (name.contains("bold") ? Font.BOLD : 0)
                | (name.contains("italic") || name.contains("oblique") ? Font.ITALIC : 0);
        byStyle = IntStream.rangeClosed(Font.PLAIN, Font.BOLD | Font.ITALIC)
                .mapToObj(style -> new Face(font, style, (style & ~ownStyle) == 0 ? file : null))
                .toList();
        family = byStyle.get(ownStyle).family();
    }

    /** Returns the faces in a file, which may be a collection. */
    static List<RegisteredFace> read(byte[] file, String source) throws IOException {
        FontFile loaded = new FontFile(file, source);
        try {
            int count = loaded.fonts().size();
            return IntStream.range(0, count)
                    .mapToObj(i -> new RegisteredFace(() -> loaded.fonts().get(i), count == 1 ? file : null))
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    String family() {
        return family;
    }

    Face in(int style) {
        return byStyle.get(style);
    }

    /** Returns how badly this face suits a style. Weight and slant can be added, but not taken away. */
    int distanceTo(int style) {
        return Integer.bitCount(style & ~ownStyle) + 3 * Integer.bitCount(ownStyle & ~style);
    }
}
