package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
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

    /** One square, whose datum is nothing but text. */
    private static final class Lamp extends Chart<Lamp> {
        Lamp(double watts) {
            super(Dataset.builder().continuous("Watts", watts).build());
        }

        @Override
        protected Body body(LayoutContext context) {
            String text = data().column("Watts").text(0) + " W";
            return Body.of((drawing, bounds) -> drawing.add(
                    ShapeNode.of(new Rect(50, 50, 40, 40)).fill(Color.BLACK).datum(datum(0, text))));
        }
    }

    @Test
    void aDatumOfTextAloneStaysSelectedInItsRowWhenTheTextChanges() {
        Shown shown = Shown.of(new Lamp(40));
        shown.panel().selectRow(0);
        shown.panel().updateFigure(new Lamp(60));
        assertEquals(
                List.of("60 W"),
                shown.panel().getSelection().stream().map(Datum::text).toList());
    }

    @Test
    void aSelectionFollowsItsKeyWhateverTheTooltipSaysFirst() {
        Shown shown = Shown.of(new Squares(List.of("Figs", "Pears"), 1, 2));
        shown.panel().selectRow(0);

        shown.panel().updateFigure(new Squares(List.of("Plums", "Pears", "Figs"), 1, 2, 3));

        assertEquals(List.of(2), shown.selectedRows());
    }
}
