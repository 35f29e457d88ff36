package dev.pergola.java2d.swing;

import dev.pergola.internal.Lists;
import dev.pergola.java2d.internal.RendererAccess;
import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.internal.Highlights;
import dev.pergola.java2d.swing.internal.PlacedMark;
import dev.pergola.java2d.swing.internal.PlacedMarks;
import dev.pergola.java2d.swing.internal.PlainText;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Node;
import dev.pergola.scene.Point;
import dev.pergola.style.Theme;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JToolTip;
import org.jspecify.annotations.Nullable;

/** The mark of a panel that is pointed at, and those that are selected. Both follow their data to each new layout. */
final class ChartMarks {
    private static final int TIP_GAP = 10;

    private final ChartPanel panel;
    private final ChartView view;
    private final List<PlacedMark> selected = new ArrayList<>();
    private List<PlacedMark> selectedInView = List.of();
    private @Nullable PlacedMarks marks;
    private @Nullable PlacedMark pointed;
    private boolean pointingVetoed;
    /** Swing's tooltips follow the mouse alone, so the keyboard gets one of its own. */
    private @Nullable JToolTip keyboardTip;

    ChartMarks(ChartPanel panel, ChartView view) {
        this.panel = panel;
        this.view = view;
    }

    /** Returns the marks of the present layout. */
    PlacedMarks current() {
        PlacedMarks now = view.layout().marks();
        if (now != marks) {
            marks = now;
            selectedInView =
                    selected.stream().flatMap(mark -> now.find(mark).stream()).toList();
            pointed = pointed == null ? null : now.find(pointed).orElse(null);
        }
        return now;
    }

    Optional<PlacedMark> pointed() {
        return Optional.ofNullable(pointed);
    }

    /** Returns the pixel of the panel at the middle of the mark that is pointed at. */
    Optional<java.awt.Point> pointedPixel() {
        PlacedMarks all = current();
        return pointed().map(all::center).map(view::toPanel);
    }

    Optional<String> tooltipAt(Point point) {
        return current()
                .at(point)
                .filter(mark -> !(pointingVetoed && isPointed(mark)))
                .map(mark -> RendererAccess.tooltip(view.renderer, mark.datum()))
                .filter(text -> !text.isBlank())
                .map(PlainText::lines);
    }

    private boolean isPointed(@Nullable PlacedMark mark) {
        return mark == null ? pointed == null : pointed != null && mark.isSameAs(pointed);
    }

    void point(@Nullable PlacedMark mark, long when) {
        hideKeyboardTip();
        if (!isPointed(mark)) {
            pointed().ifPresent(this::damage);
            pointed = mark;
            pointingVetoed = !panel.listeners.allow(Kind.HOVER, when, mark);
            pointed().ifPresent(this::damage);
        } else {
            pointed = mark;
        }
    }

    /** Points at the mark some places after or before the present one, or else at the first or last. */
    void step(int places) {
        PlacedMarks all = current();
        int direction = Integer.signum(places);
        int last = all.count() - 1;
        OptionalInt from = pointed()
                .flatMap(mark -> mark.index().isPresent() ? Optional.of(mark) : all.find(mark))
                .map(PlacedMark::index)
                .orElse(OptionalInt.empty());
        int start = direction > 0 ? 0 : last;
        int target = from.isPresent() ? Math.max(0, Math.min(from.getAsInt() + places, last)) : start;
        pointByKeyboard(all.visibleFrom(target, direction).or(() -> all.visibleFrom(target, -direction)));
    }

    void pointByKeyboard(Optional<PlacedMark> found) {
        found.ifPresent(mark -> {
            view.point(current().center(mark));
            point(mark, ConsumableEvent.now());
            if (!pointingVetoed && isPointed(mark)) {
                showKeyboardTip(mark);
                panel.getAccessibleContext()
                        .firePropertyChange(AccessibleContext.ACCESSIBLE_ACTIVE_DESCENDANT_PROPERTY, null, keyboardTip);
            }
        });
    }

    private void showKeyboardTip(PlacedMark mark) {
        String text = RendererAccess.tooltip(view.renderer, mark.datum());
        if (text.isBlank()) {
            return;
        }
        JToolTip tip = panel.createToolTip();
        tip.setTipText(PlainText.lines(text));
        tip.getAccessibleContext().setAccessibleName(text);
        Dimension size = tip.getPreferredSize();
        java.awt.Point at = view.toPanel(current().center(mark));
        tip.setBounds(
                beside(at.x, size.width, panel.getWidth()),
                beside(at.y, size.height, panel.getHeight()),
                size.width,
                size.height);
        keyboardTip = tip;
        panel.add(tip);
        tip.repaint();
    }

