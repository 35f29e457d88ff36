package dev.pergola.scene;

/** One of nine places on a rectangle. */
public enum Anchor {
    TOP_LEFT(Align.START, Align.START),
    TOP(Align.CENTER, Align.START),
    TOP_RIGHT(Align.END, Align.START),
    LEFT(Align.START, Align.CENTER),
    CENTER(Align.CENTER, Align.CENTER),
    RIGHT(Align.END, Align.CENTER),
    BOTTOM_LEFT(Align.START, Align.END),
    BOTTOM(Align.CENTER, Align.END),
    BOTTOM_RIGHT(Align.END, Align.END);

    private final Align horizontal;
    private final Align vertical;

    Anchor(Align horizontal, Align vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Returns the anchor at the given places across and down. */
    public static Anchor of(Align horizontal, Align vertical) {
        for (Anchor anchor : values()) {
            if (anchor.horizontal == horizontal && anchor.vertical == vertical) {
                return anchor;
            }
        }
        throw new NullPointerException("alignment");
    }

    /** Returns the place from left to right. */
    public Align horizontal() {
        return horizontal;
    }

    /** Returns the place from top to bottom. */
    public Align vertical() {
        return vertical;
    }

    /** Returns this place on a rectangle. */
    public Point on(Rect rect) {
        return new Point(
                rect.x() + horizontal.fraction() * rect.width(), rect.y() + vertical.fraction() * rect.height());
    }

    /** Returns the rectangle of the given size that has this place at {@code point}. */
    public Rect place(Size size, Point point) {
        return new Rect(
                point.x() - horizontal.fraction() * size.width(),
                point.y() - vertical.fraction() * size.height(),
                size.width(),
                size.height());
    }

    /** Returns the rectangle of the given size that is pushed to this place inside {@code area}. */
    public Rect place(Size size, Rect area) {
        return place(size, on(area));
    }
}
