package dev.pergola.java2d.swing;

import dev.pergola.internal.Checks;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.swing.internal.ViewState;
import dev.pergola.layout.Figure;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Datum;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JPanel;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure, with tooltips, selection, zooming and a menu to copy, save and print it.
 *
 * <pre>{@code
 * ChartPanel panel = new ChartPanel(chart);
 * panel.addChartListener(event -> {
 *     if (event.getKind() == ChartEvent.Kind.SELECT) {
 *         event.getDatum().ifPresent(datum -> System.out.println("Row " + datum.row()));
 *     }
 * });
 * frame.add(panel);
 * }</pre>
 *
 * <p>The properties {@code figure}, {@code renderer}, {@code zoom}, {@code axisRanges}, {@code selection}, {@code selectedRange} and {@code hiddenSeries} are bound. A figure that cannot be laid out shows as its error message.
 */
@SuppressWarnings("serial")
public final class ChartPanel extends JPanel {
    private static final ChartRenderer DEFAULT_RENDERER = ChartRenderer.of(640, 400);

    /** The axes along which the user can zoom and pan. In a horizontal chart, x runs down the side. */
    public enum ZoomAxes {
        /** Both axes. */
        BOTH,
        /** The x axis, while y fits the data in view. */
        X,
        /** The y axis. */
        Y,
        /** Neither. The wheel then scrolls whatever is around the panel. */
        NONE
    }

    final ChartListeners listeners;
    private final ChartView view;
    private final ChartZoom zoom;
    private final ChartMarks marks;
    private final ChartRange range;
    private final ChartMouse mouse;
    private final ChartPainting painting;

    /** Creates a panel with the light theme and US English, which prefers a size of 640 by 400. */
    public ChartPanel(Figure figure) {
        super(null);
        view = new ChartView(this, Objects.requireNonNull(figure, "figure"), DEFAULT_RENDERER);
        zoom = new ChartZoom(this, view);
        marks = new ChartMarks(this, view);
        listeners = new ChartListeners(this, view, marks::pointed);
        range = new ChartRange(this, view);
        mouse = new ChartMouse(this, view, zoom, marks, range);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        new ChartKeys(this, view, zoom, marks, range, mouse).bind();
        new ChartExport(this, view).bind();
        setComponentPopupMenu(new ChartMenu(this, view, zoom, marks));
        ToolTipManager.sharedInstance().registerComponent(this);
        setFocusable(true);
        painting = new ChartPainting(this, view, marks, range, mouse);
        addFocusListener(painting);
        addComponentListener(painting);
    }

    /** Returns the figure. */
    public Figure getFigure() {
        return view.figure;
    }

    /** Shows another figure, with nothing zoomed, selected or hidden. */
    public void setFigure(Figure figure) {
        Figure old = view.figure;
        if (!old.equals(Objects.requireNonNull(figure, "figure"))) {
            Map<String, Rect> windows = getZoom();
            ViewState before = view.viewing;
            view.figure = figure;
            view.viewing = ViewState.ALL;
            startOver();
            zoomChanged(before.ranges(), windows);
            firePropertyChange("hiddenSeries", before.hidden(), getHiddenSeries());
            firePropertyChange("figure", old, figure);
        }
    }

    /**
     * Shows the same chart with newer data. It keeps the zoom and the selected range in data units, the hidden series and a drag under way, and
     * does not log a warning again. Selected marks stay selected, even in other rows, until they leave the data.
     */
    public void updateFigure(Figure figure) {
        Figure old = view.figure;
        view.figure = Objects.requireNonNull(figure, "figure");
        view.refresh();
        marks.carryOver(zoom::follow);
        range.carryOver();
        showChange();
        firePropertyChange("figure", old, figure);
    }

    /** Returns the renderer whose settings the panel draws with. */
    public ChartRenderer getRenderer() {
        return view.renderer;
    }

    /**
     * Draws with a renderer's theme, locale, words and fonts, and prefers its size. This clears the selection. A strict
     * renderer is strict only in copying, saving and printing.
     */
    public void setRenderer(ChartRenderer renderer) {
        ChartRenderer old = view.renderer;
        view.renderer = Objects.requireNonNull(renderer, "renderer");
        startOver();
        revalidate();
        firePropertyChange("renderer", old, renderer);
    }

