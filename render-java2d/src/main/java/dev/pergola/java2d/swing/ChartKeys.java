package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.ChartZoom.Directions;
import dev.pergola.java2d.swing.ChartZoom.Gesture;
import dev.pergola.java2d.swing.internal.Bindings;
import dev.pergola.java2d.swing.internal.PlacedMark;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.java2d.swing.internal.Zoom;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/** What the keyboard does in a panel. */
final class ChartKeys {
    private static final double ZOOM_PER_KEY = 1.5;
    private static final double PAN_PER_KEY = 0.1;
    private static final int PAGES = 10;

    private final ChartPanel panel;
    private final ChartView view;
    private final ChartZoom zoom;
    private final ChartMarks marks;
    private final ChartRange range;
    private final ChartMouse mouse;

    ChartKeys(ChartPanel panel, ChartView view, ChartZoom zoom, ChartMarks marks, ChartRange range, ChartMouse mouse) {
        this.panel = panel;
        this.view = view;
        this.zoom = zoom;
        this.marks = marks;
        this.range = range;
        this.mouse = mouse;
    }

    void bind() {
        Bindings.bind(panel, "nextMark", () -> marks.step(1), "RIGHT", "DOWN");
        Bindings.bind(panel, "previousMark", () -> marks.step(-1), "LEFT", "UP");
        Bindings.bind(panel, "skipForward", () -> marks.step(page()), "PAGE_DOWN");
        Bindings.bind(panel, "skipBack", () -> marks.step(-page()), "PAGE_UP");
        Bindings.bind(panel, "firstMark", () -> pointFrom(0, 1), "HOME");
        Bindings.bind(panel, "lastMark", () -> pointFrom(marks.current().count() - 1, -1), "END");
        bindToPointed("select", marks::choose, "ENTER", "SPACE");
        bindToPointed("toggleSelection", marks::toggle, "ctrl SPACE");
        Bindings.bind(
                panel,
                "selectRange",
                this::selectRange,
                () -> range.byDrag && marks.pointed().isPresent(),
                "shift ENTER",
                "shift SPACE");
        Bindings.bind(panel, "cancel", this::cancel, this::canCancel, "ESCAPE");

        Bindings.bind(panel, "zoomIn", () -> zoom(ZOOM_PER_KEY), "typed +", "typed =");
        Bindings.bind(panel, "zoomOut", () -> zoom(1 / ZOOM_PER_KEY), "typed -");
        Bindings.bind(panel, "resetZoom", () -> zoom.requestReset(ConsumableEvent.now()), "typed 0");
        Bindings.bind(panel, "panLeft", () -> pan(-PAN_PER_KEY, 0), "shift LEFT");
        Bindings.bind(panel, "panRight", () -> pan(PAN_PER_KEY, 0), "shift RIGHT");
        Bindings.bind(panel, "panUp", () -> pan(0, -PAN_PER_KEY), "shift UP");
        Bindings.bind(panel, "panDown", () -> pan(0, PAN_PER_KEY), "shift DOWN");
    }

    private void bindToPointed(String name, ObjLongConsumer<PlacedMark> command, String... keys) {
        Runnable onPointed = () -> {
            marks.current();
            marks.pointed().ifPresent(mark -> command.accept(mark, ConsumableEvent.now()));
        };
        Bindings.bind(panel, name, onPointed, () -> marks.pointed().isPresent(), keys);
    }

    /** As in a list, the range runs from the mark that was selected last to the one that is pointed at. */
    private void selectRange() {
        marks.current();
        marks.pointed()
                .ifPresent(mark -> range.chooseMarks(marks.lastSelected().orElse(mark), mark, ConsumableEvent.now()));
    }

    private int page() {
        return Math.max(1, marks.current().countVisible() / PAGES);
    }

    private void pointFrom(int index, int direction) {
        marks.pointByKeyboard(marks.current().visibleFrom(index, direction));
    }

    /** With nothing to cancel, Escape is left to the dialog around the panel. */
    private boolean canCancel() {
        return mouse.band().isPresent() || marks.pointed().isPresent() || hasSelection();
    }

    private boolean hasSelection() {
        return !marks.selection().isEmpty() || range.selected().isPresent();
    }

    private void cancel() {
        if (mouse.band().isPresent()) {
            mouse.cancelDrag();
            return;
        }
        view.point(null);
        marks.point(null, ConsumableEvent.now());
        if (hasSelection() && marks.choose(null, ConsumableEvent.now())) {
            range.clear();
        }
    }

    private void zoom(double factor) {
        PlacedMarks all = marks.current();
        Optional<Point> pointed = marks.pointed().map(all::center);
        zoom.magnify(ConsumableEvent.now(), gestures(zoom::magnifying, (window, area) -> {
            Point fixed = pointed.filter(area::contains).orElse(new Point(area.centerX(), area.centerY()));
            return Zoom.magnified(window, area, fixed, factor);
        }));
    }

    private void pan(double right, double down) {
        zoom.move(
                Kind.PAN,
                ConsumableEvent.now(),
                view.viewing,
                gestures(zoom::directions, (window, area) -> Zoom.moved(window, right, down)));
    }

    /** Returns a change to the window of the chart that is pointed at, or else of every chart. */
    private List<Gesture> gestures(Function<String, Directions> directions, BinaryOperator<Rect> ofWindowAndArea) {
        Optional<String> pointed = marks.pointed().flatMap(PlacedMark::plotArea);
        List<Gesture> gestures = new ArrayList<>();
        view.lastLayout().scene().plotAreas().forEach((id, area) -> {
            if (pointed.map(id::equals).orElse(true) && area.width() > 0 && area.height() > 0) {
                gestures.add(new Gesture(id, directions.apply(id), window -> ofWindowAndArea.apply(window, area)));
            }
        });
        return gestures;
    }
}
