package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Figure;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Structure;
import java.util.ArrayList;
import java.util.List;

/** Running text, set once as a whole and then divided between its lines. No page gets a single line of several. */
public final class Paragraph {
    private static final double LINE_SPACING = 1.2;
    private static final double ENDLESS = 1e8;
    private static final int FEWEST_LINES = 2;

    private final Scene whole;
    private final List<ShapeNode> shapes;
    private final List<List<TextNode>> lines = new ArrayList<>();

    /** Where each line starts, and where the last ends. */
    private final List<Double> edges = new ArrayList<>();

    private Paragraph(Label text, Flow flow) {
        LabelBox box = fit(text.fillLines(), flow);
        Rect room = new Rect(0, 0, flow.width(), box.size().height());
        whole = flow.context.layOut((drawing, bounds) -> box.draw(drawing, room), Size.ZERO);
        shapes = whole.root().find(ShapeNode.class);
        double bottom = Double.NEGATIVE_INFINITY;
        for (TextNode node : whole.texts()) {
            if (node.bounds().y() >= bottom - 0.5) {
                edges.add(lines.isEmpty() ? 0 : Math.floor(node.bounds().y()));
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(node);
            bottom = Math.max(bottom, node.bounds().bottom());
        }
        edges.add(room.height());
    }

    /** Running text has more air than a label, unless its spacing was set. */
    private static LabelBox fit(Label label, Flow flow) {
        Size room = new Size(flow.width(), ENDLESS);
        LabelBox own = label.fit(flow.context, room);
        boolean isUsual =
                own.size().equals(label.lineSpacing(1).fit(flow.context, room).size());
        return isUsual ? label.lineSpacing(LINE_SPACING).fit(flow.context, room) : own;
    }

    /** Adds text to the pages. */
    public static void add(Label text, Flow flow) {
        if (!text.isEmpty()) {
            new Paragraph(text, flow).pour(flow);
        }
    }

    private void pour(Flow flow) {
        int count = lines.size();
        flow.start(height(0, count < 2 * FEWEST_LINES ? count : FEWEST_LINES));
        int from = 0;
        do {
            if (from > 0) {
                flow.turn();
            }
            int to = Math.min(count, from + 1);
            while (to < count && height(from, to + 1) <= flow.room()) {
                to++;
            }
            to -= count - to == 1 && to - from > FEWEST_LINES ? 1 : 0;
            flow.place(
                    part(from, to),
                    height(from, to),
                    0.9 * flow.context.theme().font().size());
            from = to;
        } while (from < count);
    }

    private double height(int from, int to) {
        return edges.get(to) - edges.get(from);
    }

    private Figure part(int from, int to) {
        double top = edges.get(from);
        double bottom = edges.get(to);
        return (drawing, box) -> Roles.group(
                drawing, "paragraph", Role.PARAGRAPH, from > 0 ? Structure.CONTINUED : Structure.PLAIN, group -> {
                    whole.warnings().forEach(warning -> group.warn(warning.code(), warning.message(), warning.place()));
                    // A label's shapes are its frame and its rules, and each part has its own piece of them.
                    for (ShapeNode shape : shapes) {
                        Rect all = shape.outline().bounds();
                        if (all.bottom() > top && all.y() < bottom) {
                            Rect piece = Rect.between(
                                    new Point(all.x(), Math.max(top, all.y())),
                                    new Point(all.right(), Math.min(bottom, all.bottom())));
                            group.add(ShapeNode.of(piece.plus(box.x(), box.y() - top))
                                    .fill(shape.fill())
                                    .pen(shape.pen()));
                        }
                    }
                    lines.subList(from, to).stream().flatMap(List::stream).forEach(node -> {
                        group.add(node.at(Anchor.CENTER.on(node.bounds().plus(box.x(), box.y() - top)), Anchor.CENTER));
                    });
                });
    }
}
