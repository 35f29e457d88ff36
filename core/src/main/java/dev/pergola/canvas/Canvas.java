package dev.pergola.canvas;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.Branding;
import dev.pergola.label.internal.Titles;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A grid of figures: charts, labels, legends, common axes and other canvases. Plot areas line up along rows and
 * columns. A row or column that holds only small figures, such as a legend, fits them; the others share the rest.
 *
 * <pre>{@code
 * Figure page = Canvas.grid(2, 2)
 *         .title("Spring term")
 *         .put(0, 0, grades)
 *         .put(0, 1, attendance)
 *         .put(Cell.at(1, 0).spanColumns(2), legend);
 * }</pre>
 */
public final class Canvas extends Chainable<Canvas> implements Figure {
    private static final int MOST_TRACKS = 10_000;
    private static final int MOST_GROWTHS = 4;

    private List<Track> rows;
    private List<Track> columns;
    private List<Child> children = List.of();
    private OptionalDouble gap = OptionalDouble.empty();
    private Label title = Label.of("");
    private Label subtitle = Label.of("");
    private Label caption = Label.of("");
    private Branding branding = Branding.NONE;
    private List<SideTitles.Title> sideTitles = List.of();

    private Canvas(int rows, int columns) {
        this.rows = Collections.nCopies(Checks.within("number of rows", rows, 1, MOST_TRACKS), Track.AUTOMATIC);
        this.columns =
                Collections.nCopies(Checks.within("number of columns", columns, 1, MOST_TRACKS), Track.AUTOMATIC);
    }

    /** Returns an empty grid. */
    public static Canvas grid(int rows, int columns) {
        return new Canvas(rows, columns);
    }

    /** Puts a figure in a row and column, both counted from 0, in place of any figure that has just that cell. */
    public Canvas put(int row, int column, Figure figure) {
        return put(Cell.at(row, column), figure);
    }

    /**
     * Puts a figure in a cell that may span rows and columns, in place of any figure that has just that cell.
     *
     * @throws IllegalArgumentException if the cell leaves the grid or covers part of another figure's
     */
    public Canvas put(Cell cell, Figure figure) {
        if (!cell.rows().isWithin(rows.size()) || !cell.columns().isWithin(columns.size())) {
            throw new IllegalArgumentException("The cell at " + cell + " is outside the grid of "
                    + new TrackSpan(0, rows.size()).describe("row") + ", "
                    + new TrackSpan(0, columns.size()).describe("column"));
        }
        List<Child> kept = new ArrayList<>();
        for (Child child : children) {
            if (!child.cell().overlaps(cell)) {
                kept.add(child);
            } else if (!child.cell().equals(cell)) {
                throw new IllegalArgumentException("The cell at " + cell + " overlaps the figure at " + child.cell());
            }
        }
        kept.add(new Child(cell, Objects.requireNonNull(figure, "figure")));
        // Reading order, so that the output does not depend on the order of the calls.
        kept.sort(Comparator.comparingInt((Child child) -> child.cell().track(Side.TOP))
                .thenComparingInt(child -> child.cell().track(Side.LEFT)));
        return with(copy -> copy.children = List.copyOf(kept));
    }

    /** Sets the height of a row. */
    public Canvas row(int row, Track height) {
        return with(copy -> copy.rows = replaced(rows, "row", row, height));
    }

    /** Sets the width of a column. */
    public Canvas column(int column, Track width) {
        return with(copy -> copy.columns = replaced(columns, "column", column, width));
    }

    private static List<Track> replaced(List<Track> tracks, String name, int index, Track track) {
        List<Track> changed = new ArrayList<>(tracks);
        changed.set(Checks.within(name, index, 0, tracks.size() - 1), Objects.requireNonNull(track, "track"));
        return List.copyOf(changed);
    }

    /** Sets the pixels between rows and between columns. By default they follow the size of the canvas. */
    public Canvas gap(double pixels) {
        return with(copy -> copy.gap = OptionalDouble.of(Checks.notNegative("gap", pixels)));
    }

    /** Sets the title, which is larger than those of the charts. */
    public Canvas title(String title) {
        return title(Label.of(title));
    }

    /** Sets the title, with a style of its own. */
    public Canvas title(Label title) {
        return with(copy -> copy.title = Objects.requireNonNull(title, "title"));
    }

