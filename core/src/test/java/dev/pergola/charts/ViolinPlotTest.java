package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.axis.Axis;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.LayoutPromise;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ViolinPlotTest {
    @Test
    void violinsSpanTheirValuesAndAreWideWhereTheseAreDense() {
        Dataset data = Dataset.builder()
                .categorical("g", MadeUp.each(500, "narrow", "wide"))
                .continuous("v", MadeUp.numbers(1000, row -> row < 500 ? -50 + row / 20.0 : -50 + (row - 500) / 5.0))
                .build();
        Scene scene = Scenes.of(ViolinPlot.of(data).value("v").group("g"));
        List<Rect> violins = Scenes.bars(scene);
        DoubleUnaryOperator value = reader(scene, Side.LEFT);
        assertEquals(-50, value.applyAsDouble(violins.get(0).bottom()), 0.5);
        assertEquals(-25, value.applyAsDouble(violins.get(0).y()), 0.5);
        assertEquals(50, value.applyAsDouble(violins.get(1).y()), 0.5);
        assertEquals(4, violins.get(0).width() / violins.get(1).width(), 0.05);
    }

    private static DoubleUnaryOperator reader(Scene scene, Side side) {
        List<String> ticks = Scenes.tickTexts(scene, side);
        String first = ticks.get(0);
        String last = ticks.get(ticks.size() - 1);
        double from = Scenes.tick(scene, side, first);
        double perPixel = (number(last) - number(first)) / (Scenes.tick(scene, side, last) - from);
        return pixel -> number(first) + perPixel * (pixel - from);
    }

    private static double number(String tick) {
        return Double.parseDouble(tick.replace('−', '-').replace("%", "e-2"));
    }

    @Test
    @LayoutCase(ViolinPlot.class)
    void keepsTheLayoutPromise() {
        LayoutPromise.holdsForChart("violin", random -> {
            ViolinPlot plot = random.maybe(ViolinPlot.of(random.data()).value("y"), each -> each.group("category"));
            return random.pick(plot, plot.horizontal().sorted(), plot.leftAxis(Axis::log));
        });
    }
}
