package dev.pergola.charts.internal.area;

import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;

/** A frame whose places along x are pixels already, for points between two categories or on a bent axis. */
record PixelsAlongX(Frame frame) implements TaggingFrame {
    @Override
    public double x(double place) {
        return place;
    }

    @Override
    public boolean isReordered() {
        return false;
    }

    @Override
    public LayoutContext context() {
        return frame.context();
    }

    @Override
    public Rect area() {
        return frame.area();
    }

    @Override
    public Rect margin(Side side) {
        return frame.margin(side);
    }

    @Override
    public boolean isHorizontal() {
        return frame.isHorizontal();
    }

    @Override
    public double y(double place) {
        return frame.y(place);
    }

    @Override
    public double floor() {
        return frame.floor();
    }

    @Override
    public void add(Node node) {
        frame.add(node);
    }

    @Override
    public void add(Node node, Kind kind) {
        TaggingFrame.add(frame, node, kind);
    }

    @Override
    public void startSeries(String name) {
        TaggingFrame.startSeries(frame, name);
    }

    @Override
    public void addOnTop(Node node) {
        frame.addOnTop(node);
    }

    @Override
    public Optional<TextNode> label(List<TextNode> placings) {
        return frame.label(placings);
    }

    @Override
    public void avoid(Rect rect) {
        frame.avoid(rect);
    }

    @Override
    public void warn(String code, String message) {
        frame.warn(code, message);
    }
}
