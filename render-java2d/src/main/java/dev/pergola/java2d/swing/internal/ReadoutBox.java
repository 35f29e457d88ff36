package dev.pergola.java2d.swing.internal;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;

/** The read-out beside a crosshair: a heading, and a line with a colour, a name and a value for each series. */
final class ReadoutBox {
    private static final double PADDING = 6;
    private static final double GAP = 10;
    private static final double KEY = 12;

    private final String heading;
    private final LayoutContext context;
    private final Font font;
    private final List<Line> lines = new ArrayList<>();

    ReadoutBox(String heading, LayoutContext context) {
        this.heading = heading;
        this.context = context;
        font = context.theme().smallFont();
    }

    void add(Color color, String name, String value) {
        lines.add(new Line(color, name, value));
    }

    /** Draws the box at the top of an upright rule or the end of a level one, on the side that has room. */
    List<Node> beside(Point rule, boolean level, Rect area, Rect page) {
        List<Line> shown = fitting(area.height());
        double width = context.width(heading, font.bold());
        for (Line line : shown) {
            width = Math.max(
                    width, KEY + context.width(line.name, font) + GAP + context.width(line.value, font.bold()));
        }
        width = Math.ceil(width + 2 * PADDING);
        double height = Math.ceil((shown.size() + 1) * font.lineHeight() + 2 * PADDING);
        double left = level ? area.right() - width : side(rule.x(), width, area.x(), area.right());
        double top = level ? side(rule.y(), height, area.y(), area.bottom()) : area.y();
        return draw(
                shown,
                new Rect(
                        Math.floor(Math.max(0, Math.min(left, page.right() - width - 1))) + 0.5,
                        Math.floor(Math.max(0, Math.min(top, page.bottom() - height - 1))) + 0.5,
                        width,
                        height));
    }

    private static double side(double rule, double extent, double low, double high) {
        return rule + GAP + extent <= high || high - rule > rule - low ? rule + GAP : rule - GAP - extent;
    }

    private List<Line> fitting(double height) {
        int room = Math.max(2, (int) ((height - 2 * PADDING) / font.lineHeight()) - 1);
        if (lines.size() <= room) {
            return lines;
        }
        List<Line> some = new ArrayList<>(lines.subList(0, room - 1));
        some.add(new Line(Color.TRANSPARENT, SwingWords.get(context.locale(), "more", lines.size() - some.size()), ""));
        return some;
    }

    private List<Node> draw(List<Line> shown, Rect box) {
        Theme theme = context.theme();
        Color ground = theme.background().opacity() == 1
                ? theme.background()
                : theme.textColor().contrasting();
        List<Node> nodes = new ArrayList<>();
        nodes.add(ShapeNode.of(box).fill(ground.opacity(0.94)).pen(Pen.of(ground.mix(theme.textColor(), 0.3), 1)));
        Rect inside = box.grow(-PADDING);
        double y = inside.y() + font.lineHeight() / 2;
        nodes.add(context.text(heading, font.bold()).at(new Point(inside.x(), y), Anchor.LEFT));
        for (Line line : shown) {
            y += font.lineHeight();
            nodes.add(ShapeNode.of(Outline.circle(new Point(inside.x() + 4, y), 4))
                    .fill(line.color));
            nodes.add(context.text(line.name, font).at(new Point(inside.x() + KEY, y), Anchor.LEFT));
            nodes.add(context.text(line.value, font.bold()).at(new Point(inside.right(), y), Anchor.RIGHT));
        }
        return nodes;
    }

    private record Line(Color color, String name, String value) {}
}
