package dev.pergola.charts.internal.gauge;

import dev.pergola.label.TextFit;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Inks;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.function.DoubleFunction;

/** A gauge as a level strip under its figure: named bands with a pointer, or without bands a bar that fills. */
public record StraightScale(GaugeFace face, GaugeText text) {
    private static final double TICK = 4;
    private static final double POINTER = 11;

    public void draw(PlainFrame frame) {
        face.reportClipped(frame);
        Rect bounds = frame.area();
        LayoutContext context = frame.context();
        Theme theme = context.theme();
        Font font = theme.font();
        double[] ticks = face.ticks();
        DoubleFunction<String> writer = text.tickWriter(ticks, context);
        double inset = Math.min(
                bounds.width() / 5,
                Math.max(
                        POINTER,
                        Math.max(
                                                context.width(writer.apply(face.min()), font),
                                                context.width(writer.apply(face.max()), font))
                                        / 2
                                + 1));
        double thickness =
                Math.floor(Math.min(face.bands().isEmpty() ? 32 : 4.5 * font.size(), 0.24 * bounds.height()));
        double foot = TICK + font.lineHeight() * (face.holds(face.target()) ? 2 : 1) + 1;
        double usualSize = Math.min(4.5 * font.size(), bounds.width() / 6);
        double figureSize = Math.max(usualSize, text.font(usualSize, theme).size());
        double head =
                Math.max(0, Math.min(text.height(figureSize, theme), bounds.height() - thickness - foot - POINTER - 4));
        double top = Math.max(bounds.y(), bounds.centerY() - (head + POINTER + 4 + thickness + foot) / 2);
        Rect strip =
                new Rect(bounds.x() + inset, top + head + POINTER + 4, bounds.width() - 2 * inset, thickness).rounded();

        drawStrip(frame, strip);
        Drawing labels = frame.labels();
        text.draw(labels, new Rect(bounds.x(), top, bounds.width(), head), figureSize);
        drawNames(labels, strip);

        for (double tick : ticks) {
            Point foothold = new Point(x(tick, strip), strip.bottom());
            TextNode label = context.text(writer.apply(tick), font)
                    .color(theme.mutedColor())
                    .at(foothold.plus(0, TICK + 1), Anchor.TOP);
            if (frame.claim(label.bounds().inset(new Insets(0, -0.4, 0, -0.4)))) {
                labels.add(label);
                labels.add(ShapeNode.rule(foothold, foothold.plus(0, TICK), Pen.of(theme.axisColor(), 1)));
            }
        }
        if (face.holds(face.target())) {
            TextNode label = context.text(text.target(), font.bold());
            double half = label.size().width() / 2;
            double x = Math.max(bounds.x() + half, Math.min(bounds.right() - half, x(face.target(), strip)));
            TextNode placed = label.at(new Point(x, strip.bottom() + TICK + 1 + font.lineHeight()), Anchor.TOP);
            if (frame.claim(placed.bounds())) {
                labels.add(placed);
            } else {
                labels.warn("labels-dropped", "There is no room to name the target", "gauge");
            }
        }
    }

    private double x(double value, Rect strip) {
        return strip.x() + face.share(value) * strip.width();
    }

    private Rect between(double from, double to, Rect strip) {
        return Rect.between(new Point(x(from, strip), strip.y()), new Point(x(to, strip), strip.bottom()));
    }

    private void drawStrip(PlainFrame frame, Rect strip) {
        Theme theme = frame.context().theme();
        frame.add(ShapeNode.of(strip).fill(theme.gridColor()));
        for (GaugeFace.Band band : face.shownBands()) {
            frame.add(band.look(), shape(band, strip).pen(Pen.of(theme.background(), 1)));
        }
        if (face.bands().isEmpty()) {
            frame.add(
                    face.look(),
                    face.look().paint(1, true).apply(ShapeNode.of(between(face.base(), face.value(), strip))));
        }
        if (face.holds(face.target())) {
            Point top = new Point(
                    x(face.target(), strip),
                    face.bands().isEmpty() ? strip.y() - 3 : strip.bottom() - 0.2 * strip.height());
            Point end = new Point(top.x(), strip.bottom() + TICK);
            frame.add(ShapeNode.rule(top, end, Pen.of(theme.background(), 5)));
            frame.add(ShapeNode.rule(top, end, Pen.of(theme.textColor(), 3)));
        }
        Point tip = new Point(x(face.value(), strip), strip.y());
        frame.add(ShapeNode.of(
                        Outline.polygon(tip, tip.plus(-0.7 * POINTER, -POINTER), tip.plus(0.7 * POINTER, -POINTER)))
                .fill(face.look().color())
                .datum(face.datum()));
    }

    private ShapeNode shape(GaugeFace.Band band, Rect strip) {
        return band.look().paint(1, true).apply(ShapeNode.of(between(band.from(), band.to(), strip)));
    }

    private void drawNames(Drawing drawing, Rect strip) {
        LayoutContext context = drawing.context();
        boolean whole = true;
        for (GaugeFace.Band band : face.shownBands()) {
            String name = band.look().label();
            ShapeNode shape = shape(band, strip);
            Rect room = shape.outline().bounds().inset(new Insets(0, 2, 0, 2));
            Font font = RowNames.fonts(context.theme().font(), room.height())
                    .filter(trial -> fits(TextFit.wrap(name, trial, room.width(), context), trial, room, context))
                    .findFirst()
                    .orElse(null);
            whole &= font != null || name.isEmpty();
            List<String> lines = font == null ? List.of() : TextFit.wrap(name, font, room.width(), context);
            for (int i = 0; font != null && i < lines.size(); i++) {
                TextNode line = context.text(lines.get(i), font)
                        .at(
                                Anchor.CENTER.on(room).plus(0, (i - (lines.size() - 1) / 2.0) * font.lineHeight()),
                                Anchor.CENTER);
                drawing.add(Inks.on(shape, line, context.theme()));
            }
        }
        if (!whole) {
            drawing.warn(
                    "labels-dropped",
                    "Some bands are too narrow for their names; legend(l -> l.side(...)) lists them",
                    "gauge");
        }
    }

    private static boolean fits(List<String> lines, Font font, Rect room, LayoutContext context) {
        return lines.size() * font.lineHeight() <= room.height()
                && lines.stream().allMatch(line -> context.width(line, font) <= room.width());
    }
}
