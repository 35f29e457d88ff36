package dev.pergola.mark.internal;

import dev.pergola.internal.Printable;
import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The part of a polar frame between two shares and two reaches, as a shape and as room for a label. */
public record Sector(Polar polar, double from, double to, double inside, double outside) {
    private static final double GAP = 1.5;

    public Outline outline() {
        return polar.sector(from, to, inside, outside);
    }

    /** Returns the unfilled shape, edged in the colour of the ground to part it from its neighbours. */
    public ShapeNode shape(Theme theme) {
        // A gap as wide as a thin slice would hide it.
        return ShapeNode.of(outline())
                .pen(Pen.of(theme.background(), Math.min(GAP, polar.length(from, to, outside) / 4)));
    }

    /**
     * Returns a name over a bold value, as level lines that read well on a fill; none if they do not fit. Either text
     * may be empty, and the name may take two lines.
     */
    public List<TextNode> label(String name, String value, Font font, Color fill, LayoutContext context) {
        return label(name, value, font, 0, fill, context);
    }

    /** Does the same with the lines turned by some degrees. */
    public List<TextNode> label(String name, String value, Font font, double turn, Color fill, LayoutContext context) {
        if (polar.length(from, to, outside) < font.height()) {
            return List.of();
        }
        Color color = Shades.textOn(fill, context.theme());
        Outline outline = outline();
        List<List<String>> wrappings = name.isEmpty()
                ? List.of(List.of())
                : List.of(List.of(name), TextFit.wrap(name, font, 0.65 * context.width(name, font), context));
        boolean disc = inside == 0 && (to - from) * polar.sweep() > 359;
        for (List<String> wrapped : wrappings) {
            if (!String.join("", wrapped).isEmpty()
                    && !Printable.inked(String.join(" ", wrapped)).equals(Printable.inked(name))) {
                continue;
            }
            List<TextNode> lines = new ArrayList<>();
            wrapped.forEach(line -> lines.add(context.text(line, font).color(color)));
            if (!value.isEmpty()) {
                lines.add(context.text(value, font.bold()).color(color));
            }
            for (double along : new double[] {disc ? 0 : inside == 0 ? 0.6 : 0.5, 0.72}) {
                Point middle = polar.point((from + to) / 2, inside + along * (outside - inside));
                List<TextNode> placed = new ArrayList<>();
                for (TextNode line : lines) {
                    double drop = (placed.size() - (lines.size() - 1) / 2.0) * font.lineHeight();
                    placed.add(line.angle(turn).at(turned(middle, 0, drop, turn), Anchor.CENTER));
                }
                if (placed.stream().allMatch(line -> holds(outline, line, turn))) {
                    return placed;
                }
            }
        }
        return List.of();
    }

    /** Tests a box's edges as well as its corners, since a ring's inner rim can cut an edge between them. */
    private static boolean holds(Outline outline, TextNode line, double turn) {
        Point center = Anchor.CENTER.on(line.bounds());
        Rect box = Anchor.CENTER.place(line.angle(0).size(), new Point(0, 0)).grow(2);
        return Arrays.stream(Anchor.values())
                .map(anchor -> anchor.on(box))
                .allMatch(offset -> outline.contains(turned(center, offset.x(), offset.y(), turn)));
    }

    private static Point turned(Point center, double right, double down, double degrees) {
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        return center.plus(right * cos - down * sin, right * sin + down * cos);
    }
}