    /** Returns the figure as it is laid out now, with its warnings. Its origin is just inside the panel's border. */
    public Scene getScene() {
        return view.layout().scene();
    }

    /** Returns the part that each zoomed chart shows, in the form that {@link #setZoom} takes. */
    public Map<String, Rect> getZoom() {
        return zoom.windows();
    }

    /**
     * Zooms some charts and those that share their scales, and shows the others whole.
     *
     * @param windows for keys of {@link Scene#plotAreas()}, the part to show, in fractions of the whole plot area from
     *     its top left corner
     * @throws IllegalArgumentException if a window is empty or reaches outside the whole
     */
    public void setZoom(Map<String, Rect> windows) {
        zoom.setWindows(windows);
    }

    /** Returns the range in view of each zoomed scale, in the form that {@link #setAxisRanges} takes. */
    public Map<String, AxisRange> getAxisRanges() {
        return view.viewing.ranges();
    }

    /**
     * Zooms some scales in data units, and shows the others whole; an empty map resets the zoom.
     *
     * @param ranges for the {@link PlotAxis#scale()} of any of {@link Scene#plotAxes}, the range to show
     * @throws IllegalArgumentException if the figure has no such scale, or a range has no place on it
     */
    public void setAxisRanges(Map<String, AxisRange> ranges) {
        zoom.setRanges(ranges);
    }

    /** Shows a stretch of x in every chart: numbers, epoch milliseconds, or the places of categories from 0. */
    public void zoomX(double min, double max) {
        zoom.setRange(0, new AxisRange(min, max));
    }

    /** Shows a stretch of y in every chart, as {@link #zoomX} does of x. */
    public void zoomY(double min, double max) {
        zoom.setRange(1, new AxisRange(min, max));
    }

    /** Returns the axes along which the user can zoom and pan. */
    public ZoomAxes getZoomAxes() {
        return zoom.allowed;
    }

    /** Holds the user's zooming and panning to one axis, or switches it off. Calls can still zoom either. */
    public void setZoomAxes(ZoomAxes axes) {
        zoom.allowed = Objects.requireNonNull(axes, "axes");
        mouse.cancelDrag();
    }

    /** Returns whether a zoomed x axis moves on with the data. */
    public boolean isFollowingNewest() {
        return zoom.isFollowing();
    }

    /**
     * Keeps a zoomed x axis at the greatest x, now and at each {@link #updateFigure}. A user who drags away from there is
     * left in peace until they pan back or reset the zoom.
     */
    public void setFollowingNewest(boolean following) {
        zoom.setFollowing(following);
    }

    /** Returns the x and y in data units at a pixel of the panel; empty outside the charts that have axes. */
    public Optional<Point2D> toData(Point2D pixel) {
        return ChartView.toData(getScene(), view.toScene(pixel.getX(), pixel.getY()));
    }

    /** Does as {@link #toPixel(String, double, double)}, in the first chart that has axes. */
    public Point2D toPixel(double x, double y) {
        return toPixel(view.firstWithAxes(), x, y);
    }

    /**
     * Returns the pixel of the panel at a place in a chart's data, which may be out of view.
     *
     * @param plotArea a key of {@link Scene#plotAreas()}
     */
    public Point2D toPixel(String plotArea, double x, double y) {
        return view.toPixel(plotArea, x, y);
    }

    /** Returns the data behind the selected marks, in the order they were selected. */
    public List<Datum> getSelection() {
        return marks.selection();
    }

    /** Selects the mark whose {@link Datum#row()} this is; or nothing, if no such mark is in view. */
    public void selectRow(int row) {
        marks.select(marks.current().find(Checks.atLeast("row", row, 0)).orElse(null));
    }

    /** Selects no mark and no range. */
    public void clearSelection() {
        marks.select(null);
        range.clear();
    }

    /** Returns whether a drag selects a range. */
    public boolean isDragSelecting() {
        return range.byDrag;
    }

    /** Lets a drag select a range in place of zooming, and Shift+Enter too. The wheel and the keys still zoom. */
    public void setDragSelecting(boolean selecting) {
        range.byDrag = selecting;
        mouse.cancelDrag();
    }

    /** Returns the selected range, with its rows in the present data. */
    public Optional<SelectedRange> getSelectedRange() {
        return range.selected();
    }

