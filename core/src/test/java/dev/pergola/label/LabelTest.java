package dev.pergola.label;

import static dev.pergola.label.Layouts.CONTEXT;
import static dev.pergola.label.Layouts.RIGHT_TO_LEFT;
import static dev.pergola.label.Layouts.any;
import static dev.pergola.label.Layouts.assertTidy;
import static dev.pergola.label.Layouts.draw;
import static dev.pergola.label.Layouts.shapes;
import static dev.pergola.label.Layouts.text;
import static dev.pergola.label.Layouts.texts;
import static dev.pergola.label.Layouts.warningCodes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTest {
    private static final Color RED = Color.rgb(0xff0000);
    private static final double EXACT = 1e-6;

    private static Size size(Label label) {
        return label.fit(CONTEXT, new Size(500, 500)).size();
    }

    private static Rect bounds(Label label, String line) {
        return text(draw(label, 200, 200), line).bounds();
    }

    @Test
    void theBoxHoldsTheLinesThePaddingAndTheOutline() {
        assertEquals(new Size(30, 14), size(Label.of("Hello")));
        assertEquals(new Size(30, 29), size(Label.of("Hello\nyou")));
        assertEquals(new Size(36, 18), size(Label.of("Hello").padding(new Insets(1, 2, 3, 4))));
        assertEquals(new Size(40, 24), size(Label.of("Hello").padding(3).outline(Pen.of(RED, 2))));
        assertEquals(new Size(14, 30), size(Label.of("Hello").orientation(Orientation.UPWARD)));
    }

    @Test
    void anEmptyLabelTakesNoRoomAndGivesNoWarning() {
        Label blank = Label.of(" \n").background(RED).minimumSize(50, 50);
        assertEquals(Size.ZERO, size(blank));
        assertEquals(List.of(), draw(blank, 0, 0).warnings());
    }

    @Test
    void ownSettingsWinOverTheRole() {
        Label label = Label.of("A").font(f -> f.size(20)).font(Font::italic).anchor(Anchor.RIGHT);
        Label inRole = label.orElse(Font.of(18).bold(), RED).orElse(Anchor.LEFT);
        TextNode shown = text(draw(inRole, 100, 100), "A");
        assertEquals(Font.of(20).bold().italic(), shown.font());
        assertEquals(RED, shown.color());
        assertEquals(100, shown.bounds().right(), EXACT);
        assertEquals(
                Color.WHITE,
                text(draw(inRole.color(Color.WHITE), 100, 100), "A").color());
    }

    @Test
    void textCanBeReadOnItsBackgroundInAnyTheme() {
        Label note = Label.of("A").background(Color.WHITE);
        assertEquals(
                Color.BLACK,
                text(draw(CONTEXT.theme(Theme.DARK), note, 99, 99), "A").color());
        assertEquals(Theme.LIGHT.textColor(), text(draw(note, 99, 99), "A").color());
    }

    @ParameterizedTest
    @CsvSource({"START, 0, 48", "CENTER, 24, 24", "END, 48, 0"})
    void linesAreAlignedAndMirrored(TextAlign align, double indent, double mirroredIndent) {
        Label label = Label.of("0123456789\nab").align(align);
        assertEquals(indent, bounds(label, "ab").x(), EXACT);
        assertEquals(
                140 + mirroredIndent,
                text(draw(RIGHT_TO_LEFT, label, 200, 99), "ab").bounds().x(),
                EXACT);
    }

    @Test
    void linesFollowTheAnchor() {
        assertEquals(
                100, bounds(Label.of("0123456789\nab").anchor(Anchor.TOP), "ab").centerX(), EXACT);
    }

    @Test
    void justifiedLinesReachBothEdgesExceptTheLast() {
        Label label = Label.of("a b c dddddd e f")
                .align(TextAlign.JUSTIFIED)
                .splitByLength(7)
                .minimumSize(60, 0);
        assertEquals(0, bounds(label, "a").x(), EXACT);
        assertEquals(30, bounds(label, "b").centerX(), EXACT);
        assertEquals(60, bounds(label, "c").right(), EXACT);
        assertEquals(0, bounds(label, "e f").x(), EXACT);
    }

    @Test
    void justifiedHebrewKeepsItsWordOrder() {
        Label label = Label.of("אב גד הוזחט").align(TextAlign.JUSTIFIED).splitByLength(5);
        assertTrue(bounds(label, "אב").x() > bounds(label, "גד").x());
    }

    @Test
    void turnedLinesFollowEachOtherAsTheyAreRead() {
        Label upward = Label.of("first\nsecond").orientation(Orientation.UPWARD);
        Label downward = upward.orientation(Orientation.DOWNWARD);
        assertEquals(-90, text(draw(upward, 99, 99), "first").angle());
        assertEquals(15, bounds(upward, "second").x() - bounds(upward, "first").x(), EXACT);
        assertEquals(
                -15, bounds(downward, "second").x() - bounds(downward, "first").x(), EXACT);
    }

    @Test
    void lineSpacingSpreadsLinesButNeverOverlapsThem() {
        assertEquals(30, bounds(Label.of("a\nb").lineSpacing(2), "b").y(), EXACT);
        assertTidy(draw(Label.of("a\nb").lineSpacing(0.1), 99, 99));
    }

    @Test
    void aMinimumSizeLeavesRoomToAlignIn() {
        Label label = Label.of("a").minimumSize(80, 100).verticalAlign(Align.END);
        assertEquals(new Size(80, 100), size(label));
        assertEquals(86, bounds(label, "a").y(), EXACT);
        assertEquals(new Size(40, 20), label.fit(CONTEXT, new Size(40, 20)).size());
    }

    @Test
    void theHeaderHasItsOwnStyle() {
        Label label = Label.of("0123456789")
                .header(Label.of("Hi").align(TextAlign.CENTER).color(RED));
        Scene scene = draw(label, 200, 200);
        assertEquals(List.of("Hi", "0123456789"), texts(scene));
        assertEquals(Font.of(12).bold(), text(scene, "Hi").font());
        assertEquals(RED, text(scene, "Hi").color());
        assertEquals(30, text(scene, "Hi").bounds().centerX(), EXACT);
        assertEquals(Font.of(12), text(scene, "0123456789").font());
    }

    @ParameterizedTest
    @CsvSource({"NONE, 0, 0", "INDEX_CARD, 3, 2", "LINED, 3, 1", "DOTTED, 3, 1", "ARROWED, 6, 2"})
    void rulesLieBetweenTheLines(Ruling ruling, int shapeCount, int penCount) {
        Scene scene = draw(Label.of("one\ntwo\nthree").ruling(ruling), 200, 200);
        assertEquals(shapeCount, shapes(scene).size());
        assertEquals(
                penCount, shapes(scene).stream().map(ShapeNode::pen).distinct().count());
        for (ShapeNode rule : shapes(scene)) {
            assertEquals(ruling == Ruling.DOTTED, !rule.pen().dashes().isEmpty());
            if (rule.pen().isVisible()) {
                Rect ink = rule.outline().bounds().grow(0.5);
                assertFalse(
                        scene.texts().stream().anyMatch(line -> line.bounds().intersects(ink)));
            }
        }
    }

    @Test
    void textSplitsByCharacterByLengthAndToABox() {
        assertEquals(
                List.of("O", "e\u0301", "K"), texts(draw(Label.of("Oe\u0301K").splitByCharacter(), 99, 99)));
        assertEquals(
                List.of("one two", "three"),
                texts(draw(Label.of("one two three").splitByLength(8), 999, 99)));
        assertEquals(List.of("one", "two"), texts(draw(Label.of("one two").maximumSize(30, 99), 999, 99)));
    }

    @Test
    void textShrinksOnlyIfAskedAndOnlySoFar() {
        Label label = Label.of("0123456789").font(f -> f.size(40));
        assertEquals(List.of("0123…"), texts(draw(label, 100, 50)));
        assertEquals(
                20,
                text(draw(label.shrinkToFit(), 100, 50), "0123456789").font().size());
        assertEquals(9, text(draw(label.shrinkToFit(), 27, 50), "01234…").font().size());
    }

    @Test
    void whatIsLeftOutIsMarkedAndReported() {
        Scene shortened = draw(Label.of("one\ntwo\n\nthree"), 99, 45);
        assertEquals(List.of("one", "two…"), texts(shortened));
        assertEquals(List.of("text-shortened"), warningCodes(shortened));
        assertEquals(List.of("Head…"), texts(draw(Label.of("body").header("Head"), 99, 15)));
        assertEquals(List.of("text-dropped"), warningCodes(draw(Label.of("one"), 99, 5)));
    }

    @Test
    void aLongAddressIsSplitRatherThanCut() {
        String address = "x".repeat(50);
        Scene scene = draw(Label.of(address), 120, 99);
        assertEquals(address, String.join("", texts(scene)));
        assertEquals(List.of(), scene.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "word ", "\n.", "\u0301", "売", " "})
    void enormousTextIsCutToItsRoom(String unit) {
        Label label = Label.of("a" + unit.repeat(100_000 / unit.length()) + "z");
        for (Label variant : List.of(label, label.shrinkToFit(), label.splitByCharacter(), label.splitByLength(9))) {
            assertTidy(draw(variant, 300, 60));
            assertEquals(List.of(), texts(draw(variant, 0, 0)));
        }
    }

    @Test
    void badOptionsAreRefusedByName() {
        Exception error =
                assertThrows(IllegalArgumentException.class, () -> Label.of("a").padding(-1));
        assertEquals("padding must be 0 or more, not -1.0", error.getMessage());
    }

    @Test
    void anyLabelStaysInsideAnyRoomAndReportsWhatItLoses() {
        Random random = new Random(3);
        for (int run = 0; run < 1000; run++) {
            Label label = Label.of(Layouts.words(random, 12) + "\n" + Layouts.words(random, 4))
                    .header(random.nextBoolean() ? "" : "Head")
                    .font(f -> f.size(14))
                    .align(any(random, TextAlign.values()))
                    .anchor(any(random, Anchor.values()))
                    .orientation(any(random, Orientation.values()))
                    .ruling(any(random, Ruling.values()))
                    .lineSpacing(0.5 + random.nextDouble())
                    .padding(random.nextInt(6));
            LayoutContext context = random.nextBoolean() ? CONTEXT : RIGHT_TO_LEFT;
            Scene scene = draw(
                    context,
                    random.nextBoolean() ? label : label.shrinkToFit(),
                    300 * random.nextDouble(),
                    200 * random.nextDouble());
            assertTidy(scene);
            int shown =
                    String.join("", texts(scene)).replaceAll("Head|[ …]", "").length();
            assertTrue(shown == label.text().replaceAll("\\s", "").length()
                    || !scene.warnings().isEmpty());
            assertTrue(scene.texts().stream().allMatch(line -> line.font().size() >= Theme.SMALLEST_FONT_SIZE));
        }
    }

    @Test
    void aLabelFitsTheSizeItAsksFor() {
        Random random = new Random(4);
        for (int run = 0; run < 300; run++) {
            Label label = Label.of(Layouts.words(random, 25));
            Size wanted = label.preferredSize(CONTEXT, new Size(80 + random.nextInt(300), 999));
            assertFalse(label.fit(CONTEXT, wanted).isCut(), label::toString);
        }
    }
}
