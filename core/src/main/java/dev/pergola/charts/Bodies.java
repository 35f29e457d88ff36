package dev.pergola.charts;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Body;
import dev.pergola.scene.Anchor;
import dev.pergola.style.Theme;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** What the chart types without axes share. */
final class Bodies {
    private Bodies() {}

    /** Returns a body that draws a figure, or says "No data" if there is none, and reports skipped rows. */
    static Body of(Optional<Figure> content, int skippedRows, String place) {
        return Body.of((drawing, bounds) -> {
            if (skippedRows > 0) {
                drawing.warn(
                        "rows-skipped",
                        skippedRows + (skippedRows == 1 ? " row is" : " rows are")
                                + " not drawn, for lack of a finite value",
                        place);
            }
            Theme theme = drawing.context().theme();
            content.orElseGet(() -> Label.of(drawing.context().word("no-data"))
                            .orElse(theme.subtitleFont(), theme.mutedColor())
                            .anchor(Anchor.CENTER))
                    .draw(drawing, bounds);
        });
    }

    /** Returns the name of a column, or fails with the first row in which it is negative. */
    static String notNegative(ContinuousColumn column, String what) {
        return checked(column, value -> value < 0, what + " cannot be negative");
    }

    /** Returns the name of a column, or fails with a rule and the first row that breaks it. */
    static String checked(ContinuousColumn column, DoublePredicate breaks, String rule) {
        for (int row = 0; row < column.size(); row++) {
            if (breaks.test(column.get(row))) {
                throw new IllegalArgumentException(rule + ", but \"" + column.name() + "\" is " + column.text(row)
                        + " in row " + row + ", counted from 0");
            }
        }
        return column.name();
    }
}
