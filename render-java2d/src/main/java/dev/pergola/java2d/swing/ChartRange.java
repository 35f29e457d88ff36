package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartZoom.Directions;
import dev.pergola.java2d.swing.SelectedRange.Stretch;
import dev.pergola.java2d.swing.internal.DrawnRows;
import dev.pergola.java2d.swing.internal.PlacedMark;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.PlotRows;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Datum;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A panel's selected range. It is kept in data units, so that a new size, zoom or data leaves it be. */
final class ChartRange {
    /** A range of one point or one pixel must still be seen. */
    private static final double THINNEST = 2;

    boolean byDrag;
    private final ChartPanel panel;
    private final ChartView view;
    private @Nullable Choice choice;

    /**
     * A range as it was chosen, and as it is in the present data. New bins are fitted to the first, or it would creep.
     */
    private record Choice(SelectedRange chosen, List<String> facet, SelectedRange now) {}

    ChartRange(ChartPanel panel, ChartView view) {
        this.panel = panel;
        this.view = view;
    }

    Optional<SelectedRange> selected() {
        return Optional.ofNullable(choice).map(Choice::now);
    }

    /** Returns the directions in which a drag selects in a plot area. */
    Directions directions(String plotArea) {
        return rowsOf(view.lastLayout(), plotArea)
                .map(rows ->
                        ChartZoom.directions(view.lastLayout().scene().plotAxes(plotArea), true, rows.selectsAlongY()))
                .orElse(new Directions(false, false));
    }

    /** Selects a rectangle that the user has dragged out, unless a listener objects. */
    void chooseBand(String plotArea, Rect band, Directions directions, long when) {
        List<PlotAxis> axes = view.layout().scene().plotAxes(plotArea);
        if (!axes.isEmpty()) {
            ask(choose(plotArea, read(axes.get(0), band, directions), read(axes.get(1), band, directions)), when);
        }
    }

    private static @Nullable AxisRange read(PlotAxis axis, Rect band, Directions directions) {
        if (axis.side().isVertical()) {
            return directions.down() ? between(valueAt(axis, band.y()), valueAt(axis, band.bottom())) : null;
        }
        return directions.across() ? between(valueAt(axis, band.x()), valueAt(axis, band.right())) : null;
    }

    /** The first and last points of a line lie on the very edges, which whole pixels and rounding would miss. */
    private static double valueAt(PlotAxis axis, double pixel) {
        AxisRange ends = axis.range();
        if (Math.abs(axis.pixel(ends.min()) - pixel) <= 1) {
            return ends.min();
        }
        return Math.abs(axis.pixel(ends.max()) - pixel) <= 1 ? ends.max() : axis.value(pixel);
    }

    /** Selects from one mark to another, unless a listener objects. A first mark in another chart is passed over. */
    void chooseMarks(PlacedMark first, PlacedMark last, long when) {
        PlacedMark from = first.plotArea().equals(last.plotArea()) ? first : last;
        last.plotArea()
                .ifPresent(id -> rowsOf(view.layout(), id).ifPresent(rows -> {
                    List<PlotAxis> axes = view.layout().scene().plotAxes(id);
                    AxisRange alongX = between(axes.get(0), from, last, Datum::x);
                    AxisRange alongY = between(axes.get(1), from, last, Datum::y);
                    ask(choose(id, alongX, rows.selectsAlongY() ? alongY : null), when);
                }));
    }

    private AxisRange between(PlotAxis axis, PlacedMark a, PlacedMark b, ToDoubleFunction<Datum> own) {
        PlacedMarks marks = view.layout().marks();
        return between(
                DrawnRows.place(axis, marks.center(a), own.applyAsDouble(a.datum())),
                DrawnRows.place(axis, marks.center(b), own.applyAsDouble(b.datum())));
    }

    private static AxisRange between(double a, double b) {
        return a == b ? new AxisRange(a, Math.nextUp(a)) : new AxisRange(Math.min(a, b), Math.max(a, b));
    }

    /** Selects a stretch of x in the first chart that has axes. */
    void select(AxisRange x) {
        String id = view.firstWithAxes();
        if (Double.isNaN(view.layout().scene().plotAxes(id).get(0).pixel(x.min()))) {
            throw new IllegalArgumentException(x.min() + " has no place on the x axis");
        }
        set(choose(id, x, null).orElse(null));
    }

    void clear() {
        set(null);
    }

    /** A listener may update the figure, or show another, in which the range means nothing. */
    private void ask(Optional<Choice> wanted, long when) {
        int generation = view.generation();
        ChartView.Layout layout = view.layout();
        if (wanted.isPresent()
                && panel.listeners.allowRange(when, wanted.get().now)
                && generation == view.generation()) {
            set((layout.equals(view.layout()) ? wanted : found(wanted.get())).orElse(null));
        }
    }

    /** Finds the range and its rows again, in newer data or with other series hidden. */
    void carryOver() {
        if (choice != null) {
            set(found(choice).orElse(null));
        }
    }

    private void set(@Nullable Choice changed) {
        SelectedRange old = selected().orElse(null);
        choice = changed;
        if (old != null || changed != null) {
            panel.repaint();
            panel.rangeChanged(old);
        }
    }

