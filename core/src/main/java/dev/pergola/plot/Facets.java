package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Rect;
import java.util.List;

/**
 * Small multiples: one chart drawn once for each value of a column. Make them with {@link Chart#facet}. The chart's
 * titles and legend go round the whole.
 *
 * <pre>{@code
 * Figure figure = line.title("Grades by class").facet("Class").columns(3).freeY();
 * }</pre>
 */
public final class Facets extends Chainable<Facets> implements Figure {
    private Chart<?> chart;
    private final String column;
    private int columns;
    private boolean freeX;
    private boolean freeY;

    Facets(Chart<?> chart, String column) {
        this.chart = chart;
        this.column = column;
    }

    /** Sets the title. */
    public Facets title(String title) {
        return title(Label.of(title));
    }

    /** Sets a styled title. */
    public Facets title(Label title) {
        return with(copy -> copy.chart = chart.title(title));
    }

    /** Sets the line beneath the title. */
    public Facets subtitle(String subtitle) {
        return subtitle(Label.of(subtitle));
    }

    /** Sets a styled line beneath the title. */
    public Facets subtitle(Label subtitle) {
        return with(copy -> copy.chart = chart.subtitle(subtitle));
    }

    /** Sets the note at the foot. */
    public Facets caption(String caption) {
        return caption(Label.of(caption));
    }

    /** Sets a styled note at the foot. */
    public Facets caption(Label caption) {
        return with(copy -> copy.chart = chart.caption(caption));
    }

    /** Fixes the number of charts in a row, which otherwise suits the shape of the room. */
    public Facets columns(int columns) {
        return with(copy -> copy.columns = Checks.atLeast("columns", columns, 1));
    }

    /** Fits each chart's x axis to its own data. */
    public Facets freeX() {
        return with(copy -> copy.freeX = true);
    }

    /** Fits each chart's y axis to its own data. */
    public Facets freeY() {
        return with(copy -> copy.freeY = true);
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        LayoutContext themed = chart.themed(drawing.context());
        Body whole = chart.body(themed);
        List<Group> groups = chart.groups(column, themed);
        Body body = groups.isEmpty()
                ? whole
                : Body.of((inner, room) -> new FacetGrid(chart, column, groups, columns, new FacetAxes(freeX, freeY))
                                .draw(inner, room))
                        .legend(whole.legend())
                        .description(whole.description() + " " + themed.word("facets.description", column));
        chart.surround(body).draw(drawing, bounds);
    }
}
