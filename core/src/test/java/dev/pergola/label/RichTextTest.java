package dev.pergola.label;

import static dev.pergola.label.Layouts.CONTEXT;
import static dev.pergola.label.Layouts.assertTidy;
import static dev.pergola.label.Layouts.draw;
import static dev.pergola.label.Layouts.text;
import static dev.pergola.label.Layouts.texts;
import static dev.pergola.label.Layouts.warningCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every character here is half as wide as its font's size, which is 12 unless a test says otherwise. */
class RichTextTest {
    private static final Color RED = Color.rgb(0xff0000);

    @Test
    void runsFollowOneAnotherInTheirOwnStyles() {
        Scene scene = draw(
                Label.of("In ").append("North", r -> r.bold().color(RED)).append(" only", r -> r.italic()), 200, 50);
        assertEquals(List.of("In ", "North", " only"), texts(scene));
        assertEquals(
                List.of(0.0, 18.0, 48.0),
                scene.texts().stream().map(t -> t.origin().x()).toList());
        assertEquals(
                List.of(Font.of(12), Font.of(12).bold(), Font.of(12).italic()),
                scene.texts().stream().map(TextNode::font).toList());
        assertEquals(RED, text(scene, "North").color());
        assertEquals(CONTEXT.theme().textColor(), text(scene, " only").color());
    }

    @Test
    void raisedAndLoweredRunsAreSmallAndStayInTheBox() {
        Label label = Label.of("x")
                .append("2", r -> r.raised())
                .append("i", r -> r.lowered())
                .font(f -> f.size(20));
        Size size = label.fit(CONTEXT, new Size(99, 99)).size();
        Scene scene = draw(label, size.width(), size.height());
        double baseline = text(scene, "x").origin().y();
        assertEquals(10 + 7 + 7, size.width());
        assertTrue(text(scene, "2").origin().y() < baseline - 4
                && text(scene, "i").origin().y() > baseline + 2);
        assertTidy(scene);
    }

    @Test
    void aRunTakesTheColourOfASeriesOnlyWhereThereIsOne() {
        Label label = Label.of("In the ").append("north", r -> r.colorOf("N"));
        assertEquals(
                RED,
                text(draw(label.seriesColors(Map.of("N", RED)::get), 200, 50), "north")
                        .color());
        assertThrows(IllegalStateException.class, () -> draw(label, 200, 50));
    }

    @Test
    void runningTextFillsItsLines() {
        Label label = Label.of("aa bb cc dd ee ff gg hh");
        assertEquals(List.of("aa bb cc dd", "ee ff gg hh"), texts(draw(label, 104, 50)));
        assertEquals(List.of("aa bb cc dd ee ff", "gg hh"), texts(draw(label.fillLines(), 104, 50)));
    }

    @Test
    void aStringIsNeverMarkup() {
        String typed = "<b>a</b> *b* _c_ ^2 {d}";
        assertEquals(List.of(typed), texts(draw(Label.of("").append(typed, r -> r.bold()), 300, 50)));
    }

    @Test
    void aCutFallsInsideARunAndIsReported() {
        Scene scene = draw(Label.of("ab").append("cdefghij", r -> r.color(RED)), 36, 15);
        assertEquals(List.of("ab", "cde…"), texts(scene));
        assertEquals(RED, text(scene, "cde…").color());
        assertEquals(List.of("text-shortened"), warningCodes(scene));
    }

    @Test
    void runsOfRightToLeftTextGoFromTheRight() {
        Scene scene = draw(Label.of("אב ").append("גד", r -> r.bold()).append(" 12"), 200, 50);
        assertEquals(List.of("12", "גד", "אב "), texts(scene));
    }

    @Test
    void otherWordingDropsTheRunsButOtherLineEndsDoNot() {
        Label label = Label.of("a ").append("b", r -> r.bold());
        assertTrue(text(draw(label.text("a\nb"), 99, 99), "b").font().isBold());
        assertEquals(List.of("a c"), texts(draw(label.text("a c"), 99, 99)));
    }

    @Test
    void colouredTextWrapsAndIsCutExactlyAsPlainTextIs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            String words = Layouts.words(random, 12) + (trial % 3 == 0 ? "\n" + "w".repeat(40) : "");
            Label rich = Label.of("");
            for (int from = 0, to; from < words.length(); from = to) {
                to = Math.min(words.length(), from + 1 + random.nextInt(9));
                rich = rich.append(words.substring(from, to), r -> r.color(Color.rgb(random.nextInt(1 << 24))));
            }
            TextAlign align = Layouts.any(random, TextAlign.values());
            int width = 10 + random.nextInt(200);
            int height = 10 + random.nextInt(80);
            Scene scene = draw(rich.align(align), width, height);
            assertEquals(letters(draw(Label.of(words).align(align), width, height)), letters(scene), words);
            assertTidy(scene);
        }
    }

    @Test
    void scriptsNeverOverlapOrLeaveTheRoomHoweverTheLabelIsTurned() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            Label label = Label.of("")
                    .orientation(Layouts.any(random, Orientation.values()))
                    .shrinkToFit();
            for (int i = 0; i < 5; i++) {
                label = label.append(Layouts.words(random, 2))
                        .append("12", r -> random.nextBoolean() ? r.raised() : r.lowered())
                        .append(" ");
            }
            assertTidy(draw(label, 20 + random.nextInt(200), 20 + random.nextInt(200)));
        }
    }

    private static List<String> letters(Scene scene) {
        List<String> placed = new ArrayList<>();
        for (TextNode node : scene.texts()) {
            for (int i = 0; i < node.text().length(); i++) {
                if (node.text().charAt(i) != ' ') {
                    placed.add(node.text().charAt(i) + "@"
                            + Math.round(node.origin().x() + 6 * i + 1e-3) + ","
                            + Math.round(node.origin().y()));
                }
            }
        }
        return placed;
    }
}
