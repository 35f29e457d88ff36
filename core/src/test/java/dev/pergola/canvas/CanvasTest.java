package dev.pergola.canvas;

import static dev.pergola.label.Layouts.any;
import static dev.pergola.label.Layouts.assertTidy;
import static dev.pergola.label.Layouts.draw;
import static dev.pergola.label.Layouts.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.label.Label;
import dev.pergola.label.Layouts;
import dev.pergola.label.internal.Titles;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasTest {
    private static final Plot BARE = new Plot(Insets.NONE);
    private static final Legend LEGEND =
            Legend.create().entry(Icon.swatch(Color.BLACK), "One").entry(Icon.swatch(Color.BLACK), "Two");

    /** Stands for a chart whose axes need the given margins. */
    private record Plot(Insets needed) implements Figure {
        @Override
        public void draw(Drawing drawing, Rect bounds) {
            drawing.plotArea(bounds.inset(needed.max(drawing.context().minimumMargins())));
        }

        @Override
        public Optional<Insets> margins(LayoutContext context, Size size) {
            return Optional.of(needed.max(context.minimumMargins()));
        }
    }

    private static Plot plot(Side side, double margin) {
        return new Plot(Insets.on(side, margin));
    }

    private static Canvas grid(int rows, int columns) {
        return Canvas.grid(rows, columns).gap(10);
    }

    /** Returns the plot areas in reading order. */
    private static List<Rect> areas(Canvas canvas, double width, double height) {
        return List.copyOf(new TreeMap<>(draw(canvas, width, height).plotAreas()).values());
    }

    @Test
    void chartsAndEmptyTracksShareTheRoomEqually() {
        assertEquals(
                List.of(new Rect(0, 0, 100, 50), new Rect(220, 0, 100, 50)),
                areas(grid(1, 3).put(0, 2, BARE).put(0, 0, BARE), 320, 50));
    }

    @Test
    void tracksAreFixedOrProportional() {
        Canvas canvas = grid(1, 3)
                .put(0, 0, BARE)
                .put(0, 1, BARE)
                .put(0, 2, BARE)
                .column(0, Track.fixed(80))
                .column(2, Track.proportional(3));
        assertEquals(
                List.of(80.0, 100.0, 300.0),
                areas(canvas, 500, 50).stream().map(Rect::width).toList());
    }

    @Test
    void aSpanCoversItsTracksAndTheGapBetween() {
        Canvas canvas = grid(2, 2).put(Cell.at(0, 0).spanRows(2), BARE).put(1, 1, BARE);
        assertEquals(List.of(new Rect(0, 0, 100, 210), new Rect(110, 110, 100, 100)), areas(canvas, 210, 210));
    }

    @ParameterizedTest
    @CsvSource({"800, 600", "1200, 200", "300, 900"})
    void aLegendTakesOnlyWhatItNeedsBesideOrBelow(double width, double height) {
        // A swatch of 12, a gap of 5 and three letters make 35 pixels; a line is 14 high.
        assertEquals(
                List.of(new Rect(0, 0, width - 45, height)),
                areas(grid(1, 2).put(0, 0, BARE).put(0, 1, LEGEND), width, height));
        assertEquals(
                List.of(new Rect(0, 0, width, height - 24)),
                areas(grid(2, 1).put(0, 0, BARE).put(1, 0, LEGEND), width, height));
    }

    @Test
    void aSharedLegendDoesNotSizeTheColumnsThatItSpans() {
        Canvas canvas =
                grid(2, 2).put(0, 0, BARE).put(0, 1, BARE).put(Cell.at(1, 0).spanColumns(2), LEGEND);
        assertEquals(List.of(new Rect(0, 0, 200, 276), new Rect(210, 0, 200, 276)), areas(canvas, 410, 300));
    }

    @Test
    void aRowFitsTextAsItWrapsInItsColumn() {
        Canvas canvas = grid(2, 1).put(0, 0, Label.of("word ".repeat(15))).put(1, 0, BARE);
        assertEquals(List.of(new Rect(0, 39, 300, 261)), areas(canvas, 300, 300));
    }

    @Test
    void aNestedCanvasOfLabelsFitsItsContent() {
        Canvas labels = grid(1, 2).put(0, 0, Label.of("a")).put(0, 1, Label.of("b"));
        assertEquals(
                List.of(new Rect(0, 24, 300, 276)),
                areas(grid(2, 1).put(0, 0, labels).put(1, 0, BARE), 300, 300));
    }

    @Test
    void onlyAutomaticTracksStretchWhenNothingElseTakesTheRoom() {
        Canvas canvas = grid(2, 1).put(0, 0, Label.of("a")).put(1, 0, Label.of("b"));
        assertEquals(110, text(draw(canvas, 99, 210), "b").bounds().y(), 1e-6);
        assertEquals(
                24,
                text(draw(canvas.row(0, Track.content()), 99, 210), "b")
                        .bounds()
                        .y(),
                1e-6);
    }

    @Test
    void endlessTextLeavesTheChartMostOfTheRoom() {
        Canvas canvas = grid(1, 2).put(0, 0, BARE).put(0, 1, Label.of("word ".repeat(20_000)));
        assertTrue(areas(canvas, 600, 400).get(0).width() > 360);
    }

    @Test
    void plotAreasLineUpAlongRowsAndColumns() {
        Canvas canvas = grid(2, 2)
                .put(0, 0, plot(Side.LEFT, 20))
                .put(0, 1, plot(Side.TOP, 30))
                .put(1, 0, plot(Side.LEFT, 60))
                .put(1, 1, plot(Side.RIGHT, 5));
        assertEquals(
                List.of(
                        new Rect(60, 30, 140, 170),
                        new Rect(210, 30, 195, 170),
                        new Rect(60, 210, 140, 200),
                        new Rect(210, 210, 195, 200)),
                areas(canvas, 410, 410));
    }

    @Test
    void plotAreasLineUpThroughSpansAndNestedCanvases() {
        Plot wide = plot(Side.LEFT, 50);
        Plot narrow = plot(Side.RIGHT, 30);
        Canvas spanning = grid(2, 2)
                .put(Cell.at(0, 0).spanColumns(2), wide)
                .put(1, 0, BARE)
                .put(1, 1, narrow);
        Canvas nested =
                grid(2, 1).put(0, 0, wide).put(1, 0, grid(1, 2).put(0, 0, BARE).put(0, 1, narrow));
        List<Rect> expected =
                List.of(new Rect(50, 0, 330, 100), new Rect(50, 110, 150, 100), new Rect(210, 110, 170, 100));
        assertEquals(expected, areas(spanning, 410, 210));
        assertEquals(expected, areas(nested, 410, 210));
    }

    @Test
    void aPlotIsNotSqueezedAwayToLineUp() {
        Canvas canvas = grid(2, 2)
                .put(Cell.at(0, 0).spanColumns(2), plot(Side.LEFT, 190))
                .put(1, 0, BARE);
        assertEquals(200, areas(canvas, 410, 210).get(1).width());
    }

    @ParameterizedTest
    @CsvSource({"320, 240", "800, 600", "3000, 2000"})
    void theTitleIsLargerThanThoseOfTheCharts(double width, double height) {
        Figure chart = Titles.of(Label.of("Chart"), Label.of(""), Label.of(""))::draw;
        Scene scene = draw(grid(1, 1).title("Page").put(0, 0, chart), width, height);
        assertTrue(
                text(scene, "Page").font().size() >= text(scene, "Chart").font().size() + 3);
        assertEquals("Page", scene.title());
    }

    @Test
    void sideTitlesAreCentredAndTurned() {
        Canvas canvas = grid(1, 1).put(0, 0, BARE);
        for (Side side : Side.values()) {
            canvas = canvas.sideTitle(side, side.name());
        }
        Scene scene = draw(canvas, 400, 300);
        Rect plot = areas(canvas, 400, 300).get(0);
        assertTidy(scene);
        assertEquals(-90, text(scene, "LEFT").angle());
        assertEquals(90, text(scene, "RIGHT").angle());
        for (Side side : Side.values()) {
            Rect title = text(scene, side.name()).bounds();
            assertFalse(title.intersects(plot));
            assertEquals(0, side.isVertical() ? title.centerY() - plot.centerY() : title.centerX() - plot.centerX(), 1);
        }
    }

    @Test
    void aCellIsReplacedButNeverOverlappedOrOutside() {
        Canvas canvas = grid(2, 2).put(Cell.at(0, 0).spanColumns(2), BARE);
        assertEquals(List.of(), areas(canvas.put(Cell.at(0, 0).spanColumns(2), LEGEND), 99, 99));
        assertEquals(
                "The cell at row 0, column 1 overlaps the figure at row 0, columns 0 to 1",
                assertThrows(IllegalArgumentException.class, () -> canvas.put(0, 1, BARE))
                        .getMessage());
        assertEquals(
                "The cell at row 2, column 0 is outside the grid of rows 0 to 1, columns 0 to 1",
                assertThrows(IllegalArgumentException.class, () -> canvas.put(2, 0, BARE))
                        .getMessage());
    }

    @Test
    void deepNestingStaysCheap() {
        Canvas canvas = grid(1, 1).put(0, 0, BARE);
        for (int depth = 1; depth <= 40; depth++) {
            canvas = grid(1, 2)
                    .put(0, 0, canvas)
                    .put(0, 1, plot(Side.TOP, 41 - depth))
                    .column(1, Track.fixed(20));
        }
        assertEquals(
                List.of(40.0),
                areas(canvas, 2000, 400).stream().map(Rect::y).distinct().toList());
    }

    @Test
    void anyCanvasKeepsItsFiguresApartAtAnySize() {
        Random random = new Random(7);
        for (int run = 0; run < 300; run++) {
            Canvas canvas = randomCanvas(random, 2);
            int most = run % 3 == 0 ? 30 : 900;
            Scene scene = draw(canvas, random.nextInt(most), random.nextInt(most));
            assertTidy(scene);
            for (Rect area : scene.plotAreas().values()) {
                assertTrue(Rect.of(scene.size()).contains(area));
                assertFalse(
                        scene.texts().stream().anyMatch(line -> line.bounds().intersects(area.grow(-1e-6))));
            }
        }
    }

    private static Canvas randomCanvas(Random random, int depth) {
        int rows = 1 + random.nextInt(3);
        int columns = 1 + random.nextInt(3);
        Track[] tracks = {Track.content(), Track.fixed(random.nextInt(400)), Track.proportional(2)};
        Canvas canvas = Canvas.grid(rows, columns)
                .title(random.nextBoolean() ? "" : Layouts.words(random, 12))
                .sideTitle(any(random, Side.values()), random.nextBoolean() ? "" : Layouts.words(random, 5))
                .row(random.nextInt(rows), any(random, tracks))
                .column(random.nextInt(columns), any(random, tracks));
        for (int i = 0; i < rows * columns; i++) {
            Figure figure = switch (random.nextInt(depth > 1 ? 4 : 3)) {
                case 0 -> Label.of(Layouts.words(random, 20));
                case 1 -> LEGEND;
                case 2 -> plot(any(random, Side.values()), random.nextInt(60));
                default -> randomCanvas(random, depth - 1);
            };
            canvas = canvas.put(i / columns, i % columns, figure);
        }
        return canvas;
    }
}
