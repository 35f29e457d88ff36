package dev.pergola.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.charts.Histogram;
import dev.pergola.charts.PieChart;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NamedColorsTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("g", "Web", "Shop", "Phone")
            .continuous("v", 1, 2, 3)
            .build();
    private static final Color BLUE = Theme.LIGHT.palette().color(0);
    private static final Color ORANGE = Theme.LIGHT.palette().color(1);
    private static final Color GREEN = Theme.LIGHT.palette().color(2);

    private static BarChart bars(Dataset data) {
        return BarChart.of(data).category("g").group("g");
    }

    /** Returns the colour of each row's mark, in the order of the rows. */
    private static List<Color> fills(Figure figure) {
        return Scenes.of(figure).root().find(ShapeNode.class).stream()
                .filter(shape -> shape.datum().isPresent())
                .sorted(Comparator.comparingInt(
                        shape -> shape.datum().orElseThrow().row()))
                .map(ShapeNode::fill)
                .toList();
    }

    @Test
    void aNameKeepsItsColourAndOthersPassOverIt() {
        Palette palette = Theme.LIGHT.palette().assign("Phone", BLUE);
        List<Color> expected = List.of(ORANGE, GREEN, BLUE);
        assertEquals(expected, fills(bars(DATA).palette(palette)));
        assertEquals(expected, fills(Histogram.of(DATA).value("v").group("g").palette(palette)));
        assertEquals(
                expected,
                fills(PieChart.of(DATA).category("g").value("v").sorted().palette(palette)));
        Scene lines = Scenes.of(Tables.lines("Web", "Shop", "Phone").palette(palette));
        assertEquals(
                expected,
                Scenes.group(lines.root(), "marks").find(ShapeNode.class).stream()
                        .map(line -> line.pen().color())
                        .toList());
    }

    @Test
    void aSharedLegendReportsANameWithTwoColours() {
        BarChart shopOnly = bars(DATA.rows(1));
        assertEquals(
                Set.of("legend-mismatch"), Scenes.codes(Scenes.of(bars(DATA).legendWith(shopOnly))));
        Palette fixed = Theme.LIGHT.palette().assign(List.of("Web", "Shop"));
        assertEquals(List.of(ORANGE), fills(shopOnly.palette(fixed)));
        assertEquals(Set.of(), Scenes.codes(Scenes.of(bars(DATA).palette(fixed).legendWith(shopOnly.palette(fixed)))));
    }
}
