package dev.pergola.mark.internal;

import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;

/**
 * The frame of a round chart. A place in it is a share of the way round, from 0 to 1, and a reach from the centre, which
 * is 1 on the rim.
 *
 * @param start the degrees clockwise from twelve o'clock at which the share is 0
 * @param sweep the degrees clockwise from there to the share 1; 360 for a whole circle
 */
public record Polar(Point center, double radius, double start, double sweep) {
    /** Within this sine of upright or level, a label is centred on its spoke. */
    private static final double CENTRED = 0.2;

    /** Returns the largest frame whose rim and centre lie in a rectangle, in the middle of it. */
    public static Polar within(Rect bounds, double start, double sweep) {
        Rect unit = new Polar(new Point(0, 0), 1, start, sweep).bounds();
        return centred(bounds, Math.min(bounds.width() / unit.width(), bounds.height() / unit.height()), start, sweep);
    }

    /** Returns the frame of a radius whose rim and centre together are in the middle of a rectangle. */
    public static Polar centred(Rect bounds, double radius, double start, double sweep) {
        Rect box = new Polar(new Point(0, 0), radius, start, sweep).bounds();
        return new Polar(Anchor.CENTER.on(bounds).plus(-box.centerX(), -box.centerY()), radius, start, sweep);
    }

    /** Returns the rectangle round the rim and the centre. */
    public Rect bounds() {
        Rect box = Rect.between(center, point(0, 1)).union(Rect.between(center, point(1, 1)));
        for (double angle = 90 * Math.ceil(start / 90); angle < start + sweep; angle += 90) {
            box = box.union(Rect.between(center, at(angle, radius)));
        }
        return box;
    }

    /** Returns the degrees clockwise from twelve o'clock to a share of the way round, from 0 to below 360. */
    public double angle(double share) {
        return ((start + share * sweep) % 360 + 360) % 360;
    }

    public Point point(double share, double reach) {
        return at(angle(share), reach * radius);
    }

    /** Returns the point some pixels outside the rim. */
    public Point beyond(double share, double pixels) {
        return at(angle(share), radius + pixels);
    }

    /** Returns the point at an angle and some pixels from the centre. */
    public Point at(double degrees, double distance) {
        double angle = Math.toRadians(degrees);
        return center.plus(distance * StrictMath.sin(angle), -distance * StrictMath.cos(angle));
    }

    /** Returns the place on a label's box that touches a point at this share, so that the label lies outwards. */
    public Anchor outwards(double share) {
        double angle = Math.toRadians(angle(share));
        return Anchor.of(away(StrictMath.sin(angle)), away(-StrictMath.cos(angle)));
    }

    private static Align away(double direction) {
        return direction > CENTRED ? Align.START : direction < -CENTRED ? Align.END : Align.CENTER;
    }

    /** Returns the shape between two shares and two reaches: a slice, a piece of a ring, a ring or a disc. */
    public Outline sector(double from, double to, double inside, double outside) {
        double first = start + from * sweep;
        double degrees = (to - from) * sweep;
        Outline.Builder shape = Outline.builder().arc(center, outside * radius, first, degrees);
        boolean whole = degrees > 360 - 1e-7;
        if (whole) {
            shape.close();
        }
        if (inside > 0) {
            shape.arc(center, inside * radius, first + degrees, -degrees);
        } else if (!whole) {
            shape.lineTo(center.x(), center.y());
        }
        return shape.close().build();
    }

    /** Returns the length in pixels of the arc between two shares at a reach. */
    public double length(double from, double to, double reach) {
        return Math.toRadians((to - from) * sweep) * reach * radius;
    }
}
