package dev.pergola.web.internal;

import dev.pergola.Warning;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Font;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.web.internal.svg.SvgResources;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Measures text by the advances of the bundled font, without the font. For its own characters that is exact. Any other
 * character, and any other family, gets a width that errs on the wide side.
 */
public final class BundledMetrics implements SvgResources {
    public static final BundledMetrics INSTANCE = new BundledMetrics();

    private static final double UNITS_PER_EM = 2048;

    /** In ems. */
    private static final double UNKNOWN_LETTER = 0.75;

    private static final double EMOJI = 1.3;

    /** Few sans-serif faces are wider than the bundled one by more than this factor. */
    private static final double OTHER_FAMILY = 1.15;

    private static final List<String> BUNDLED = List.of(Font.DEFAULT_FAMILY);
    private static final List<String> STYLES = List.of("Regular", "Bold", "Italic", "BoldItalic");
    private static final AtomicReferenceArray<short @Nullable []> ADVANCES = new AtomicReferenceArray<>(STYLES.size());

    private BundledMetrics() {}

    @Override
    public double width(String text, Font font) {
        short[] advances = advances(font);
        double ems = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int character = text.codePointAt(i);
            ems += takesNoRoom(character)
                    ? 0
                    : has(advances, character) ? advances[character] / UNITS_PER_EM : estimate(character);
        }
        return ems * font.exactSize() * (isBundled(font) ? 1 : OTHER_FAMILY);
    }

    @Override
    public List<String> families(TextNode text) {
        short[] advances = advances(text.font());
        String letters = text.text();
        for (int i = 0; i < letters.length(); i++) {
            if (!has(advances, letters.charAt(i)) && !takesNoRoom(letters.charAt(i))) {
                return List.of();
            }
        }
        return isBundled(text.font()) ? BUNDLED : List.of();
    }

    @Override
    public byte[] picture(PictureFile file) {
        return file.bytes();
    }

    @Override
    public List<Warning> warnings(Scene scene) {
        Set<Warning> warnings = new LinkedHashSet<>();
        for (TextNode text : scene.texts()) {
            if (families(text).isEmpty()) {
                warnings.add(new Warning(
                        "advice-text-estimated",
                        "The bundled font cannot measure this, so its width is an estimate; a ChartRenderer that has the font measures it",
                        "\""
                                + (isBundled(text.font())
                                        ? text.text()
                                        : text.font().family()) + "\""));
            }
        }
        for (ShapeNode shape : scene.root().find(ShapeNode.class)) {
            if (shape.paint().orElse(null) instanceof Fill.Encoded picture
                    && picture.file().bytes().length > LARGEST_PICTURE) {
                warnings.add(new Warning(
                        "advice-large-file",
                        "A picture over 7.4 MB shows in browsers, but not in every viewer of SVG; a ChartRenderer makes it smaller",
                        picture.file().toString()));
            }
        }
        return List.copyOf(warnings);
    }

    private static boolean isBundled(Font font) {
        return font.family().equalsIgnoreCase(Font.DEFAULT_FAMILY);
    }

    private static boolean has(short[] advances, int character) {
        return character < advances.length && advances[character] >= 0;
    }

    /** Joiners, marks of direction and variation selectors only steer their neighbours. */
    private static boolean takesNoRoom(int character) {
        return (character >= 0x2000
                        || character == Printable.SOFT_HYPHEN
                        || character == TextDirection.ARABIC_LETTER_MARK)
                && (Character.getType(character) == Character.FORMAT || (character >= 0xfe00 && character <= 0xfe0f));
    }

    private static double estimate(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean emoji = (character >= 0x2600 && character <= 0x27bf) || (character >= 0x1f000 && character <= 0x1faff);
        // Tamil and Malayalam are as wide as the scripts of East Asia, and so are most signs.
        return emoji ? EMOJI : character >= 0xb80 && (character < 0xe00 || character >= 0x1000) ? 1 : UNKNOWN_LETTER;
    }

    private static short[] advances(Font font) {
        int style = (font.isBold() ? 1 : 0) + (font.isItalic() ? 2 : 0);
        short[] advances = ADVANCES.get(style);
        if (advances == null) {
            advances = read("advances-" + STYLES.get(style) + ".txt");
            ADVANCES.set(style, advances);
        }
        return advances;
    }

    /** Each line has a character in hexadecimal, then its advance and those of the characters that follow it. */
    private static short[] read(String name) {
        short[] advances = new short[Character.MAX_VALUE + 1];
        Arrays.fill(advances, (short) -1);
        for (String line : Resources.text(name).split("\n", -1)) {
            String[] parts = line.strip().split(" ", -1);
            for (int i = 1; i < parts.length && !line.startsWith("#"); i++) {
                advances[Integer.parseInt(parts[0], 16) + i - 1] = Short.parseShort(parts[i]);
            }
        }
        return advances;
    }
}
