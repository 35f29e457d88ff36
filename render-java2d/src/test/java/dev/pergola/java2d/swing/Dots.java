package dev.pergola.java2d.swing;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.List;

/**
 * A chart whose geometry a test can work out by hand. The plot area is the page less 50 pixels all round, and the dot
 * of row 0, 1 or 2 is a quarter, a half or three quarters of the way along its diagonal.
 */
final class Dots implements Figure {
    int layouts;

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        layouts++;
        Rect area =
                Rect.of(new Size(2 * bounds.centerX(), 2 * bounds.centerY())).grow(-50);
        Rect window = drawing.context().zoom().orElse(new Rect(0, 0, 1, 1));
        MarkersNode.Builder dots = MarkersNode.builder(3);
        for (int row = 0; row < 3; row++) {
            double share = (row + 1) / 4.0;
            dots.add(
                    area.x() + (share - window.x()) / window.width() * area.width(),
                    area.y() + (share - window.y()) / window.height() * area.height(),
                    row);
        }
        MarkersNode markers = dots.build().radius(5).fill(Color.rgb(0xff0000)).datums(Dots::datum);
        drawing.add(GroupNode.of("dots", List.of(markers)).clip(area));
        drawing.plotArea(area);
        drawing.name("Dots");
        drawing.describe("Three dots.");
    }

    static Datum datum(int row) {
        return Datum.of(row, "<b>Dot</b> & co\nRow " + row);
    }
}
