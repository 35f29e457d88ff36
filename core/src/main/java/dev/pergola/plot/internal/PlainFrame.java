package dev.pergola.plot.internal;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SeriesGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The plot area of a chart without axes. It keeps labels over marks and apart, and reports those that find no room. */
public final class PlainFrame {
    private final Rect area;
    private final Drawing drawing;
    private final SeriesGroups marks = new SeriesGroups();
    private final Drawing labels;
    private final LabelPlacer placer;
    private final List<GroupNode> scales = new ArrayList<>();
    private final DroppedLabels dropped = new DroppedLabels();
    private String remedy = "";
    private int layer;

    private PlainFrame(Rect area, Drawing drawing, Drawing labels) {
        this.area = area;
        this.drawing = drawing;

        this.labels = labels;
        placer = LabelPlacer.within(area.grow(0.5));
    }

    /** Returns a figure that draws in a frame as large as itself. */
    public static Figure figure(Consumer<PlainFrame> content) {
        return (drawing, bounds) -> {
            drawing.plotArea(bounds);
            Roles.group(
                    drawing,
                    Role.PLOT,
                    plot -> plot.group("labels", labels -> {
                        PlainFrame frame = new PlainFrame(bounds, plot, labels);
                        content.accept(frame);
                        frame.finish();
                    }));
        };
    }

    public LayoutContext context() {
        return drawing.context();
    }

    public Rect area() {
        return area;
    }

    /** Adds a named decoration beneath all marks, such as gridlines. */
    public void beneath(String name, Consumer<Drawing> content) {
        Roles.group(drawing, name, Role.DECORATION, content);
    }

    /** Adds the numbers of a scale as a named group, between the marks and their labels. */
    public void scale(String name, Consumer<Drawing> content) {
        scales.add(drawing.collect(name, content).role(Role.AXIS));
    }

    /** Says which chart of an overlay the next marks belong to, counted from 0. */
    public void layer(int index) {
        layer = index;
    }

    /** Adds a node of a series above the earlier marks. */
    public void add(SeriesLook look, Node node) {
        marks.add(layer, look.name(), node);
    }

    /** Adds a node above the earlier marks, in the series that its datum names, if any. */
    public void add(Node node) {
        marks.add(layer, SeriesGroups.seriesOf(node, ""), node);
    }

    /** Returns the drawing above all marks, for leaders and for text that is known to have room. */
    public Drawing labels() {
        return labels;
    }

    /** Takes a rectangle for a label if it is in the area and free, and returns whether it was. */
    public boolean claim(Rect rect) {
        return placer.claim(rect);
    }

    /** Adds and returns the first placing of a label that is in the area and free; failing that, it is dropped. */
    public Optional<TextNode> label(List<TextNode> placings) {
        Optional<TextNode> placed = dropped.place(placings, placer);
        if (placed.isPresent()) {
            labels.add(placed.get());
        }
        return placed;
    }

    /** Counts a label that has no room. */
    public void drop(String text) {
        dropped.add(text);
    }

    /** Sets what the warning about dropped labels tells the user to do. */
    public void remedy(String advice) {
        remedy = "; " + advice;
    }

    public void warn(String code, String message) {
        drawing.warn(code, message, "plot");
    }

    private void finish() {
        Roles.addUnlessEmpty(drawing, GroupNode.of("marks", marks.take()));
        scales.forEach(scale -> Roles.addUnlessEmpty(drawing, scale));
        dropped.report(drawing, remedy);
    }
}
