package dev.pergola.axis.internal.model;

import dev.pergola.scene.Anchor;
import dev.pergola.scene.Side;

/**
 * How a tilted label lies beside its axis. Its nearer end is at its tick.
 *
 * @param along the share of its length that runs along the axis
 * @param out the share of its length that runs away from the axis
 * @param leansBack whether its far end is towards the left or top
 */
public record LabelTilt(double degrees, double along, double out, boolean leansBack, Anchor nearEnd) {
    public static LabelTilt of(AxisModel axis) {
        Side side = axis.side();
        double degrees = axis.labelAngle();
        double sine = Math.abs(StrictMath.sin(Math.toRadians(degrees)));
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        boolean leansBack = (side == Side.BOTTOM || side == Side.RIGHT) == (degrees < 0);
        return side.isVertical()
                ? new LabelTilt(degrees, sine, cosine, leansBack, side == Side.LEFT ? Anchor.RIGHT : Anchor.LEFT)
                : new LabelTilt(degrees, cosine, sine, leansBack, leansBack ? Anchor.RIGHT : Anchor.LEFT);
    }
}
