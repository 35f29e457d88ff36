package dev.pergola.testing;

import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.web.internal.BundledMetrics;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For the tests of locales, which CI runs again on a newer JDK, as its locale data differs. */
public final class Languages {
    public static final String TAG = "locales";

    /** For {@code @MethodSource}. */
    public static final String ALL = "dev.pergola.testing.Languages#all";

    private Languages() {}

    public static List<Locale> all() {
        return Stream.of("en-US en-GB en-IN de fr es it pt-BR nl sv pl cs hu ru tr ja zh ko hi he ar-EG fa th bn"
                        .split(" "))
                .map(Locale::forLanguageTag)
                .toList();
    }

    public static SceneRenderer in(String tag) {
        return Scenes.RENDERER.locale(Locale.forLanguageTag(tag));
    }

    /** Returns the characters of one line from left to right, by UAX #9, without those that are not seen. */
    public static String seen(String line) {
        Bidi directions = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        return seen(
                line,
                IntStream.range(0, line.length()).map(directions::getLevelAt).toArray());
    }

    public static String seen(String line, int[] resolved) {
        byte[] levels = new byte[line.length()];
        Character[] characters = new Character[line.length()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) resolved[i];
            characters[i] = line.charAt(i);
        }
        Bidi.reorderVisually(levels, 0, characters, 0, levels.length);
        StringBuilder seen = new StringBuilder();
        Stream.of(characters)
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(seen::append);
        return seen.toString();
    }

    public static List<String> tooltips(Scene scene) {
        return scene.root().find(ShapeNode.class).stream()
                .flatMap(shape -> shape.datum().stream())
                .map(Datum::text)
                .toList();
    }

    /** Returns whether the bundled font has a character. */
    public static boolean isBundled(int codePoint) {
        return !BundledMetrics.INSTANCE
                .families(TextNode.of(Character.toString(codePoint), Font.of(12), BundledMetrics.INSTANCE))
                .isEmpty();
    }
}
