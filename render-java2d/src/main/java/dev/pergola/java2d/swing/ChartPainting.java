package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.internal.Crosshair;
import dev.pergola.java2d.swing.internal.Highlights;
import dev.pergola.scene.Color;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.ArrayList;
import java.util.List;

/** Paints a panel: the chart, the application's painters, and the highlights, which it keeps true to focus and size. */
final class ChartPainting extends ComponentAdapter implements FocusListener {
    final List<ChartPainter> painters = new ArrayList<>();
    boolean showsCrosshair;

    private final ChartPanel panel;
    private final ChartView view;
    private final ChartMarks marks;
    private final ChartRange range;
    private final ChartMouse mouse;
    private boolean showsFocus;

    ChartPainting(ChartPanel panel, ChartView view, ChartMarks marks, ChartRange range, ChartMouse mouse) {
        this.panel = panel;
        this.view = view;
        this.marks = marks;
        this.range = range;
        this.mouse = mouse;
    }

    void paint(Graphics target) {
        Graphics2D graphics = (Graphics2D) target.create();
        try {
            graphics.translate(panel.getInsets().left, panel.getInsets().top);
            paintInsideBorder(graphics);
        } finally {
            graphics.dispose();
        }
    }

    private void paintInsideBorder(Graphics2D graphics) {
        ChartView.Layout layout = view.layout();
        if (panel.isPaintingForPrint()) {
            view.renderer.paint(layout.scene(), graphics);
            runPainters(graphics, layout.scene());
        } else {
            layout.image().paint(graphics);
            runPainters(graphics, layout.scene());
            view.renderer.paint(highlights(layout), graphics);
        }
    }

    private void runPainters(Graphics2D target, Scene scene) {
        for (ChartPainter painter : List.copyOf(painters)) {
            Graphics2D graphics = (Graphics2D) target.create();
            try {
                graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                painter.paint(graphics, scene);
            } finally {
                graphics.dispose();
            }
        }
    }

    private Scene highlights(ChartView.Layout layout) {
        Theme theme = layout.context().theme();
        Size size = layout.scene().size();
        List<Node> nodes = new ArrayList<>(marks.highlights(theme));
        range.band(layout.scene()).ifPresent(band -> nodes.add(Highlights.band(band, theme)));
        mouse.band().ifPresent(band -> nodes.add(Highlights.band(band, theme)));
        if (showsCrosshair && view.pointer != null && !mouse.isDragging()) {
            nodes.addAll(Crosshair.at(view.pointer, layout.scene(), layout.marks(), layout.context()));
        }
        if (showsFocus) {
            nodes.add(Highlights.focus(size, theme));
        }
        return Scene.of(size, Color.TRANSPARENT, nodes);
    }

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
            panel.repaint();
        }
    }
}
