package dev.pergola.plot.internal;

import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.style.Palette;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes each line's name in the right margin, level with its last point or as near as the others allow. */
public record EndNames(List<Series> series, Palette palette) implements Mark {
    private static final double GAP = 8;

    public double width(LayoutContext context) {
        return GAP
                + 1
                + series.stream()
                        .mapToDouble(line -> context.width(
                                line.name(), context.theme().font().bold()))
                        .max()
                        .orElse(0);
    }

    @Override
    public void draw(Frame frame) {
        LayoutContext context = frame.context();
        Font font = context.theme().font().bold();
        Rect room = frame.margin(Side.RIGHT);
        double[] ends = series.stream().mapToDouble(line -> level(frame, line)).toArray();
        List<Series> drawn = IntStream.range(0, ends.length)
                .filter(i -> !Double.isNaN(ends[i]))
                .mapToObj(series::get)
                .toList();
        List<Series> named = drawn.subList(0, Math.min(drawn.size(), (int) (room.height() / font.lineHeight())));
        List<List<String>> names = TextFit.fitAll(
                named.stream().map(Series::name).toList(), font, Math.max(0, room.width() - GAP), 1, context);
        double[] levels = LabelPlacer.spread(
                Arrays.stream(ends)
                        .filter(end -> !Double.isNaN(end))
                        .limit(named.size())
                        .toArray(),
                named.stream().mapToDouble(line -> font.lineHeight()).toArray(),
                room.y() - font.height() / 3,
                room.bottom());
        boolean whole = named.size() == drawn.size();
        for (int i = 0; i < named.size(); i++) {
            whole &= names.get(i).equals(List.of(named.get(i).name()));
            for (String name : names.get(i)) {
                frame.addOnTop(context.text(name, font)
                        .color(Shades.readable(palette.color(named.get(i).index()), context.theme()))
                        .at(new Point(room.x() + GAP, levels[i]), Anchor.LEFT));
            }
        }
        if (!whole) {
            frame.warn("labels-dropped", "Names at the line ends are shortened or left out for lack of room");
        }
    }

    /** Returns the height of the rightmost point within the x axis, which a range or a zoom may cut short. */
    private static double level(Frame frame, Series line) {
        double rightmost = Double.NEGATIVE_INFINITY;
        double level = Double.NaN;
        double edge = frame.area().right() + 0.01;
        for (int i = 0; i < line.x().size(); i++) {
            double x = frame.x(line.x().get(i));
            if (x >= rightmost && x <= edge && Double.isFinite(frame.y(line.y().get(i)))) {
                rightmost = x;
                level = frame.y(line.y().get(i));
            }
        }
        return level;
    }
}
