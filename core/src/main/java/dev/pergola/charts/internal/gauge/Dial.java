package dev.pergola.charts.internal.gauge;

import dev.pergola.label.internal.Search;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.mark.internal.Sector;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** A gauge as an arc that fills from zero to its value, inside a thin ring of bands, round its figure. */
public record Dial(GaugeFace face, GaugeText text) {
    private static final double SWEEP = 240;
    private static final double TICK = 4;
    private static final double LABEL_GAP = 7;
    private static final double INSIDE = 0.76;
    private static final double BANDS_INSIDE = 0.92;
    private static final double UNDER_BANDS = 0.89;
    /** How far below the centre the lines under the figure may reach, as a share of the radius. */
    private static final double FOOT = 0.56;

    private record Tick(double share, TextNode text) {
        TextNode placed(Polar polar) {
            return text.at(polar.beyond(share, LABEL_GAP), polar.outwards(share));
        }
    }

    public void draw(PlainFrame frame) {
        face.reportClipped(frame);
        Rect bounds = frame.area();
        Theme theme = frame.context().theme();
        List<Tick> ticks = ticks(frame.context(), bounds);
        // The room is the same wherever the target lies, so that the dials of facets are of one size.
        double across = LABEL_GAP
                + ticks.stream()
                        .mapToDouble(tick -> tick.text.size().width())
                        .max()
                        .orElse(0);
        double above = LABEL_GAP + theme.font().height();
        double most = Math.min(bounds.width() / 2, bounds.height() / (1 + FOOT));
        double radius = Math.max(
                0.6 * most,
                Search.largest(
                        1,
                        (int) most,
                        r -> r + across <= bounds.width() / 2
                                && above + Math.max((1 + FOOT) * r, 1.5 * r + above) <= bounds.height()));
        double height = above + Math.max((1 + FOOT) * radius, 1.5 * radius + above);
        Point center = new Point(
                bounds.centerX(),
                Math.min(bounds.centerY() - height / 2 + above + radius, bounds.bottom() - FOOT * radius));
        Polar polar = new Polar(center, radius, -SWEEP / 2, SWEEP);

        drawArcs(frame, polar);
        Drawing labels = frame.labels();
        Rect room = new Rect(center.x() - 0.62 * radius, center.y() - 0.42 * radius, 1.24 * radius, 0.86 * radius);

        for (Tick tick : ticks) {
            boolean isTarget = face.holds(face.target()) && ticks.indexOf(tick) == 0;
            if (frame.claim(tick.placed(polar).bounds().grow(0.01))) {
                labels.add(tick.placed(polar));
                labels.add(ShapeNode.of(Outline.line(polar.point(tick.share, 1), polar.beyond(tick.share, TICK)))
                        .pen(Pen.of(theme.axisColor(), 1)));
            } else if (isTarget) {
                labels.warn("labels-dropped", "There is no room to name the target", "gauge");
            }
        }
        text.draw(labels, room, 0.42 * radius);
    }

    private List<Tick> ticks(LayoutContext context, Rect bounds) {
        Theme theme = context.theme();
        Font font =
                Math.min(bounds.width(), bounds.height()) < 20 * theme.font().size() ? theme.smallFont() : theme.font();
        List<Tick> ticks = new ArrayList<>();
        if (face.holds(face.target())) {
            ticks.add(new Tick(face.share(face.target()), context.text(text.target(), font.bold())));
        }
        DoubleFunction<String> writer = text.tickWriter(face.ticks(), context);
        for (double tick : face.ticks()) {
            ticks.add(new Tick(
                    face.share(tick), context.text(writer.apply(tick), font).color(theme.mutedColor())));
        }
        return ticks;
    }

    private void drawArcs(PlainFrame frame, Polar polar) {
        Theme theme = frame.context().theme();
        for (GaugeFace.Band band : face.shownBands()) {
            Sector sector = new Sector(polar, face.share(band.from()), face.share(band.to()), BANDS_INSIDE, 1);
            frame.add(band.look(), band.look().paint(1).apply(sector.shape(theme)));
        }
        double outside = face.bands().isEmpty() ? 1 : UNDER_BANDS;
        frame.add(ShapeNode.of(polar.sector(0, 1, INSIDE, outside)).fill(theme.gridColor()));
        double from = Math.min(face.share(face.base()), face.share(face.value()));
        double to = Math.max(face.share(face.base()), face.share(face.value()));
        // A value at the start keeps a hairline, to show that there is one.
        double least = 1 / Math.max(1, polar.length(0, 1, outside));
        from = Math.min(from, 1 - least);
        frame.add(face.look()
                .paint(1)
                .apply(ShapeNode.of(polar.sector(from, Math.max(to, from + least), INSIDE, outside)))
                .datum(face.datum()));
        if (face.holds(face.target())) {
            double share = face.share(face.target());
            ShapeNode line = ShapeNode.of(Outline.line(polar.point(share, INSIDE - 0.02), polar.beyond(share, TICK)));
            frame.add(line.pen(Pen.of(theme.background(), 4.5)));
            frame.add(line.pen(Pen.of(theme.textColor(), 2.5)));
        }
    }
}
