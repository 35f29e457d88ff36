package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.data.Aggregate;
import dev.pergola.internal.Checks;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    private String rowColumn = "";
    private @Nullable Aggregate order;
    private boolean compact;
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

    /** Fixes the number of charts in a row, which otherwise suits the shape of the room or the facets of a grid. */
    public Facets columns(int columns) {
        return with(copy -> copy.columns = Checks.atLeast("columns", columns, 1));
    }

    /** Makes a grid with headers: a row of charts for each value of this column, and a column for each facet. */
    public Facets rows(String column) {
        String name = chart.anyColumn(column);
        if (name.equals(this.column)) {
            throw new IllegalArgumentException("\"" + name + "\" already makes the columns; the rows need another");
        }
        return with(copy -> copy.rowColumn = name);
    }

    /** Orders the charts by a statistic of their rows, such as {@code Aggregate.mean("Sales")}, from the largest down. */
    public Facets sortedBy(Aggregate statistic) {
        chart.data().head(0).groupBy(column).aggregate(statistic.named(column + " order"));
        return with(copy -> copy.order = statistic);
    }

    /**
     * Labels a shared axis along the foot only once for each column, as small charts and grids do anyway. With fixed {@link
     * #columns}, charts that would not all fit become thin rows, named at their side.
     */
    public Facets compact() {
        return with(copy -> copy.compact = true);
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
        chart.surround(body(drawing.context()), drawing.context()).draw(drawing, bounds);
    }

    @Override
    public double preferredHeight(LayoutContext context, double width) {
        return chart.surround(body(context), context).preferredHeight(context, width);
    }

    private Body body(LayoutContext context) {
        return context.once(this, Body.class, () -> {
            LayoutContext themed = chart.themed(context);
            List<StyleUse> uses = new ArrayList<>();
            Panels panels = Panels.of(chart.zoned(context).notingStyles(uses), column, rowColumn, order, themed);
            XyFrame frame = panels.whole() instanceof XyChart<?> xy ? xy.frame(themed) : null;
            Body whole = frame == null ? panels.whole().body(themed) : frame.body(themed);
            if (panels.count() == 0) {
                return whole;
            }
            FacetGrid grid = new FacetGrid(
                    panels,
                    frame == null
                            ? new PlainFacets(panels, themed)
                            : new FacetAxes(panels, frame, freeX, freeY, themed),
                    columns,
                    compact);
            String listed = whole.legendColumn();
            boolean headed = !listed.isEmpty() && (listed.equals(column) || listed.equals(rowColumn));
            return Body.of(grid)
                    .legend(whole.legend())
                    .listing(
                            () -> listed,
                            headed || whole.ownLegend(themed.theme()).isHidden())
                    .needing(grid::preferredHeight)
                    .series(whole.series())
                    .styleUses(uses)
                    .description(whole.description() + " "
                            + themed.word(
                                    "facets.description",
                                    rowColumn.isEmpty() ? column : TextDirection.join(rowColumn, ", ", column)));
        });
    }
}
