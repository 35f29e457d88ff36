package dev.pergola.label;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws the lines of a label and their rules. It works along and across the text, and turns the result. */
final class LinePainter {
    private static final Pen CARD_HEAD = Pen.of(Color.rgb(0xe0716b), 1);
    private static final Pen CARD_RULE = Pen.of(Color.rgb(0x9cc3e4), 1);
    private static final double ARROWHEAD = 6;

    private final Label label;
    private final Drawing drawing;
    private final LayoutContext context;
    private final Rect area;
    private final Orientation orientation;
    private final double length;

    LinePainter(Label label, Drawing drawing, Rect area) {
        this.label = label;
        this.drawing = drawing;
        this.context = drawing.context();
        this.area = area;
        this.orientation = Objects.requireNonNullElse(label.orientation, Orientation.HORIZONTAL);
        this.length = label.isTurned() ? area.height() : area.width();
    }

    void paint(TextBlock block) {
        double spare =
                (label.isTurned() ? area.width() : area.height()) - block.size().height();
        double offset = Math.floor(Math.max(0, spare) * label.verticalAlign.fraction());
        for (int i = 0; i < block.lines().size(); i++) {
            TextBlock.Line line = block.lines().get(i);
            double top = offset + line.top();
            double ruleRoom = line.height()
                    - Math.ceil(line.font().height())
                    - line.source().content.overhang(line.font());
            paintText(line, top + Math.floor(ruleRoom / 3));
            if (label.ruling != Ruling.NONE) {
                paintRule(top + line.height() - 1, i == 0 ? CARD_HEAD : CARD_RULE);
            }
        }
    }

    private void paintText(TextBlock.Line line, double top) {
        Label source = line.source();
        TextAlign align = source.align != null ? source.align : label.align;
        Font font = line.font();
        List<StyledText> words = align == TextAlign.JUSTIFIED && !line.endsParagraph() ? words(line.text()) : List.of();
        if (words.size() < 2) {
            double spare = length - line.text().width(font, context);
            putRuns(line, line.text(), spare * place(align).fraction(), top, "", 0, place(align));
            return;
        }
        double ink =
                words.stream().mapToDouble(word -> word.width(font, context)).sum();
        double space = (length - ink) / (words.size() - 1);
        double along = 0;
        for (int i = 0; i < words.size(); i++) {
            List<StyledText.Run> next = i + 1 < words.size() ? words.get(i + 1).runs() : List.of();
            along = putRuns(
                            line,
                            words.get(i),
                            along,
                            top,
                            next.isEmpty() ? "" : next.get(0).style().link(),
                            space,
                            Align.START)
                    + space;
        }
    }

    /** Returns where the text ends. A link that goes on in the next word is underlined across the space before it. */
    private double putRuns(
            TextBlock.Line line,
            StyledText text,
            double start,
            double top,
            String nextLink,
            double space,
            Align align) {
        Label colored = line.source().color != null ? line.source() : label;
        Font font = line.font();
        List<StyledText.Run> runs = text.runs();
        Align hang = runs.size() == 1 ? align : Align.START;
        double along = start;
        for (int i = 0; i < runs.size(); i++) {
            RunStyle style = runs.get(i).style();
            TextNode node = context.text(runs.get(i).text(), style.font(font));
            double width = node.size().width();
            if (style.link().isEmpty()) {
                put(node.color(style.colorOr(colored.colorIn(context.theme()))), along, top + style.drop(font), hang);
            } else {
                node = node.color(style.colorOr(colored.linkColorIn(context.theme())))
                        .link(style.link());
                put(node, along, top + style.drop(font), hang);
                boolean goesOn = i == runs.size() - 1 && style.link().equals(nextLink);
                underline(node, along, along + width + (goesOn ? space : 0), top + style.drop(font));
            }
            along += width;
        }
        return along;
    }

    private void underline(TextNode text, double start, double end, double top) {
        double level = Math.rint(top + text.font().ascent()) + 1.5;
        drawing.add(ShapeNode.of(Outline.line(onPage(start, level), onPage(end, level)))
                .pen(Pen.of(text.color(), 0.75)));
    }

    /** Returns the words from left to right, or none if the line mixes directions and must be drawn in one piece. */
    private List<StyledText> words(StyledText line) {
        Bidi directions = new Bidi(line.text(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<StyledText> words = new ArrayList<>();
        StyledText text = line.strip();
        for (int from = 0, to = 0; !directions.isMixed() && from < text.length(); from = ++to) {
            while (to < text.length() && text.text().charAt(to) != ' ') {
                to++;
            }
            if (to > from) {
                words.add(text.slice(from, to));
            }
        }
        if (directions.isRightToLeft()) {
            Collections.reverse(words);
        }
        return words;
    }

    private Align place(@Nullable TextAlign align) {
        if (align == null) {
            return label.splitsByCharacter ? Align.CENTER : placeOfAnchor();
        }
        return mirrored(
                switch (align) {
                    case START, JUSTIFIED -> Align.START;
                    case CENTER -> Align.CENTER;
                    case END -> Align.END;
                });
    }

    private Align placeOfAnchor() {
        if (label.anchor == null) {
            return mirrored(Align.START);
        }
        return switch (orientation) {
            case HORIZONTAL -> mirrored(label.anchor.horizontal());
            case UPWARD -> label.anchor.vertical().reversed();
            case DOWNWARD -> label.anchor.vertical();
        };
    }

    private Align mirrored(Align align) {
        return context.isRightToLeft() ? align.reversed() : align;
    }

    private void paintRule(double across, Pen cardPen) {
        Pen plain = Pen.of(context.theme().axisColor(), 1);
        Pen pen = switch (label.ruling) {
            case INDEX_CARD -> cardPen;
            case DOTTED -> plain.dotted();
            case NONE, LINED, ARROWED -> plain;
        };
        // Half the arrowhead lies below the rule, and must stay inside the box.
        double level = label.ruling == Ruling.ARROWED ? across - 1.5 : across + 0.5;
        Point start = onPage(mirrored(Align.START).fraction() * length, level);
        Point end = onPage(mirrored(Align.END).fraction() * length, level);
        drawing.add(ShapeNode.of(Outline.line(start, end)).pen(pen));
        if (label.ruling == Ruling.ARROWED && length > ARROWHEAD) {
            drawing.add(ShapeNode.of(Outline.arrowhead(start, end, ARROWHEAD)).fill(pen.color()));
        }
    }

    /** Text hangs by the end that it is aligned to, which then stays in place in a viewer that has other widths. */
    private void put(TextNode text, double along, double across, Align hang) {
        TextNode turned = switch (orientation) {
            case HORIZONTAL -> text;
            case UPWARD -> text.angle(-90);
            case DOWNWARD -> text.angle(90);
        };
        drawing.add(
                turned.at(onPage(along + hang.fraction() * text.size().width(), across), Anchor.of(hang, Align.START)));
    }

    private Point onPage(double along, double across) {
        return switch (orientation) {
            case HORIZONTAL -> new Point(area.x() + along, area.y() + across);
            case UPWARD -> new Point(area.x() + across, area.bottom() - along);
            case DOWNWARD -> new Point(area.right() - across, area.y() + along);
        };
    }
}
