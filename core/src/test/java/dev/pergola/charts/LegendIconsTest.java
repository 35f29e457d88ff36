package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Dataset;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.ColorDistance;
import dev.pergola.style.Theme;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.SceneRenderer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each icon in a legend has the colour that its series has on the page. */
class LegendIconsTest {
    private static final Dataset TABLE = Dataset.builder()
            .categorical("key", MadeUp.cycle(4, "A", "B", "C"))
            .continuous("value", 3, 5, 4, 6, 2, 1, 9, 8, 11, 4, 6, 5)
            .continuous("place", MadeUp.numbers(12, row -> row % 3 + 1))
            .dates("day", MadeUp.dates(12, LocalDate.of(2025, 3, 3)::plusDays))
            .continuous("zero", new double[12])
            .categorical("answer", MadeUp.each(6, "Agree", "Disagree"))
            .build();

    static List<Sample> types() {
        return EveryType.all();
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyTypeListsItsSeriesAsItDrawsThem(Sample type) {
        for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
            for (Chart<?> chart : forms(type)) {
                assertEquals(
                        List.of(),
                        unlike(SceneRenderer.of(900, 600).theme(theme).scene(chart)));
            }
        }
    }

    /** Returns a type's sample, and its forms with several series. */
    private static List<Chart<?>> forms(Sample type) {
        Chart<?> sample = type.chart().apply(TABLE);
        // The sample's candles only rise.
        Chart<?> plain = sample instanceof CandlestickPlot candles ? candles.open("place") : sample;
        List<Chart<?>> forms = new ArrayList<>(List.of(plain));
        try {
            forms.add((Chart<?>) type.exported()
                    .getMethod(plain instanceof BoxPlot ? "subGroup" : "group", String.class)
                    .invoke(plain, "answer"));
        } catch (ReflectiveOperationException hasNoGroups) {
            assertTrue(hasNoGroups instanceof NoSuchMethodException, hasNoGroups.toString());
        }
        Chart<?> grouped = forms.get(forms.size() - 1);
        if (plain instanceof HeatMap || plain instanceof LikertChart) {
            forms.remove(1);
        } else if (grouped instanceof TreeDiagram tree) {
            // A node is in one group.
            forms.set(1, tree.path("answer", "key"));
            forms.add(tree.path("answer", "key").boxes());
        } else if (grouped instanceof AreaPlot areas) {
            forms.add(areas.stacked());
        } else if (grouped instanceof DensityPlot densities) {
            forms.add(densities.stacked());
        } else if (grouped instanceof Histogram histogram) {
            forms.add(histogram.overlapping());
        } else if (grouped instanceof LinePlot) {
            forms.add(LinePlot.of(TABLE).x("day").band("zero", "value").group("answer"));
        }
        return forms;
    }

    /** Returns the entries whose icon has a fill, or else a line, that no mark has. Points may be fainter in a crowd. */
    private static List<String> unlike(Scene scene) {
        Set<Node> icons = Collections.newSetFromMap(new IdentityHashMap<>());
        groups(scene, Role.LEGEND).forEach(legend -> icons.addAll(legend.find(ShapeNode.class)));
        List<Color> fills = new ArrayList<>();
        List<Color> lines = new ArrayList<>();
        scene.root().find(ShapeNode.class).stream()
                .filter(shape -> !icons.contains(shape))
                .forEach(shape -> {
                    fills.add(shape.fill());
                    lines.add(shape.pen().isVisible() ? shape.pen().color() : Color.TRANSPARENT);
                });
        scene.root().find(MarkersNode.class).stream()
                .filter(points -> points.fill().isVisible())
                .forEach(points -> fills.add(points.fill().opacity(1)));
        scene.texts().forEach(text -> fills.add(text.color()));
        List<String> unlike = new ArrayList<>();
        groups(scene, Role.LEGEND_ENTRY)
                .filter(entry -> !entry.series().isEmpty())
                .forEach(entry -> {
                    ShapeNode icon = entry.find(ShapeNode.class).get(0);
                    Color shown =
                            icon.fill().isVisible() ? icon.fill() : icon.pen().color();
                    if ((icon.fill().isVisible() ? fills : lines)
                            .stream()
                                    .noneMatch(drawn -> ColorDistance.between(seen(drawn, scene), seen(shown, scene))
                                            < ColorDistance.DISTINCT / 10)) {
                        unlike.add(entry.series() + " " + shown);
                    }
                });
        return unlike;
    }

    private static Color seen(Color color, Scene scene) {
        return scene.background().mix(color.opacity(1), color.opacity());
    }

    private static Stream<GroupNode> groups(Scene scene, Role role) {
        return scene.root().find(GroupNode.class).stream().filter(group -> group.role() == role);
    }
}
