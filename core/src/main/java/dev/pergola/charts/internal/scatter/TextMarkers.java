package dev.pergola.charts.internal.scatter;

import dev.pergola.data.Values;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.Dots;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.TextNode;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Text in place of markers. A point whose text has no room, or is blank, is a dot. */
public record TextMarkers(Positions positions, Points points, IntFunction<String> texts, IntFunction<Datum> datums)
        implements Mark {
    /** No image has room for more, and each text is compared with all the others. */
    private static final int MOST = 1500;

    /** Returns the pixels that the texts need to each side. */
    public static double room(Positions positions, IntFunction<String> texts, LayoutContext context) {
        return 3
                + IntStream.range(0, Math.min(MOST, positions.size()))
                        .mapToDouble(row -> context.width(
                                        texts.apply(row), context.theme().font().bold())
                                / 2)
                        .max()
                        .orElse(0);
    }

    @Override
    public void draw(Frame frame) {
        BitSet written = new BitSet();
        int tried = 0;
        Rect area = frame.area().grow(0.01);
        for (boolean highlighted : new boolean[] {true, false}) {
            for (int row = 0; row < positions.size(); row++) {
                Point point = positions.point(frame, row);
                if (points.look(row).isHighlighted() == highlighted && isShown(row) && area.contains(point)) {
                    String text = texts.apply(row);
                    TaggingFrame.startSeries(frame, points.look(row).name());
                    written.set(
                            row,
                            !text.isBlank()
                                    && frame.label(tried++ < MOST ? List.of(node(frame, text, row, point)) : List.of())
                                            .isPresent());
                }
            }
        }
        Values x = positions.x().drawn();
        Values y = positions.y().drawn();
        IntFunction<Color> fills = row -> written.get(row) ? Color.TRANSPARENT : points.color(row);
        new Dots(frame, positions.size(), row -> frame.x(x.get(row)), row -> frame.y(y.get(row)))
                .varied(
                        row -> isShown(row) ? kind(row, written.get(row), fills.apply(row)) : -1,
                        row -> new Dots.Look(Marker.CIRCLE, written.get(row) ? 6 : 2, fills.apply(row), Pen.NONE, 0))
                .forEach(node -> frame.add(node.datums(datums)));
    }

    /** Markers share a node only if they look alike and are of one series. */
    private long kind(int row, boolean written, Color fill) {
        return ((2L * points.look(row).index() + (written ? 1 : 0)) << 32) | Integer.toUnsignedLong(fill.argb());
    }

    private boolean isShown(int row) {
        return !points.look(row).isHidden() && points.radius(row) >= 0;
    }

    private TextNode node(Frame frame, String text, int row, Point point) {
        LayoutContext context = frame.context();
        return context.text(
                        text,
                        points.look(row).isFaded()
                                ? context.theme().font()
                                : context.theme().font().bold())
                .color(Shades.readable(points.color(row).opacity(1), context.theme()))
                .at(point, Anchor.CENTER);
    }
}
