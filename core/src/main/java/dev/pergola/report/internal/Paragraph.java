package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Outline;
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
final class Paragraph {
    private static final double LINE_SPACING = 1.2;
    private static final double ENDLESS = 1e8;
    private static final int FEWEST_LINES = 2;

    private final Scene whole;
    private final List<ShapeNode> shapes;
    private final List<List<TextNode>> lines = new ArrayList<>();

    /** Where each line starts, and where the last ends. */
    private final List<Double> edges = new ArrayList<>();

    /**
     * The lines of one of several paragraphs that are on one page.
     *
     * @param top from that of the first piece on the page
     */
    record Piece(int index, Paragraph text, int from, int to, double top) {
        boolean isLast() {
            return to == text.lines.size();
        }

        /** Draws the lines in a column that starts at a point, as a link if one is given, and returns their text. */
        List<TextNode> draw(Drawing drawing, Point corner, String link) {
            return text.draw(drawing, from, to, corner.plus(0, top), link);
        }
    }

    Paragraph(Label text, double width, LayoutContext context) {
        LabelBox box = fit(text.fillLines(), width, context);
        Rect room = new Rect(0, 0, width, box.size().height());
        whole = context.layOut((drawing, bounds) -> box.draw(drawing, room), Size.ZERO);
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
    private static LabelBox fit(Label label, double width, LayoutContext context) {
        Size room = new Size(width, ENDLESS);
        LabelBox own = label.fit(context, room);
        boolean isUsual =
                own.size().equals(label.lineSpacing(1).fit(context, room).size());
        return isUsual ? label.lineSpacing(LINE_SPACING).fit(context, room) : own;
    }

    /** Adds text to the pages. */
    static void add(Label text, Flow flow) {
        if (!text.isEmpty()) {
            pour(
                    List.of(new Paragraph(text, flow.width(), flow.context)),
                    0,
                    flow,
                    "paragraph",
                    Role.PARAGRAPH,
                    (drawing, piece, box) -> piece.draw(drawing, new Point(box.x(), box.y()), ""));
        }
    }

    /** Draws a piece in the box that holds all those of its page. */
    interface Painter {
        void draw(Drawing drawing, Piece piece, Rect box);
    }

    /** Adds paragraphs with a gap between them, as one group on each page. */
    static void pour(List<Paragraph> texts, double between, Flow flow, String name, Role role, Painter painter) {
        flow.start(texts.get(0).least());
        int index = 0;
        int from = 0;
        while (true) {
            Structure structure = index > 0 || from > 0 ? Structure.CONTINUED : Structure.PLAIN;
            List<Piece> pieces = new ArrayList<>();
            double top = 0;
            do {
                Paragraph text = texts.get(index);
                Piece piece = new Piece(index, text, from, text.end(from, flow.room() - top), top);
                pieces.add(piece);
                top += text.height(from, piece.to()) + between;
                index += piece.isLast() ? 1 : 0;
                from = piece.isLast() ? 0 : piece.to();
            } while (from == 0 && index < texts.size() && top + texts.get(index).least() <= flow.room());
            flow.place(
                    (drawing, box) -> Roles.group(
                            drawing,
                            name,
                            role,
                            structure,
                            group -> pieces.forEach(piece -> painter.draw(group, piece, box))),
                    top - between,
                    0.9 * flow.context.theme().font().size());
            if (index == texts.size()) {
                return;
            }
            flow.turn();
        }
    }

    /** Returns the height of the lines that a page must have room for to start this. */
    private double least() {
        return height(0, lines.size() < 2 * FEWEST_LINES ? lines.size() : FEWEST_LINES);
    }

    /** Returns the line after the last that goes in a room. There is at least one. */
    private int end(int from, double room) {
        int count = lines.size();
        int to = Math.min(count, from + 1);
        while (to < count && height(from, to + 1) <= room) {
            to++;
        }
        return count - to == 1 && to - from > FEWEST_LINES ? to - 1 : to;
    }

    private double height(int from, int to) {
        return edges.get(to) - edges.get(from);
    }

    private List<TextNode> draw(Drawing drawing, int from, int to, Point corner, String link) {
        double top = edges.get(from);
        double bottom = edges.get(to);
        whole.warnings().forEach(warning -> drawing.warn(warning.code(), warning.message(), warning.place()));
        // A label's shapes are its frame, its rules and its underlines, and each part has its own piece of them.
        for (ShapeNode shape : shapes) {
            Rect all = shape.outline().bounds();
            if (all.bottom() > top && all.y() < bottom) {
                Point start = corner.plus(all.x(), Math.max(top, all.y()) - top);
                Point end = corner.plus(all.right(), Math.min(bottom, all.bottom()) - top);
                ShapeNode piece = all.height() == 0
                        ? ShapeNode.of(Outline.line(start, end))
                        : ShapeNode.of(Rect.between(start, end));
                drawing.add(piece.fill(shape.fill()).pen(shape.pen()));
            }
        }
        List<TextNode> texts = lines.subList(from, to).stream()
                .flatMap(List::stream)
                .map(node -> node.at(Anchor.CENTER.on(node.bounds().plus(corner.x(), corner.y() - top)), Anchor.CENTER))
                .map(node -> link.isEmpty() ? node : node.link(link))
                .toList();
        texts.forEach(drawing::add);
        return texts;
    }
}
