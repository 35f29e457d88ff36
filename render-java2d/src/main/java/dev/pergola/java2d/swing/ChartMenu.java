package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.internal.PlacedMark;
import java.awt.Component;
import java.util.HashMap;
import java.util.Map;
import javax.swing.Action;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** A panel's context menu, whose items run the actions of the panel's action map. */
@SuppressWarnings("serial")
final class ChartMenu extends JPopupMenu {
    private final ChartPanel panel;
    private final ChartView view;
    private final ChartZoom zoom;
    private final ChartMarks marks;
    private final Map<String, JMenuItem> items = new HashMap<>();

    ChartMenu(ChartPanel panel, ChartView view, ChartZoom zoom, ChartMarks marks) {
        this.panel = panel;
        this.view = view;
        this.zoom = zoom;
        this.marks = marks;
        addItems("copy", "save", "print");
        addSeparator();
        addItems("zoomIn", "zoomOut", "resetZoom");
    }

    private void addItems(String... names) {
        for (String name : names) {
            JMenuItem item = add(view.word(name));
            item.addActionListener(event -> {
                Action action = panel.getActionMap().get(name);
                if (action != null && action.isEnabled()) {
                    action.actionPerformed(event);
                }
            });
            items.put(name, item);
        }
    }

    @Override
    public void show(Component invoker, int x, int y) {
        if (!panel.isEnabled()) {
            return;
        }
        view.point(view.toScene(x, y));
        boolean zooms = panel.getScene().plotAreas().keySet().stream()
                .anyMatch(id -> zoom.directions(id).any());
        PlacedMark mark = marks.current().at(view.toScene(x, y)).orElse(null);
        items.forEach((name, item) -> {
            item.setText(view.word(name));
            item.setEnabled(
                    switch (name) {
                        case "zoomIn" -> zooms;
                        case "zoomOut", "resetZoom" -> zooms && view.viewing.isZoomed();
                        default -> true;
                    });
        });
        if (panel.listeners.allow(Kind.MENU, ConsumableEvent.now(), mark) && invoker.isShowing()) {
            super.show(invoker, x, y);
        }
    }
}
