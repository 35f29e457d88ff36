package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class MarkFieldsTest {
    /** A square for each row, whose tooltip has the value before the name. */
    private static final class Squares extends Chart<Squares> {
        Squares(List<String> fruit, double... sold) {
            super(Dataset.builder()
                    .categorical("Fruit", fruit.toArray(String[]::new))
                    .continuous("Sold", sold)
                    .build());
        }

        @Override
        protected Body body(LayoutContext context) {
            return Body.of((drawing, bounds) -> {
                for (int row = 0; row < data().rowCount(); row++) {
                    drawing.add(ShapeNode.of(new Rect(50 * row, 50, 40, 40))
                            .fill(Color.BLACK)
                            .datum(datum(row, List.of("Sold", "Fruit"), context)));
                }
            });
        }
    }

    @Test
    void aSelectionFollowsItsKeyWhateverTheTooltipSaysFirst() {
        Shown shown = Shown.of(new Squares(List.of("Figs", "Pears"), 1, 2));
        shown.panel().selectRow(0);

        shown.panel().updateFigure(new Squares(List.of("Plums", "Pears", "Figs"), 1, 2, 3));

        assertEquals(List.of(2), shown.selectedRows());
    }
}
