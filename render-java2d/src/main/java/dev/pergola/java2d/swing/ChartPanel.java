package dev.pergola.java2d.swing;

import dev.pergola.internal.Checks;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.internal.Highlights;
import dev.pergola.java2d.swing.internal.PlacedMark;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
 * <p>The properties {@code figure}, {@code renderer}, {@code zoom} and {@code selection} are bound.
 */
@SuppressWarnings("serial")
public final class ChartPanel extends JPanel {
    private static final ChartRenderer DEFAULT_RENDERER = ChartRenderer.of(640, 400);

    private final ChartView view;
    private final ChartMarks marks;
    private final ChartMouse mouse;
    private boolean showsFocus;

    /** Creates a panel with the light theme and US English, which prefers a size of 640 by 400. */
    public ChartPanel(Figure figure) {
        super(null);
        view = new ChartView(this, Objects.requireNonNull(figure, "figure"), DEFAULT_RENDERER);
        marks = new ChartMarks(this, view);
        mouse = new ChartMouse(this, view, marks);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
        new ChartKeys(this, view, marks, mouse).bind();
        new ChartExport(this, view).bind();
        setComponentPopupMenu(new ChartMenu(this, view, marks));
        ToolTipManager.sharedInstance().registerComponent(this);
        setFocusable(true);
        Upkeep upkeep = new Upkeep();
        addFocusListener(upkeep);
        addComponentListener(upkeep);
    }

    /** Returns the figure. */
    public Figure getFigure() {
        return view.figure;
    }

    /** Shows another figure, with nothing zoomed or selected. */
    public void setFigure(Figure figure) {
        Figure old = view.figure;
        if (!old.equals(Objects.requireNonNull(figure, "figure"))) {
            view.figure = figure;
            startOver();
            setZoom(Map.of());
            firePropertyChange("figure", old, figure);
        }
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
        return view.zoom;
    }

    /**
     * Zooms some charts, and shows the others whole.
     *
     * @param windows for keys of {@link Scene#plotAreas()}, the part to show, in fractions of the whole plot area from
     *     its top left corner
     * @throws IllegalArgumentException if a window is empty or reaches outside the whole
     */
    public void setZoom(Map<String, Rect> windows) {
        Map<String, Rect> zoomed = new HashMap<>(windows);
        for (Rect window : zoomed.values()) {
            if (!Zoom.WHOLE.contains(window) || window.width() == 0 || window.height() == 0) {
                throw new IllegalArgumentException("A window must have a size and lie from 0 to 1, unlike " + window);
            }
        }
        zoomed.values().removeIf(Zoom.WHOLE::equals);
        Map<String, Rect> old = view.zoom;
        if (!zoomed.equals(old)) {
            view.zoom = Map.copyOf(zoomed);
            marks.hideKeyboardTip();
            repaint();
            firePropertyChange("zoom", old, view.zoom);
        }
    }

    /** Returns the data behind the selected marks, in the order they were selected. */
    public List<Datum> getSelection() {
        return marks.selection();
    }

    /** Selects the mark whose {@link Datum#row()} this is; or nothing, if no such mark is in view. */
    public void selectRow(int row) {
        marks.select(marks.current()
                .find(Checks.atLeast("row", row, 0), mark -> true)
                .orElse(null));
    }

    /** Selects nothing. */
    public void clearSelection() {
        marks.select(null);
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
        if (isPreferredSizeSet()) {
            return super.getPreferredSize();
        }
        Size size = view.rendererSize();
        Insets border = getInsets();
        return new Dimension(
                (int) size.width() + border.left + border.right, (int) size.height() + border.top + border.bottom);
    }

    /** Returns the text of the mark under the mouse, or else the panel's own tooltip, which may be null. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return marks.tooltipAt(view.toScene(event.getX(), event.getY())).orElse(getToolTipText());
    }

    /** Puts a menu that the keyboard opens at the mark that is pointed at; null leaves the place to Swing. */
    @Override
    public java.awt.@Nullable Point getPopupLocation(@Nullable MouseEvent event) {
        PlacedMarks all = marks.current();
        return event == null
                ? marks.pointed().map(all::center).map(view::toPanel).orElse(null)
                : null;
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
        ChartView.Layout layout = view.layout();
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            Insets border = getInsets();
            graphics.translate(border.left, border.top);
            if (isPaintingForPrint()) {
                view.renderer.paint(layout.scene(), graphics);
            } else {
                layout.image().paint(graphics);
                view.renderer.paint(highlights(layout), graphics);
            }
        } finally {
            graphics.dispose();
        }
    }

    private Scene highlights(ChartView.Layout layout) {
        Theme theme = layout.context().theme();
        Size size = layout.scene().size();
        List<Node> nodes = new ArrayList<>(marks.highlights(theme));
        mouse.band().ifPresent(band -> nodes.add(Highlights.band(band, theme)));
        if (showsFocus) {
            nodes.add(Highlights.focus(size, theme));
        }
        return Scene.of(size, Color.TRANSPARENT, nodes);
    }

    /** Returns whether no listener consumed the event. */
    boolean fire(Kind kind, long when, @Nullable PlacedMark mark) {
        ChartEvent event = new ChartEvent(this, when, kind, mark == null ? null : mark.datum());
        return event.passes(listenerList.getListeners(ChartListener.class), listener -> listener.handle(event));
    }

    /** Changes the windows of some charts for the user, unless a listener objects. */
    void requestZoom(Kind kind, long when, Map<String, Rect> changed) {
        boolean differs = changed.entrySet().stream()
                .anyMatch(window -> !window.getValue().equals(view.window(window.getKey())));
        if (differs && fire(kind, when, marks.pointed().orElse(null))) {
            Map<String, Rect> windows = new HashMap<>(view.zoom);
            windows.putAll(changed);
            setZoom(windows);
        }
    }

    void requestReset(long when) {
        requestZoom(
                Kind.RESET_ZOOM,
                when,
                view.zoom.keySet().stream().collect(Collectors.toMap(id -> id, id -> Zoom.WHOLE)));
    }

    void selectionChanged(List<Datum> before) {
        firePropertyChange("selection", before, getSelection());
    }

    private void startOver() {
        view.discard();
        mouse.cancelDrag();
        marks.clear();
        repaint();
        if (accessibleContext != null) {
            accessibleContext.firePropertyChange(AccessibleContext.ACCESSIBLE_VISIBLE_DATA_PROPERTY, false, true);
        }
    }

    /** Keeps the keyboard's focus ring and tooltip true. */
    private final class Upkeep extends ComponentAdapter implements FocusListener {
        @Override
        public void focusGained(FocusEvent event) {
            FocusEvent.Cause cause = event.getCause();
            showFocus(cause == FocusEvent.Cause.TRAVERSAL_FORWARD || cause == FocusEvent.Cause.TRAVERSAL_BACKWARD);
        }

        @Override
        public void focusLost(FocusEvent event) {
            marks.hideKeyboardTip();
            showFocus(false);
        }

        @Override
        public void componentResized(ComponentEvent event) {
            marks.hideKeyboardTip();
        }

        private void showFocus(boolean shows) {
            if (shows != showsFocus) {
                showsFocus = shows;
                repaint();
            }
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
