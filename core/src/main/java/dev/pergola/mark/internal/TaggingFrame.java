package dev.pergola.mark.internal;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;

/** A frame that a mark can tell what its nodes are. Marks call the static methods, which work on any frame. */
public interface TaggingFrame extends Frame {
    /** What a shape is, where its outline and paint do not tell. */
    enum Kind {
        /** The stroke of a line through a series' points. */
        LINE,
        /** The fill under a line or between two. */
        AREA,
        OTHER
    }

    /** Says which series the mark's next nodes and labels belong to, unless their datum names one; empty for none. */
    void startSeries(String name);

    void add(Node node, Kind kind);

    /** Returns a frame whose places along x are pixels already, for points between two categories or on a bent axis. */
    Frame withPixelsAlongX();

    /** Returns whether a mark that starts at a value of y stands on zero, or on others that do, and so does not float. */
    default boolean isGrounded(double start) {
        return start == 0;
    }

    /** Returns this frame with no pixel for an x, or if asked a y, that lies in a break of its axis. */
    default Frame withGaps(boolean alongY) {
        return this;
    }

    static Frame withGaps(Frame frame, boolean alongY) {
        return frame instanceof TaggingFrame tagging ? tagging.withGaps(alongY) : frame;
    }

    /** Returns whether an x lies in a break of its axis. */
    default boolean skips(double x) {
        return false;
    }

    /** Returns whether a bar between two places of x is left out. */
    default boolean skips(double from, double to) {
        return skips(from / 2 + to / 2);
    }

    static boolean skips(Frame frame, double from, double to) {
        return frame instanceof TaggingFrame tagging && tagging.skips(from, to);
    }

    static boolean skips(Frame frame, double x) {
        return frame instanceof TaggingFrame tagging && tagging.skips(x);
    }

    static boolean isGrounded(Frame frame, double start) {
        return frame instanceof TaggingFrame tagging ? tagging.isGrounded(start) : start == 0;
    }

    /** Takes room for a label that the plot can do without, and returns whether it was free. */
    default boolean claim(Rect rect) {
        return area().contains(rect);
    }

    static boolean claim(Frame frame, Rect rect) {
        return frame instanceof TaggingFrame tagging
                ? tagging.claim(rect)
                : frame.area().contains(rect);
    }

    static void startSeries(Frame frame, String name) {
        if (frame instanceof TaggingFrame tagging) {
            tagging.startSeries(name);
        }
    }

    static void add(Frame frame, Node node, Kind kind) {
        if (frame instanceof TaggingFrame tagging) {
            tagging.add(node, kind);
        } else {
            frame.add(node);
        }
    }
}
