package dev.pergola.charts.internal.pie;

import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Draws a pie or donut of one or two rings, with the names of the outer ring round it. */
public record Pie(List<Wedge> inner, List<Wedge> outer, Optional<String> hole) implements Figure {
    private static final double HOLE = 0.6;
    private static final double HOLE_IN_TWO_RINGS = 0.34;
    private static final double INNER_RING = 0.7;

    /** A slice as it is drawn, between two shares of the way round. */
    record Wedge(String name, String value, double from, double to, Color fill, Datum datum) {
        double share() {
            return to - from;
        }

        /** Returns the degrees clockwise from twelve o'clock to its middle. */
        double middle(double turn) {
            return (turn + 180 * (from + to)) % 360;
        }
    }

    static Point polar(Point center, double radius, double degrees) {
        double angle = Math.toRadians(degrees);
        return center.plus(radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle));
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        PieLabels labels = PieLabels.best(outer, bounds, drawing.context());
        double radius = labels.radius();
        double holeRadius = hole.isEmpty() ? 0 : radius * (inner.isEmpty() ? HOLE : HOLE_IN_TWO_RINGS);
        double between = inner.isEmpty() ? holeRadius : radius * (hole.isEmpty() ? INNER_RING : INNER_RING + 0.04);
        Ring innerRing = new Ring(labels.center(), holeRadius, between, labels.turn());
        Ring outerRing = new Ring(labels.center(), between, radius, labels.turn());
        drawing.plotArea(bounds);
        drawing.group("marks", group -> {
            inner.forEach(
                    wedge -> group.add(innerRing.shape(wedge, drawing.context().theme())));
            outer.forEach(
                    wedge -> group.add(outerRing.shape(wedge, drawing.context().theme())));
        });
        drawing.group("labels", group -> {
            inner.forEach(wedge -> innerRing.label(group, wedge));
            labels.draw(group);
            hole.ifPresent(text -> drawCenter(group, text, labels.center(), holeRadius));
        });
    }

    /** The first line is large, as it is usually a total, and the rest explain it. */
    private static void drawCenter(Drawing drawing, String text, Point center, double radius) {
        Theme theme = drawing.context().theme();
        String[] parts = text.split("\\R", 2);
        Font usual = theme.font().bold();
        double longestWord = TextFit.wrap(parts[0], usual, 1, drawing.context()).stream()
                .mapToDouble(word -> drawing.context().width(word, usual))
                .max()
                .orElse(1);
        double growth = Math.min(2.6, Math.min(Math.max(1, radius / 3.2 / usual.size()), 1.55 * radius / longestWord));
        Font large = usual.size((int) Math.max(Theme.SMALLEST_FONT_SIZE, growth * usual.size()));
        Label label = parts.length == 1
                ? Label.of(text).orElse(large, theme.textColor())
                : Label.of(parts[1])
                        .orElse(theme.font(), theme.mutedColor())
                        .header(Label.of(parts[0])
                                .font(font -> large)
                                .color(theme.textColor())
                                .align(TextAlign.CENTER));
        label.anchor(Anchor.CENTER)
                .shrinkToFit()
                .draw(drawing, Anchor.CENTER.place(new Size(1.6 * radius, 1.15 * radius), center));
    }

    private record Ring(Point center, double inside, double outside, double turn) {
        ShapeNode shape(Wedge wedge, Theme theme) {
            // A gap as wide as a thin slice would hide it.
            double gap = Math.min(1.5, wedge.share() * outside * 2 * Math.PI / 4);
            return ShapeNode.of(outline(wedge))
                    .fill(wedge.fill)
                    .pen(Pen.of(theme.background(), gap))
                    .datum(wedge.datum);
        }

        private Outline outline(Wedge wedge) {
            double start = turn + 360 * wedge.from;
            double sweep = 360 * wedge.share();
            Outline.Builder shape = Outline.builder().arc(center, outside, start, sweep);
            boolean whole = wedge.share() > 1 - 1e-9;
            if (whole) {
                shape.close();
            }
            if (inside > 0) {
                shape.arc(center, inside, start + sweep, -sweep);
            } else if (!whole) {
                shape.lineTo(center.x(), center.y());
            }
            return shape.close().build();
        }

        /** Writes the name and value on a wedge, or the value alone, if they fit. The legend has the name too. */
        void label(Drawing drawing, Wedge wedge) {
            LayoutContext context = drawing.context();
            Font font = context.theme().font();
            Color color = Shades.textOn(wedge.fill, context.theme());
            Outline outline = outline(wedge);
            List<List<String>> names = List.of(
                    List.of(wedge.name),
                    TextFit.wrap(wedge.name, font, 0.65 * context.width(wedge.name, font), context),
                    List.of());
            for (List<String> name : names) {
                for (double along : new double[] {inside == 0 ? 0.6 : 0.5, 0.72}) {
                    Point middle = polar(center, inside + along * (outside - inside), wedge.middle(turn));
                    List<TextNode> lines = new ArrayList<>();
                    for (int i = 0; i <= name.size(); i++) {
                        TextNode line = i < name.size()
                                ? context.text(name.get(i), font)
                                : context.text(wedge.value, font.bold());
                        lines.add(line.color(color)
                                .at(middle.plus(0, (i - name.size() / 2.0) * font.lineHeight()), Anchor.CENTER));
                    }
                    if (lines.stream()
                            .allMatch(line -> Arrays.stream(Anchor.values())
                                    .allMatch(anchor -> outline.contains(
                                            anchor.on(line.bounds().grow(2)))))) {
                        lines.forEach(drawing::add);
                        return;
                    }
                }
            }
        }
    }
}
