package dev.pergola.scene;

/** The shape of a point. Shapes of one radius look equally heavy. */
public enum Marker {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    PLUS,
    TRIANGLE_DOWN,
    CROSS,
    STAR,
    ASTERISK;

    /** Returns the shape, to be filled, round a centre. It reaches at most 1.6 times the radius. */
    public Outline outline(Point center, double radius) {
        return switch (this) {
            case CIRCLE -> Outline.circle(center, radius);
            case SQUARE -> star(center, 4, 45, 1.25 * radius);
            case TRIANGLE -> star(center, 3, 0, 1.45 * radius);
            case DIAMOND -> star(center, 4, 0, 1.3 * radius);
            case PLUS -> spokes(center, 4, 0, 1.3 * radius, 0.38 * radius);
            case TRIANGLE_DOWN -> star(center, 3, 180, 1.45 * radius);
            case CROSS -> spokes(center, 4, 45, 1.3 * radius, 0.38 * radius);
            case STAR -> star(center, 5, 0, 1.55 * radius, 0.68 * radius);
            case ASTERISK -> spokes(center, 6, 0, 1.35 * radius, 0.22 * radius);
        };
    }

    private static Outline star(Point center, int points, double firstAngle, double... radii) {
        Outline.Builder shape = Outline.builder();
        int corners = points * radii.length;
        for (int i = 0; i < corners; i++) {
            shape.arc(center, radii[i % radii.length], firstAngle + 360.0 * i / corners, 0);
        }
        return shape.close().build();
    }

    private static Outline spokes(Point center, int count, double firstAngle, double length, double halfWidth) {
        Outline.Builder shape = Outline.builder();
        double spread = Math.toDegrees(StrictMath.atan2(halfWidth, length));
        double notch = halfWidth / StrictMath.sin(Math.PI / count);
        for (int i = 0; i < count; i++) {
            double angle = firstAngle + 360.0 * i / count;
            shape.arc(center, length, angle - spread, 0)
                    .arc(center, length, angle + spread, 0)
                    .arc(center, notch, angle + 180.0 / count, 0);
        }
        return shape.close().build();
    }
}
