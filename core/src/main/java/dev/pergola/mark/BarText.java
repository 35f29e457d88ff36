package dev.pergola.mark;

import dev.pergola.label.internal.Placement;
import dev.pergola.mark.ValueLabels.Position;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;

/**
 * Places the labels of one bar.
 *
 * @param bar the part of the bar that shows, short of any cut mark
 * @param end the side towards which the bar grows
 */
record BarText(Frame frame, ShapeNode shape, Rect bar, Side end, boolean cut, ValueLabels style) {
    private static final double GAP = 4;

    /** Writes within the bar, if the text fits. */
    void inner(String words) {
        frame.label(within(List.of(text(words)), Position.CENTERED));
    }

    /** Writes beyond the bar or within it, whichever the style prefers, or failing that in the other place. */
    void atEnd(String words) {
        TextNode flat = text(words);
        // A label much wider than its bar would lie on a taller neighbour.
        List<TextNode> turns = frame.isHorizontal() || flat.size().width() <= 1.2 * bar.width() + 2
                ? List.of(flat)
                : flat.font().size() <= bar.width() + 2 ? List.of(flat.angle(-90)) : List.of();
        List<TextNode> placings = new ArrayList<>(
                shape.fill().isVisible() || shape.pen().isVisible() ? within(turns, Position.INSIDE) : List.of());
        Theme theme = frame.context().theme();
        for (TextNode text : turns) {
            TextNode haloed = text.halo(theme.background());
            boolean first = style.position() == Position.USUAL && !cut;
            placings.add(first ? 0 : placings.size(), beside(haloed, end, cut ? -1 : 1));
        }
        frame.label(placings);
    }

    private TextNode text(String words) {
        return style.node(words, frame.context());
    }

    private List<TextNode> within(List<TextNode> texts, Position usual) {
        Color ground = Placement.seen(shape.fill(), frame.context().theme());
        Rect room = bar.inset(new Insets(-0.5, 1, -0.5, 1));
        return texts.stream()
                .map(text -> text.color(style.colorOr(ground.contrasting())))
                .map(text -> shape.paint().isPresent() ? text.halo(ground) : text)
                .map(text -> switch (style.position() == Position.USUAL ? usual : style.position()) {
                    case CENTERED -> text.at(Anchor.CENTER.on(bar), Anchor.CENTER);
                    case AT_BASE -> beside(text, end.opposite(), -1);
                    default -> beside(text, end, -1);
                })
                .filter(text -> room.contains(text.bounds()))
                .toList();
    }

    /** Places text against one end of the bar: outside it for the direction 1, inside for -1. */
    private TextNode beside(TextNode text, Side side, int direction) {
        double extent =
                side.isVertical() ? text.bounds().width() : text.bounds().height();
        double gap = side.isVertical() || text.angle() != 0 ? GAP : GAP / 2;
        double middle =
                bar.edge(side) + (side == Side.TOP || side == Side.LEFT ? -1 : 1) * direction * (gap + extent / 2);
        // The label of the outermost bar may be a little wider than the bar, and moves in to stay in the plot.
        double half = text.bounds().width() / 2;
        double across = Math.max(frame.area().x() + half, Math.min(frame.area().right() - half, bar.centerX()));
        return text.at(side.isVertical() ? new Point(middle, bar.centerY()) : new Point(across, middle), Anchor.CENTER);
    }
}
