package dev.pergola.report.internal;

import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.Label;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.layout.internal.Roles;
import dev.pergola.report.internal.document.Block;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Structure;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lists and tables of contents, over as many pages as they need. Their items break as paragraphs do. */
final class FlowingList {
    /** Room is kept for page numbers this wide, so that those need not be known before the entries are set. */
    private static final int WIDEST_PAGE = 8888;

    /** The gap between items, in multiples of the font's size. */
    private static final double BETWEEN = 0.6;

    private final Flow flow;
    private final LayoutContext context;
    private final Font font;
    private final double em;

    private FlowingList(Flow flow) {
        this.flow = flow;
        context = flow.context;
        font = context.theme().font();
        em = font.size();
    }

    static void add(Block.Items list, Flow flow) {
        new FlowingList(flow).pour(list);
    }

    static void add(Block.Contents contents, Flow flow) {
        flow.heading(new Block.Heading(1, contents.title(), ""));
        new FlowingList(flow).pour(contents.headings());
    }

    private void pour(Block.Items list) {
        // The mark keeps the full stop on the side of the text.
        String start = context.isRightToLeft() ? String.valueOf(TextDirection.RIGHT_TO_LEFT_MARK) : "";
        List<TextNode> labels = IntStream.rangeClosed(1, list.items().size())
                .mapToObj(i -> context.text(list.numbered() ? start + number(i) + "." : "•", font))
                .toList();
        double widest =
                labels.stream().mapToDouble(label -> label.size().width()).max().orElse(0);
        double space = Math.rint(0.6 * em);
        double indent = Math.ceil(Math.max(1.2 * em, widest)) + space;
        double width = Math.max(0, flow.width() - indent);
        List<Paragraph> texts = list.items().stream()
                .map(item -> new Paragraph(item, width, context))
                .toList();
        Paragraph.pour(
                texts,
                Math.rint(BETWEEN * em),
                flow,
                "list",
                Role.LIST,
                (drawing, piece, box) -> item(drawing, piece, item -> {
                    // The label is read first, but stands on the baseline of the text.
                    Point corner = corner(box, indent, width);
                    List<TextNode> lines = piece.draw(item.unreported(), corner, "");
                    if (piece.from() == 0 && !lines.isEmpty()) {
                        TextNode label = onLine(labels.get(piece.index()), lines.get(0), box, indent - space);
                        Roles.group(item, Role.LIST_LABEL, group -> group.add(label));
                    }
                    piece.draw(item, corner, "");
                }));
    }

    private void pour(List<Block.Heading> headings) {
        boolean nested = headings.stream().map(Block.Heading::level).distinct().count() > 1;
        double forNumbers = Math.ceil(context.width(number(WIDEST_PAGE), font.bold()) + em);
        double forText = flow.width() - forNumbers;
        double step = nested ? Math.rint(1.5 * em) : 0;
        ToDoubleFunction<Block.Heading> indent = heading -> step * (heading.level() - 1);
        ToDoubleFunction<Block.Heading> width = heading -> Math.max(0, forText - indent.applyAsDouble(heading));
        Function<Block.Heading, Font> face = heading -> nested && heading.level() == 1 ? font.bold() : font;
        List<Paragraph> texts = headings.stream()
                .map(heading -> new Paragraph(
                        entry(heading)
                                .orElse(face.apply(heading), context.theme().textColor()),
                        width.applyAsDouble(heading),
                        context))
                .toList();
        Paragraph.pour(
                texts,
                Math.rint(BETWEEN * em),
                flow,
                "contents",
                Role.CONTENTS,
                (drawing, piece, box) -> item(drawing, piece, item -> {
                    Block.Heading heading = headings.get(piece.index());
                    String link = "#" + heading.anchor();
                    List<TextNode> lines = piece.draw(
                            item, corner(box, indent.applyAsDouble(heading), width.applyAsDouble(heading)), link);
                    if (piece.isLast() && !lines.isEmpty()) {
                        TextNode last = lines.get(lines.size() - 1);
                        TextNode page = onLine(
                                context.text(number(flow.pageOf(heading)), face.apply(heading)),
                                last,
                                box,
                                box.width());
                        leader(item, last, page);
                        item.add(page.link(link));
                    }
                }));
    }

    /** An entry has a heading's words, but none of its looks. */
    private Label entry(Block.Heading heading) {
        return Label.of(Printable.line(
                LabelAccess.prose(heading.text(), context.theme()).text()));
    }

    private void leader(Drawing drawing, TextNode text, TextNode page) {
        double from = Math.rint((context.isRightToLeft() ? page : text).bounds().right() + em / 2);
        double to = Math.rint((context.isRightToLeft() ? text : page).bounds().x() - em / 2);
        if (from < to) {
            double y = Math.rint(page.origin().y()) - 0.5;
            Roles.decorate(
                    drawing,
                    ShapeNode.of(Outline.line(new Point(from, y), new Point(to, y)))
                            .pen(Pen.of(context.theme().axisColor(), 1).dotted()));
        }
    }

    private static void item(Drawing drawing, Paragraph.Piece piece, Consumer<Drawing> content) {
        Roles.group(drawing, "", Role.LIST_ITEM, piece.from() > 0 ? Structure.CONTINUED : Structure.PLAIN, content);
    }

    /** Returns the top left of a column that is indented from the start of the lines. */
    private Point corner(Rect box, double indent, double width) {
        return new Point(context.isRightToLeft() ? box.right() - indent - width : box.x() + indent, box.y());
    }

    /** Puts a text on another's baseline, to end at some distance from the start of the lines. */
    private TextNode onLine(TextNode text, TextNode other, Rect box, double end) {
        double left = context.isRightToLeft()
                ? box.right() - end
                : box.x() + end - text.size().width();
        return text.at(new Point(left, other.origin().y() - text.font().ascent()), Anchor.TOP_LEFT);
    }

    private String number(int number) {
        return String.format(LocaleData.forNumbers(context.locale()), "%d", number);
    }
}
