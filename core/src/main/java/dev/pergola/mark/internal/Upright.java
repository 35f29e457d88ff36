package dev.pergola.mark.internal;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;

/** Geometry as an upright chart has it, with x across and y down, so that a mark is worked out once for both ways. */
public final class Upright {
    private Upright() {}

    /** Returns a rectangle of the scene in the pixel coordinates of x and y, or the other way round. */
    public static Rect of(Frame frame, Rect rect) {
        return frame.isHorizontal() ? turned(rect) : rect;
    }

    public static Rect turned(Rect rect) {
        return new Rect(rect.y(), rect.x(), rect.height(), rect.width());
    }

    /** Returns the plot area. */
    public static Rect area(Frame frame) {
        return of(frame, frame.area());
    }

    /** Returns how far a text reaches along x, as its width, and along y. */
    public static Size size(Frame frame, TextNode text) {
        return of(frame, Rect.of(text.size())).size();
    }

    /**
     * Returns a text beside a pair of pixel coordinates.
     *
     * @param alongX 1 to put it after them along x, -1 before them, and 0 in line; likewise {@code alongY}
     */
    public static TextNode beside(
            Frame frame, TextNode text, double x, double y, double alongX, double alongY, double gap) {
        Size size = size(frame, text);
        return text.at(
                frame.at(x + alongX * (gap + size.width() / 2), y + alongY * (gap + size.height() / 2)), Anchor.CENTER);
    }
}