    /** Sets the line under the title. */
    public Canvas subtitle(String subtitle) {
        return subtitle(Label.of(subtitle));
    }

    /** Sets the line under the title, with a style of its own. */
    public Canvas subtitle(Label subtitle) {
        return with(copy -> copy.subtitle = Objects.requireNonNull(subtitle, "subtitle"));
    }

    /** Sets the small text at the foot. */
    public Canvas caption(String caption) {
        return caption(Label.of(caption));
    }

    /** Sets the small text at the foot, with a style of its own. */
    public Canvas caption(Label caption) {
        return with(copy -> copy.caption = Objects.requireNonNull(caption, "caption"));
    }

    /** Puts a picture beside the title, at the far end; or beside the caption, if it has a bottom anchor. */
    public Canvas logo(Picture logo) {
        return with(copy -> copy.branding = branding.logo(logo));
    }

    /** Lays a picture faintly over the middle of the grid. */
    public Canvas watermark(Picture watermark) {
        return with(copy -> copy.branding = branding.watermark(watermark));
    }

    /** Adds a title that is centred along one side of the grid. Several on one side stack from the edge inwards. */
    public Canvas sideTitle(Side side, String title) {
        return sideTitle(side, Label.of(title));
    }

    /** Adds a title along one side of the grid, with a style, anchor or orientation of its own. */
    public Canvas sideTitle(Side side, Label title) {
        SideTitles.Title added =
                new SideTitles.Title(Objects.requireNonNull(side, "side"), Objects.requireNonNull(title, "title"));
        return with(copy -> copy.sideTitles = Lists.plus(sideTitles, added));
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        // The groups tell a screen reader where the canvas and each of its figures end.
        drawing.group("", canvas -> drawParts(canvas, bounds));
    }

    private void drawParts(Drawing drawing, Rect bounds) {
        LayoutContext context = drawing.context();
        SideTitles sides = new SideTitles(sideTitles, context, titles().draw(drawing, bounds));
        sides.draw(drawing);
        List<Rect> boxes = grid().place(context, sides.inside());
        PlotAligner alignment = align(context, boxes, bounds);
        for (int i = 0; i < children.size(); i++) {
            Figure figure = children.get(i).figure();
            Rect box = boxes.get(i);
            drawing.using(alignment.context(i)).group("", part -> figure.draw(part, box));
        }
        titles().drawOver(drawing, sides.inside());
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        if (!title.isEmpty()
                || !subtitle.isEmpty()
                || !caption.isEmpty()
                || !sideTitles.isEmpty()
                || branding.logo() != null) {
            // Titles get a share of the canvas, so one that shrank to its content would lose them.
            return available;
        }
        Size wanted = grid().preferredSize(context, available);
        return new Size(Math.min(wanted.width(), available.width()), Math.min(wanted.height(), available.height()));
    }

    @Override
    public double preferredHeight(LayoutContext context, double width) {
        double height = Math.max(1, grid().height(context, width));
        // Titles, gaps and rows of equal weight all take their share, so the page grows until no figure is short.
        for (int round = 0; round < MOST_GROWTHS; round++) {
            Size size = new Size(width, height);
            Rect area =
                    new SideTitles(sideTitles, context, Rect.of(size).inset(titles().insets(context, size))).inside();
            double growth = grid().growth(context, area);
            if (growth <= 1) {
                break;
            }
            height += Math.ceil(Math.max(1, area.height()) * (growth - 1));
        }
        return height;
    }

    @Override
    public Optional<Insets> margins(LayoutContext context, Size size) {
        Rect bounds = Rect.of(size);
        Rect area = new SideTitles(sideTitles, context, bounds.inset(titles().insets(context, size))).inside();
        return align(context, grid().place(context, area), bounds)
                .plotArea()
                .map(plots -> Insets.between(bounds, plots));
    }

    private PlotAligner align(LayoutContext context, List<Rect> boxes, Rect bounds) {
        return new PlotAligner(context, children, boxes, bounds.inset(context.minimumMargins()));
    }

    private Titles titles() {
        return Titles.of(title, subtitle, caption).asHeadline().branding(branding);
    }

    private Grid grid() {
        return new Grid(rows, columns, children, gap);
    }
}
