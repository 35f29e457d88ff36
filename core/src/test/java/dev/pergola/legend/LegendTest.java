package dev.pergola.legend;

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
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.label.Layouts;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class LegendTest {
    private static final Icon SWATCH = Icon.swatch(Color.BLACK);
    private static final Icon LINE = Icon.line(Pen.of(Color.BLACK, 2));
    private static final Legend RAMP = Legend.create()
            .gradient(Gradient.of(Color.WHITE, Color.BLACK), value -> Long.toString(Math.round(value)), 10, 30);

    private static Legend of(String... names) {
        return numbered(names.length, i -> names[i]);
    }

    private static Legend numbered(int count, IntFunction<String> name) {
        Legend legend = Legend.create();
        for (int i = 0; i < count; i++) {
            legend = legend.entry(SWATCH, name.apply(i));
        }
        return legend;
    }

    private static long distinct(Scene scene, ToDoubleFunction<Rect> coordinate) {
        return scene.texts().stream()
                .map(TextNode::bounds)
                .mapToDouble(coordinate)
                .distinct()
                .count();
    }

    @Test
    void aFewEntriesMakeOneRowOrOneColumn() {
        Legend legend = of("A", "B", "C").header("Key");
        assertEquals(1, distinct(draw(legend.side(Side.TOP), 400, 400), Rect::y));
        assertEquals(4, distinct(draw(legend.side(Side.LEFT), 400, 400), Rect::y));
        assertEquals(1, distinct(draw(legend, 400, 100), Rect::y));
        assertEquals(4, distinct(draw(legend, 100, 400), Rect::y));
    }

    @Test
    void fourteenLongNamesBelowMakeRowsInColumns() {
        Scene scene = draw(numbered(14, i -> "Regional sales team " + (10 + i)).side(Side.BOTTOM), 750, 150);
        // An entry is 149 pixels wide, so four fit a row.
        assertEquals(4, distinct(scene, Rect::x));
        assertEquals(4, distinct(scene, Rect::y));
        assertEquals(14, scene.texts().size());
        assertEquals(List.of(), scene.warnings());
    }

    @Test
    void aColumnThatIsFullStartsAnother() {
        Scene scene = draw(of("A", "B", "C", "D").side(Side.RIGHT), 200, 40);
        assertEquals(text(scene, "A").bounds().x(), text(scene, "B").bounds().x());
        assertEquals(text(scene, "A").bounds().y(), text(scene, "C").bounds().y());
    }

    @Test
    void namesWrapBeforeTheyAreCut() {
        Scene scene = draw(of("Northern region", "South").side(Side.RIGHT), 80, 200);
        assertEquals(List.of("Northern", "region", "South"), texts(scene));
        assertEquals(List.of(), scene.warnings());
    }

    @Test
    void cutNamesStayDistinct() {
        Scene scene = draw(numbered(3, i -> "A name that is far too long " + i).side(Side.TOP), 400, 16);
        assertEquals(3, texts(scene).stream().distinct().count());
        assertEquals(List.of("text-shortened"), warningCodes(scene));
    }

    @Test
    void entriesWithoutRoomAreCounted() {
        Legend legend = numbered(10_000, i -> "Series " + i).side(Side.RIGHT);
        // Five rows of 14 pixels with gaps of 5 fill the height.
        Scene scene = draw(legend, 100, 90);
        assertEquals(List.of("Series 0", "Series 1", "Series 2", "Series 3", "+9,996 more"), texts(scene));
        assertEquals(List.of("legend-truncated"), warningCodes(scene));
        assertEquals(9996, legend.fit(CONTEXT, new Size(100, 90), Side.RIGHT).hiddenCount());
        assertEquals(10_000, legend.fit(CONTEXT, Size.ZERO, Side.TOP).hiddenCount());
        assertTidy(draw(legend, 1600, 1200));
    }

    @Test
    void anEnormousNameIsCut() {
        Scene scene = draw(of("x".repeat(100_000), "word ".repeat(20_000), "B"), 300, 60);
        assertTidy(scene);
        assertTrue(texts(scene).contains("B"));
    }

    @Test
    void rightToLeftMirrorsEntriesAndIcons() {
        Scene scene = draw(RIGHT_TO_LEFT, of("A", "B"), 300, 50);
        Rect firstIcon = shapes(scene).get(0).outline().bounds();
        assertEquals(300, firstIcon.right());
        assertTrue(text(scene, "A").bounds().right() < firstIcon.x());
        assertTrue(text(scene, "B").bounds().right() < text(scene, "A").bounds().x());
    }

    @Test
    void theAnchorPlacesTheLegendInItsCell() {
        Scene scene = draw(of("A").anchor(Anchor.BOTTOM_RIGHT), 300, 200);
        assertEquals(300, text(scene, "A").bounds().right());
        assertEquals(200, text(scene, "A").bounds().bottom(), 1);
    }

    @Test
    void editsChangeACopy() {
        Legend legend = of("A", "B", "C");
        assertEquals(
                List.of("C", "Z"),
                texts(draw(legend.rename("A", "Z").remove("B").reversed(), 300, 50)));
        assertEquals(List.of("A", "B", "C"), texts(draw(legend, 300, 50)));
        assertEquals(List.of("legend-entry-unknown"), warningCodes(draw(legend.remove("Q"), 300, 50)));
    }

    @Test
    void theLastPlacementWins() {
        Legend legend = of("A").hidden().side(Side.LEFT).inside(Anchor.TOP);
        assertEquals(Optional.empty(), legend.side());
        assertEquals(Optional.of(Anchor.TOP), legend.inside());
        assertFalse(legend.isHidden());
        assertEquals(Size.ZERO, legend.hidden().preferredSize(CONTEXT, new Size(99, 99)));
        assertTrue(Legend.create().header("Only a header").isEmpty());
    }

    @Test
    void appendingRepeatsNothing() {
        Legend shared = of("A", "B")
                .header("Class")
                .append(of("B", "C").entry(LINE, "A").header("Class"))
                .append(RAMP.header("Score"))
                .append(RAMP.header("Score"));
        assertEquals(List.of("Class", "A", "B", "C", "A", "Score", "10", "20", "30"), texts(draw(shared, 150, 500)));
    }

    @Test
    void aColorBarRunsFromLowToHigh() {
        Scene level = draw(RAMP, 300, 50);
        assertEquals(Color.WHITE, shapes(level).get(0).fill());
        assertEquals(0, shapes(level).get(0).outline().bounds().x());
        assertEquals(0, text(level, "10").bounds().x());
        Scene upright = draw(RAMP, 50, 300);
        ShapeNode darkest = shapes(upright).get(shapes(upright).size() - 1);
        assertEquals(Color.BLACK, darkest.fill());
        assertEquals(0, darkest.outline().bounds().y());
        assertEquals(0, text(upright, "30").bounds().y(), 1e-6);
        assertEquals(List.of("10", "30"), texts(draw(RAMP, 45, 30)));
    }

    @Test
    void anyLegendStaysInsideAnyRoomAndAccountsForItsEntries() {
        Random random = new Random(6);
        Icon[] icons = {SWATCH, LINE, Icon.marker(Marker.STAR, Color.BLACK), Icon.bubble(14, Color.BLACK)};
        for (int run = 0; run < 500; run++) {
            Legend legend = random.nextInt(5) == 0 ? RAMP : Legend.create();
            int bars = legend.isEmpty() ? 0 : 1;
            int count = 0;
            for (int sections = 1 + random.nextInt(3); sections > 0; sections--) {
                Legend section = Legend.create().header(random.nextBoolean() ? "" : "H " + Layouts.words(random, 3));
                for (int entries = 1 + random.nextInt(12); entries > 0; entries--) {
                    section = section.entry(any(random, icons), Layouts.words(random, 4) + count++);
                }
                legend = legend.append(section);
            }
            Side side = any(random, Side.values());
            Size room = new Size(700 * random.nextDouble(), 300 * random.nextDouble());
            LayoutContext context = random.nextBoolean() ? CONTEXT : RIGHT_TO_LEFT;
            LegendBox box = legend.anchor(any(random, Anchor.values())).fit(context, room, side);
            Scene scene = draw(context, box::draw, room.width(), room.height());

            assertTidy(scene);
            assertTrue(Rect.of(room).contains(Rect.of(box.size())));
            shapes(scene)
                    .forEach(shape -> assertTrue(
                            Rect.of(room).grow(1).contains(shape.outline().bounds())));
            assertEquals(box.hiddenCount() > 0, warningCodes(scene).contains("legend-truncated"));
            if (bars == 0) {
                assertEquals(count, shapes(scene).size() + box.hiddenCount());
            }
        }
    }
}
