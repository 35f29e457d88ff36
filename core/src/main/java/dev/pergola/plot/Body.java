package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** What a chart type puts between its titles: its drawing, its legend and a sentence for screen readers. */
public final class Body extends Chainable<Body> {
    private Content content;
    private Legend legend = Legend.create();
    private String description = "";

    /** A drawing that depends on the size of the whole chart, and on where a legend lies inside the plot. */
    interface Content {
        Figure within(Size whole, List<Rect> covered);
    }

    Body(Content content) {
        this.content = content;
    }

    /** Returns a body that is drawn by a figure, which may be a lambda. */
    public static Body of(Figure content) {
        return new Body((whole, covered) -> content);
    }

    /** Returns a body that says "No data". */
    public static Body empty() {
        return of((drawing, bounds) -> {
            Theme theme = drawing.context().theme();
            Label.of(drawing.context().word("no-data"))
                    .orElse(theme.subtitleFont(), theme.mutedColor())
                    .anchor(Anchor.CENTER)
                    .draw(drawing, bounds);
        });
    }

    /** Sets the legend, which the user may then edit, move or hide. */
    public Body legend(Legend legend) {
        return with(copy -> copy.legend = Objects.requireNonNull(legend, "legend"));
    }

    /** Sets what the chart shows, in a sentence. */
    public Body description(String description) {
        return with(copy -> copy.description = Objects.requireNonNull(description, "description"));
    }

    /** Reports rows that are not drawn because a value is missing, if there are any. */
    public Body skipped(int rows) {
        return rows == 0
                ? this
                : with(copy -> copy.content = (whole, covered) -> (drawing, bounds) -> {
                    reportSkipped(rows, (code, message) -> drawing.warn(code, message, "plot"));
                    content.within(whole, covered).draw(drawing, bounds);
                });
    }

    static void reportSkipped(int rows, BiConsumer<String, String> warn) {
        warn.accept(
                "rows-skipped",
                rows + (rows == 1 ? " row is" : " rows are") + " not drawn, for lack of a finite value");
    }

    Content content() {
        return content;
    }

    Legend legend() {
        return legend;
    }

    String description() {
        return description;
    }
}
