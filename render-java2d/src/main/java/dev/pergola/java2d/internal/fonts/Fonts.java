package dev.pergola.java2d.internal.fonts;

import dev.pergola.Warning;
import dev.pergola.internal.Cache;
import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextMeasurer;
import dev.pergola.scene.TextNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The one chain of fonts behind measuring and drawing. Each grapheme comes from the first face that has it: the text's
 * own family, the fallback families, the bundled family, the registered files, then whatever the system has.
 */
public final class Fonts implements TextMeasurer {
    /** The chain with nothing registered. */
    public static final Fonts BUNDLED = new Fonts(List.of(), List.of());

    private static final int LONGEST_CACHED_TEXT = 200;

    private final List<RegisteredFace> registered;
    private final List<String> fallbacks;
    private final Cache<List<Object>, TextLine> lines = new Cache<>(2048);

    private Fonts(List<RegisteredFace> registered, List<String> fallbacks) {
        this.registered = registered;
        this.fallbacks = fallbacks;
    }

    /** Returns this chain with the faces in a font file, whose source is named in errors. */
    public Fonts register(byte[] file, String source) throws IOException {
        return new Fonts(
                Stream.concat(registered.stream(), RegisteredFace.read(file, source).stream())
                        .toList(),
                fallbacks);
    }

    /** Returns this chain with other fallback families. */
    public Fonts fallbacks(List<String> families) {
        return new Fonts(registered, List.copyOf(families));
    }

    @Override
    public double width(String text, Font font) {
        return line(text, font).width() * font.exactSize() / Face.SIZE;
    }

    @Override
    public String missingGlyphs(String text, Font font) {
        return line(text, font).missing();
    }

    /** Returns a warning for each family in a scene that had to be replaced. */
    public List<Warning> missingFamilies(Scene scene) {
        Set<Warning> warnings = new LinkedHashSet<>();
        for (TextNode text : scene.texts()) {
            String family = text.font().family();
            if (named(family, java.awt.Font.PLAIN).isEmpty()) {
                warnings.add(new Warning(
                        "font-missing",
                        "The font is not installed, so another is used; register its file with the renderer",
                        "\"" + family + "\""));
            }
        }
        return List.copyOf(warnings);
    }

    public TextLine line(String text, Font font) {
        int style = style(font);
        if (text.length() > LONGEST_CACHED_TEXT) {
            return layOut(text, font.family(), style);
        }
        return lines.get(List.of(text, font.family(), style), key -> layOut(text, font.family(), style));
    }

    public static int style(Font font) {
        return (font.isBold() ? java.awt.Font.BOLD : 0) | (font.isItalic() ? java.awt.Font.ITALIC : 0);
    }

    private TextLine layOut(String text, String family, int style) {
        Face first = named(family, style).orElseGet(() -> substitute(style));
        return TextLine.of(text, first, grapheme -> fallback(grapheme, style));
    }

    private Face substitute(int style) {
        return chain(style).get(0);
    }

    private Optional<Face> fallback(String grapheme, int style) {
        return chain(style).stream()
                .filter(face -> face.covers(grapheme) && face.inks(grapheme))
                .findFirst()
                .or(() -> Superscripts.covers(grapheme)
                        ? Optional.of(BundledFaces.raised(style))
                        : InstalledFaces.covering(grapheme, style));
    }

    private List<Face> chain(int style) {
        List<String> families = new ArrayList<>(fallbacks);
        families.add(Font.DEFAULT_FAMILY);
        registered.forEach(face -> families.add(face.family()));
        return families.stream()
                .flatMap(family -> named(family, style).stream())
                .toList();
    }

    private Optional<Face> named(String family, int style) {
        RegisteredFace best = null;
        for (RegisteredFace face : registered) {
            if (face.family().equalsIgnoreCase(family)
                    && (best == null || face.distanceTo(style) < best.distanceTo(style))) {
                best = face;
            }
        }
        if (best != null) {
            return Optional.of(best.in(style));
        }
        return family.equalsIgnoreCase(Font.DEFAULT_FAMILY)
                ? Optional.of(BundledFaces.of(style))
                : InstalledFaces.named(family, style);
    }
}
