package dev.pergola.label;

import dev.pergola.internal.Printable;
import dev.pergola.label.internal.Placement;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.Objects;

/** A label that has been fitted to a room, ready to be drawn. {@link Label#fit} makes one. */
public final class LabelBox {
    private static final Insets FRAME_PADDING = new Insets(5, 8, 5, 8);
    private static final Insets TURNED_FRAME_PADDING = new Insets(8, 5, 8, 5);
    private static final int QUOTED_CHARACTERS = 40;

    private final Label label;
    private final Insets padding;
    private final TextBlock block;
    private final Size size;

    LabelBox(Label label, LayoutContext context, Size room) {
        this.label = label;
        this.padding = padding(label);
        Rect limit = new Rect(
                0,
                0,
                Math.min(room.width(), label.maximumSize.width()),
                Math.min(room.height(), label.maximumSize.height()));
        this.block = TextBlock.fit(label, context, turned(limit.inset(padding).size()));
        Size text = turned(block.size());
        double width = Math.max(text.width() + padding.left() + padding.right(), label.minimumSize.width());
        double height = Math.max(text.height() + padding.top() + padding.bottom(), label.minimumSize.height());
        this.size = block.lines().isEmpty()
                ? Size.ZERO
                : new Size(Math.min(Math.ceil(width), limit.width()), Math.min(Math.ceil(height), limit.height()));
    }

    private static Insets padding(Label label) {
        Insets framed = label.isTurned() ? TURNED_FRAME_PADDING : FRAME_PADDING;
        boolean hasFrame = label.background.isVisible() || label.outline.isVisible();
        return Objects.requireNonNullElse(label.padding, hasFrame ? framed : Insets.NONE)
                .plus(Insets.all(label.outline.isVisible() ? label.outline.width() : 0));
    }

    private Size turned(Size size) {
        return label.isTurned() ? new Size(/* width= */ size.height(), /* height= */ size.width()) : size;
    }

    /** Returns the size on the page: zero if the label is empty or none of it fits. */
    public Size size() {
        return size;
    }

    /** Returns whether any text was left out. */
    public boolean isCut() {
        return block.isCut();
    }

    /** Draws the box at the label's anchor in a room, or at the top left. Right-to-left locales mirror the anchor. */
    public void draw(Drawing drawing, Rect room) {
        Rect box = Placement.place(size, label.anchor().orElse(Anchor.TOP_LEFT), room, drawing.context());
        drawAt(drawing, new Point(box.x(), box.y()));
    }

    /** Draws the box with its top left corner at a point, and warns if any text was left out. */
    public void drawAt(Drawing drawing, Point topLeft) {
        if (block.lines().isEmpty()) {
            if (isCut()) {
                drawing.warn("text-dropped", "There is no room for this text; give it more room", quoted());
            }
            return;
        }
        if (isCut()) {
            drawing.warn("text-shortened", "The text is cut to fit; give it more room or a smaller font", quoted());
        }
        Rect box = Anchor.TOP_LEFT.place(size, topLeft);
        Placement.frame(drawing, box, label.background, label.outline);
        new LinePainter(label, drawing, box.inset(padding)).paint(block);
    }

    private String quoted() {
        Graphemes text = new Graphemes(Printable.line(label.text()));
        int shown = Math.min(text.count(), QUOTED_CHARACTERS);
        return "\"" + text.slice(0, shown) + (shown < text.count() ? Truncation.ELLIPSIS : "") + "\"";
    }
}
