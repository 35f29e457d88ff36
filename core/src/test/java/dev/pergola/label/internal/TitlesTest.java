package dev.pergola.label.internal;

import static dev.pergola.label.Layouts.CONTEXT;
import static dev.pergola.label.Layouts.assertTidy;
import static dev.pergola.label.Layouts.draw;
import static dev.pergola.label.Layouts.text;
import static dev.pergola.label.Layouts.texts;
import static dev.pergola.label.Layouts.warningCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.label.Label;
import dev.pergola.label.Layouts;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitlesTest {
    private static final String LONG_TITLE = "Long words ".repeat(12) + "end here";

    private static Titles titles(String title, String subtitle, String caption) {
        return Titles.of(Label.of(title), Label.of(subtitle), Label.of(caption));
    }

    @Test
    void theDefaultLookIsBoldLighterAndSmall() {
        Scene scene = draw(titles("Title", "Subtitle", "Caption")::draw, 800, 600);
        assertEquals(
                List.of(Theme.LIGHT.titleFont(), Theme.LIGHT.subtitleFont(), Theme.LIGHT.smallFont()),
                scene.texts().stream().map(TextNode::font).toList());
        assertTrue(scene.texts().stream().allMatch(line -> line.bounds().x() == 0));
        assertEquals(Theme.LIGHT.mutedColor(), text(scene, "Subtitle").color());
        assertEquals(600, text(scene, "Caption").bounds().bottom(), 1);
        assertEquals("Title", scene.title());
        assertEquals(
                List.of("title", "subtitle", "caption"),
                scene.root().find(GroupNode.class).stream().map(GroupNode::name).toList());
    }

    @Test
    void noTitlesTakeNoRoom() {
        assertEquals(Insets.NONE, titles("", "", "").insets(CONTEXT, new Size(800, 600)));
    }

    @Test
    void theTitleStepsDownOnASmallFigure() {
        Scene scene = CONTEXT.layOut(titles("Title", "", "")::draw, new Size(320, 240));
        assertEquals(14, text(scene, "Title").font().size());
    }

    @Test
    void rightToLeftTitlesAreFlushRight() {
        Scene scene = draw(Layouts.RIGHT_TO_LEFT, titles(LONG_TITLE, "Subtitle", "Caption")::draw, 800, 600);
        scene.texts().forEach(line -> assertEquals(800, line.bounds().right(), 1e-6));
    }

    @ParameterizedTest
    @CsvSource({"320, 240", "640, 400", "800, 600"})
    void aTitleOf140CharactersIsWrapped(int width, int height) {
        Scene scene = CONTEXT.layOut(titles(LONG_TITLE, "", "")::draw, new Size(width, height));
        assertEquals(140, LONG_TITLE.length());
        assertEquals(LONG_TITLE, String.join(" ", texts(scene)));
        assertTidy(scene);
    }

    @Test
    void anEndlessTitleLeavesRoomForTheOthers() {
        Scene scene = draw(titles("word ".repeat(20_000), "Subtitle", "Caption")::draw, 640, 400);
        assertTrue(texts(scene).containsAll(List.of("Subtitle", "Caption")));
        assertEquals(List.of("text-shortened"), warningCodes(scene));
    }

    @Test
    void allThreeFitTheSmallestPromisedSize() {
        Scene scene = CONTEXT.layOut(titles("Title", "Subtitle", "Caption")::draw, new Size(320, 240));
        assertEquals(List.of("Title", "Subtitle", "Caption"), texts(scene));
    }

    @Test
    void titlesKeepToAQuarterOfTheHeightAndOutOfWhatTheyLeave() {
        Random random = new Random(5);
        for (int run = 0; run < 400; run++) {
            Supplier<String> words = () -> random.nextInt(4) == 0 ? "" : Layouts.words(random, 30);
            Titles titles = titles(words.get(), words.get(), words.get());
            Size size = new Size(random.nextInt(900), random.nextInt(700));
            Insets insets = titles.insets(CONTEXT, size);
            Rect left = Rect.of(size).inset(insets);
            Scene scene = draw(
                    (drawing, bounds) -> assertEquals(left, titles.draw(drawing, bounds)), size.width(), size.height());
            assertTidy(scene);
            assertTrue(insets.top() + insets.bottom() <= size.height() / 4);
            assertFalse(scene.texts().stream().anyMatch(line -> line.bounds().intersects(left)));
        }
    }
}