    private static int beside(int position, int extent, int room) {
        return position + TIP_GAP + extent <= room ? position + TIP_GAP : Math.max(0, position - TIP_GAP - extent);
    }

    void hideKeyboardTip() {
        if (keyboardTip != null) {
            panel.repaint(keyboardTip.getBounds());
            panel.remove(keyboardTip);
            keyboardTip = null;
        }
    }

    List<Datum> selection() {
        return selected.stream().map(PlacedMark::datum).toList();
    }

    /** Returns the mark that was selected last, of those in view. */
    Optional<PlacedMark> lastSelected() {
        return selectedInView.stream().reduce((earlier, later) -> later);
    }

    /** Selects a mark alone, or nothing, unless a listener objects. Returns whether none did. */
    boolean choose(@Nullable PlacedMark mark, long when) {
        return ask(mark, when, this::select);
    }

    /** Adds a mark to the selection or takes it out, unless a listener objects. */
    void toggle(PlacedMark wanted, long when) {
        ask(
                wanted,
                when,
                mark -> changeSelection(() -> {
                    if (mark != null && selected.removeIf(mark::isSameAs)) {
                        selectedInView = selectedInView.stream()
                                .filter(other -> !other.isSameAs(mark))
                                .toList();
                    } else if (mark != null) {
                        add(mark);
                    }
                }));
    }

    /** A listener may update the figure, or drill down to another, in which the mark means nothing. */
    private boolean ask(@Nullable PlacedMark mark, long when, Consumer<@Nullable PlacedMark> action) {
        Figure figure = view.figure;
        int generation = view.generation();
        if (!panel.listeners.allow(Kind.SELECT, when, mark) || generation != view.generation()) {
            return false;
        }
        boolean updated = figure != view.figure;
        action.accept(mark != null && updated ? successor(mark).orElse(null) : mark);
        if (updated) {
            marks = null;
        }
        return true;
    }

    void select(@Nullable PlacedMark mark) {
        changeSelection(() -> {
            selected.clear();
            selectedInView = List.of();
            if (mark != null) {
                add(mark);
            }
        });
    }

    private void add(PlacedMark mark) {
        selected.add(mark);
        selectedInView = Lists.plus(selectedInView, mark);
    }

    private void changeSelection(Runnable change) {
        List<Datum> before = selection();
        selectedInView.forEach(this::damage);
        change.run();
        selectedInView.forEach(this::damage);
        panel.selectionChanged(before);
    }

    /** Finds the selected marks and the one pointed at in newer data, once the zoom has caught up with that. */
    void carryOver(Runnable zoom) {
        boolean byKeyboard = keyboardTip != null;
        List<Datum> before = selection();
        PlacedMark wasPointed = pointed;
        hideKeyboardTip();
        zoom.run();
        if (selected.isEmpty() && wasPointed == null) {
            return;
        }
        List<PlacedMark> kept =
                selected.stream().flatMap(mark -> successor(mark).stream()).toList();
        selected.clear();
        kept.stream()
                .filter(mark -> selected.stream().noneMatch(mark::isSameAs))
                .forEachOrdered(selected::add);
        pointed = wasPointed == null
                ? null
                : PlacedMarks.successor(wasPointed, Stream.of(view.layout().marks()))
                        .orElse(null);
        marks = null;
        PlacedMarks all = current();
        if (byKeyboard && pointed != null) {
            view.point(all.center(pointed));
            showKeyboardTip(pointed);
        }
        panel.selectionChanged(before);
    }

    /** A mark that is out of view is still in the whole figure. */
    private Optional<PlacedMark> successor(PlacedMark mark) {
        Stream<Supplier<ChartView.Layout>> layouts = Stream.of(view::layout, view::whole);
        return PlacedMarks.successor(mark, layouts.map(layout -> layout.get().marks()));
    }

    /** Forgets everything, since the marks are about to stand for other data. */
    void clear() {
        hideKeyboardTip();
        marks = null;
        pointed = null;
        select(null);
    }

    List<Node> highlights(Theme theme) {
        PlacedMarks all = current();
        List<Node> nodes = new ArrayList<>();
        if (pointed != null && !pointingVetoed) {
            nodes.add(Highlights.pointed(pointed, all, theme));
        }
        selectedInView.forEach(mark -> nodes.add(Highlights.selected(mark, all, theme)));
        return nodes;
    }

    private void damage(PlacedMark mark) {
        view.damage(mark.outline().bounds());
    }
}
