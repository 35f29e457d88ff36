package dev.pergola.plot;

import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class NotesTest {
    @Test
    void anAnnotationHangsOnItsAnchorAndPointsAtItsTarget() {
        Scene scene = Scenes.of(line(0, 20, 100)
                .annotation(
                        Annotation.at(2, 80, "Look").anchor(Anchor.TOP_RIGHT).arrowTo(2, 20)));
        Rect note = Scenes.text(scene, "Look").bounds();
        assertEquals(Scenes.plot(scene).centerX(), note.right(), 1);
        assertEquals(Scenes.tick(scene, Side.LEFT, "80"), note.y(), 1);
        Rect head = Scenes.group(scene.root(), "annotations")
                .find(ShapeNode.class)
                .get(1)
                .outline()
                .bounds();
        assertTrue(Anchor.BOTTOM.on(head).distanceTo(Scenes.points(scene).get(1)) < 6);
    }

    @Test
    void notesAtOnePlaceMoveApartAndOneBeyondTheRangeIsReported() {
        LinePlot twice =
                line(0, 100).annotation(Annotation.at(1.5, 50, "First")).annotation(Annotation.at(1.5, 50, "Second"));
        assertTrue(Scenes.texts(Scenes.of(twice).texts()).containsAll(List.of("First", "Second")));
        assertTrue(
                Scenes.codes(Scenes.of(twice.leftAxis(a -> a.range(60, 100)))).contains("annotation-dropped"));
    }

    @Test
    void aReferenceWidensTheAxisAndIsNamedOnThePlotOrInTheLegend() {
        Reference goal = Reference.y(200).label("Goal");
        Scene scene = Scenes.of(line(0, 100).reference(goal));
        assertEquals(
                Scenes.tick(scene, Side.LEFT, "200"),
                Scenes.group(scene.root(), "references")
                        .find(ShapeNode.class)
                        .get(0)
                        .outline()
                        .bounds()
                        .y(),
                1);
        assertTrue(Scenes.plot(scene).contains(Scenes.text(scene, "Goal").bounds()));
        Scene listed = Scenes.of(line(0, 100).reference(goal.inLegend()));
        assertEquals(
                List.of("Goal"),
                Scenes.texts(Scenes.group(listed.root(), "legend").find(TextNode.class)));
    }

    @Test
    void aReferenceAreaCoversItsStretch() {
        Color tint = Color.hex("#ff000040");
        Scene scene = Scenes.of(Tables.dated("2024-01-01", "2024-01-11")
                .reference(Reference.x(LocalDate.of(2024, 1, 3))
                        .to(LocalDate.of(2024, 1, 8))
                        .color(tint)));
        Rect plot = Scenes.plot(scene);
        Rect area = scene.root().find(ShapeNode.class).stream()
                .filter(shape -> shape.fill().equals(tint))
                .findFirst()
                .orElseThrow()
                .outline()
                .bounds();
        assertEquals(plot.x() + 0.2 * plot.width(), area.x(), 1);
        assertEquals(0.5 * plot.width(), area.width(), 1);
    }

    @Test
    void aNoteNeverCoversWhatItPointsAt() {
        Scene scene = Scenes.of(
                line(0, 50, 100).annotation(Annotation.at(2, 50, "Right here").arrowTo(2, 50)));
        assertFalse(Scenes.text(scene, "Right here")
                .bounds()
                .contains(Scenes.points(scene).get(1)));
    }

    @Test
    void aNumberAmongNumericCategoriesIsAValue() {
        BarChart years = BarChart.of(Tables.series(2019, 2021, 2023)).category("y");
        DoubleFunction<Double> line = year -> Scenes.group(
                        Scenes.of(years.reference(Reference.x(year))).root(), "references")
                .find(ShapeNode.class)
                .get(0)
                .outline()
                .bounds()
                .x();
        Rect plot = Scenes.plot(Scenes.of(years));
        assertEquals(plot.centerX(), line.apply(2021), 1);
        assertEquals(plot.x() + plot.width() / 3, line.apply(2020), 1);
        assertEquals(Set.of("reference-dropped"), Scenes.codes(Scenes.of(years.reference(Reference.x(1)))));
    }
}
