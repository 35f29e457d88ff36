package dev.pergola.plot.internal.frame;

import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.tick.TickChoice;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;

/** An axis drawn along a line inside the plot, with its text kept in the plot and reserved against other labels. */
public record LoneAxis(AxisModel axis, Rect line, Rect plot, LayoutContext context) {
    private static final double END_GAP = 9;

    public void draw(Drawing drawing, LabelPlacer placer) {
        boolean vertical = axis.side().isVertical();
        Insets free = Insets.between(plot, line);
        double length = vertical ? line.height() : line.width();
        AxisRoom room = new AxisRoom(
                length,
                free.get(axis.side()),
                vertical ? free.top() : free.left(),
                vertical ? free.bottom() : free.right());
        AxisLayout layout = new AxisLayout(axis, TickChoice.of(axis, length), room);
        GroupNode drawn = drawing.collect("inner-axis", group -> layout.draw(group, line, layout.labelDepth()));
        drawn.find(TextNode.class).forEach(text -> placer.avoid(text.bounds()));
        drawing.add(drawn);
        drawEnd(drawing, placer, axis.spec().header, vertical ? Side.TOP : Side.RIGHT);
        drawEnd(drawing, placer, axis.spec().footer, vertical ? Side.BOTTOM : Side.LEFT);
    }

    private void drawEnd(Drawing drawing, LabelPlacer placer, Label label, Side beyond) {
        Theme theme = context.theme();
        LabelBox box = label.orElse(theme.font().bold(), theme.textColor()).fit(context, plot.size());
        double thickness = beyond.isVertical() ? box.size().width() : box.size().height();
        Rect strip = line.inset(Insets.on(beyond, -END_GAP - thickness)).strip(beyond, thickness);
        Rect room = label.anchor().orElse(Anchor.CENTER).place(box.size(), strip);
        if (label.isEmpty() || placer.claim(room)) {
            box.drawAt(drawing, Anchor.TOP_LEFT.on(room));
        } else {
            drawing.warn(
                    "labels-dropped",
                    "An inner axis's header or footer has no room in the plot",
                    "\"" + label.text() + "\"");
        }
    }
}