    private Optional<Choice> choose(String id, @Nullable AxisRange x, @Nullable AxisRange y) {
        return rowsOf(view.layout(), id)
                .flatMap(rows -> brush(id, rows, x, y).map(range -> new Choice(range, rows.facet(), range)));
    }

    /** Returns the range with whole categories, bars and bins, and its rows; empty if it only grazes some. */
    private Optional<SelectedRange> brush(String id, PlotRows rows, @Nullable AxisRange x, @Nullable AxisRange y) {
        List<PlotAxis> axes = view.layout().scene().plotAxes(id);
        AxisRange wholeX = whole(x, axes.get(0));
        AxisRange wholeY = whole(y, axes.get(1));
        Brush brush = new Brush(wholeX, wholeY);
        rows.offerTo(brush);
        return (x != null && brush.x().isEmpty()) || (y != null && wholeY == null)
                ? Optional.empty()
                : Optional.of(new SelectedRange(
                        id,
                        Stretch.of(brush.x().orElse(null), axes.get(0)),
                        Stretch.of(wholeY, axes.get(1)),
                        rows.data(),
                        brush.rows()));
    }

    private static @Nullable AxisRange whole(@Nullable AxisRange range, PlotAxis axis) {
        return range == null || !axis.isCategorical()
                ? range
                : Brush.wholeCategories(range, axis.greatest().orElse(-1)).orElse(null);
    }

    private Optional<Choice> found(Choice old) {
        SelectedRange chosen = old.chosen;
        // Facets are numbered by their places, which change when one comes or goes.
        for (String id : view.layout().scene().plotAreas().keySet()) {
            boolean near = old.facet.isEmpty()
                    ? id.equals(chosen.plotArea())
                    : parent(id).equals(parent(chosen.plotArea()));
            Optional<PlotRows> rows = rowsOf(view.layout(), id)
                    .filter(each -> near && each.facet().equals(old.facet));
            if (rows.isPresent()) {
                List<PlotAxis> axes = view.layout().scene().plotAxes(id);
                Optional<AxisRange> x = chosen.x().flatMap(range -> moved(range, chosen.xCategories(), axes.get(0)));
                Optional<AxisRange> y = chosen.y().flatMap(range -> moved(range, chosen.yCategories(), axes.get(1)));
                return x.isPresent() == chosen.x().isPresent()
                                && y.isPresent() == chosen.y().isPresent()
                        ? brush(id, rows.get(), x.orElse(null), y.orElse(null))
                                .map(now -> new Choice(chosen, old.facet, now))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static String parent(String id) {
        return id.substring(0, id.lastIndexOf('/') + 1);
    }

    /** Categories are known by their names, and are a range only while no other stands between them. */
    private static Optional<AxisRange> moved(AxisRange range, List<String> names, PlotAxis axis) {
        if (names.isEmpty() || !axis.isCategorical()) {
            return Optional.of(range).filter(same -> names.isEmpty() && !axis.isCategorical());
        }
        if (range.max() < axis.greatest().orElse(-1) + 1
                && Stretch.of(range, axis).categories().equals(names)) {
            return Optional.of(range);
        }
        Set<String> wanted = new HashSet<>(names);
        int[] places = IntStream.rangeClosed(0, (int) axis.greatest().orElse(-1))
                .filter(place -> wanted.contains(axis.text(place)))
                .toArray();
        return places.length > 0 && places[places.length - 1] - places[0] == places.length - 1
                ? Optional.of(new AxisRange(places[0] - 0.5, places[places.length - 1] + 0.5))
                : Optional.empty();
    }

    /** Returns the part of the range that is in view, in the pixels of a scene. */
    Optional<Rect> band(Scene scene) {
        return selected()
                .filter(range -> !scene.plotAxes(range.plotArea()).isEmpty())
                .flatMap(range -> {
                    List<PlotAxis> axes = scene.plotAxes(range.plotArea());
                    return Optional.ofNullable(scene.plotAreas().get(range.plotArea()))
                            .flatMap(area -> cut(area, axes.get(0), range.x()))
                            .flatMap(area -> cut(area, axes.get(1), range.y()));
                });
    }

    private static Optional<Rect> cut(Rect area, PlotAxis axis, Optional<AxisRange> range) {
        AxisRange shown = axis.range();
        double min = Math.max(shown.min(), range.orElse(shown).min());
        double max = Math.min(shown.max(), range.orElse(shown).max());
        if (min > max) {
            return Optional.empty();
        }
        double extent = Math.max(THINNEST, Math.abs(axis.pixel(max) - axis.pixel(min)));
        double start = (axis.pixel(min) + axis.pixel(max) - extent) / 2;
        return Optional.of(Zoom.merged(
                area, new Rect(start, start, extent, extent), axis.side().isVertical()));
    }

    private Optional<PlotRows> rowsOf(ChartView.Layout layout, String id) {
        List<PlotAxis> axes = layout.scene().plotAxes(id);
        return axes.isEmpty()
                ? Optional.empty()
                : ChartAccess.rowsOn(axes)
                        .or(() ->
                                DrawnRows.of(view.whole().scene(), view.whole().marks(), id));
    }
}
