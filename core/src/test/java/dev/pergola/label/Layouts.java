package dev.pergola.label;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.Warning;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Layout with text of a fixed width, so that tests can work out sizes by hand. */
public final class Layouts {
    /** Every code point is half as wide as the font's size: 6 pixels in the default font. */
    public static final LayoutContext CONTEXT =
            LayoutContext.of((text, font) -> 0.5 * font.size() * text.codePointCount(0, text.length()));

    public static final LayoutContext RIGHT_TO_LEFT = CONTEXT.locale(Locale.forLanguageTag("he"));

    private Layouts() {}

    /** Draws a figure in a rectangle at the origin, with no page margin. */
    public static Scene draw(Figure figure, double width, double height) {
        return draw(CONTEXT, figure, width, height);
    }

    public static Scene draw(LayoutContext context, Figure figure, double width, double height) {
        Size size = new Size(width, height);
        return context.layOut((drawing, page) -> figure.draw(drawing, Rect.of(size)), size);
    }

    public static List<String> texts(Scene scene) {
        return scene.texts().stream().map(TextNode::text).toList();
    }

    public static TextNode text(Scene scene, String text) {
        return scene.texts().stream()
                .filter(node -> node.text().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No \"" + text + "\" in " + texts(scene)));
    }

    public static List<ShapeNode> shapes(Scene scene) {
        return scene.root().find(ShapeNode.class);
    }

    public static List<String> warningCodes(Scene scene) {
        return scene.warnings().stream().map(Warning::code).distinct().toList();
    }

    /** Asserts that no text leaves the scene, overlaps other text, or is a bare ellipsis. */
    public static void assertTidy(Scene scene) {
        List<TextNode> texts = scene.texts();
        List<Rect> boxes = texts.stream().map(text -> text.bounds().grow(-1e-6)).toList();
        for (int i = 0; i < texts.size(); i++) {
            TextNode text = texts.get(i);
            assertTrue(Rect.of(scene.size()).contains(boxes.get(i)), () -> text + " leaves " + scene.size());
            assertNotEquals("…", text.text());
            for (int j = 0; j < i; j++) {
                TextNode other = texts.get(j);
                assertFalse(boxes.get(i).intersects(boxes.get(j)), () -> text + " overlaps " + other);
            }
        }
    }

    /** Returns made-up words, from one to {@code most}. */
    public static String words(Random random, int most) {
        return Stream.generate(() -> random.ints(1 + random.nextInt(12), 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .limit(1 + random.nextInt(most))
                .collect(Collectors.joining(" "));
    }

    /** Picks one of the values. */
    public static <T> T any(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }
}