    /** Selects a stretch of x, in the units of {@link #zoomX}, in the first chart that has axes. */
    public void selectRange(double min, double max) {
        range.select(new AxisRange(min, max));
    }

    /** Returns the names of the series that are hidden. */
    public Set<String> getHiddenSeries() {
        return view.viewing.hidden();
    }

    /** Hides the series of these names, as a click on their legend entries does, and shows the rest. */
    public void setHiddenSeries(Set<String> names) {
        Set<String> old = getHiddenSeries();
        if (!old.equals(names)) {
            view.viewing = view.viewing.hiding(names);
            marks.hideKeyboardTip();
            range.carryOver();
            showChange();
            firePropertyChange("hiddenSeries", old, getHiddenSeries());
        }
    }

    /** Returns whether the pointer has a crosshair. */
    public boolean isCrosshairVisible() {
        return painting.showsCrosshair;
    }

    /** Shows a rule at the pointer's x with the value of every series there, in each chart that shares that axis. */
    public void setCrosshairVisible(boolean visible) {
        painting.showsCrosshair = visible;
        repaint();
    }

    /** Adds what paints over the chart, above the earlier painters. It is no part of a copied or saved chart. */
    public void addPainter(ChartPainter painter) {
        painting.painters.add(Objects.requireNonNull(painter, "painter"));
        repaint();
    }

    /** Removes a painter. */
    public void removePainter(ChartPainter painter) {
        painting.painters.remove(painter);
        repaint();
    }

    /** Adds a listener. Listeners are called in the order they were added. */
    public void addChartListener(ChartListener listener) {
        listenerList.add(ChartListener.class, Objects.requireNonNull(listener, "listener"));
    }

    /** Removes a listener. */
    public void removeChartListener(ChartListener listener) {
        listenerList.remove(ChartListener.class, listener);
    }

    @Override
    public Dimension getPreferredSize() {
        return isPreferredSizeSet() ? super.getPreferredSize() : view.preferredSize();
    }

    /** Returns the text of the mark under the mouse, or else the panel's own tooltip, which may be null. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return marks.tooltipAt(view.toScene(event.getX(), event.getY())).orElse(getToolTipText());
    }

    /** Puts a menu that the keyboard opens at the mark that is pointed at; null leaves the place to Swing. */
    @Override
    public java.awt.@Nullable Point getPopupLocation(@Nullable MouseEvent event) {
        return event == null ? marks.pointedPixel().orElse(null) : null;
    }

    /** Returns a context with the scene's title and description, unless others have been set on it. */
    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleChart();
        }
        return accessibleContext;
    }

    @Override
    protected void paintComponent(Graphics target) {
        super.paintComponent(target);
        painting.paint(target);
    }

    void zoomChanged(Map<String, AxisRange> rangesBefore, Map<String, Rect> windowsBefore) {
        marks.hideKeyboardTip();
        repaint();
        firePropertyChange("zoom", windowsBefore, getZoom());
        firePropertyChange("axisRanges", rangesBefore, getAxisRanges());
    }

    void selectionChanged(List<Datum> before) {
        firePropertyChange("selection", before, getSelection());
    }

    void rangeChanged(@Nullable SelectedRange before) {
        firePropertyChange("selectedRange", before, range.selected().orElse(null));
    }

    private void startOver() {
        view.discard();
        mouse.cancelDrag();
        marks.clear();
        range.clear();
        showChange();
    }

    private void showChange() {
        repaint();
        if (accessibleContext != null) {
            accessibleContext.firePropertyChange(AccessibleContext.ACCESSIBLE_VISIBLE_DATA_PROPERTY, false, true);
        }
    }

    private final class AccessibleChart extends AccessibleJPanel {
        @Override
        public AccessibleRole getAccessibleRole() {
            return AccessibleRole.CANVAS;
        }

        @Override
        public String getAccessibleName() {
            String set = super.getAccessibleName();
            if (set != null) {
                return set;
            }
            String title = getScene().title();
            return title.isEmpty() ? view.word("chart") : title;
        }

        @Override
        public String getAccessibleDescription() {
            return accessibleDescription != null
                    ? accessibleDescription
                    : getScene().description();
        }
    }
}
