package dev.pergola.plot.internal.marks;

import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** A frame whose places are pixels, for the shared marks to draw at points that a mapping has found. */
public record PixelFrame(
        LayoutContext context,
        Rect area,
        Consumer<Node> marks,
        Consumer<Node> top,
        Function<List<TextNode>, Optional<TextNode>> labels,
        Consumer<Rect> taken,
        BiConsumer<String, String> warnings)
        implements Frame {
    PixelFrame(Frame frame) {
        this(frame.context(), frame.area(), frame::add, frame::addOnTop, frame::label, frame::avoid, frame::warn);
    }

    /** Draws a series in a chart that has no axes. */
    PixelFrame(PlainFrame frame, SeriesLook look) {
        this(frame, node -> frame.add(look, node));
    }

    /** Takes what adds a mark to the frame. */
    public PixelFrame(PlainFrame frame, Consumer<Node> marks) {
        this(frame.context(), frame.area(), marks, frame.labels()::add, frame::label, frame::claim, frame::warn);
    }

    @Override
    public Rect margin(Side side) {
        return area.strip(side, 0);
    }

    @Override
    public boolean isHorizontal() {
        return false;
    }

    @Override
    public boolean isReordered() {
        return false;
    }

    @Override
    public double x(double place) {
        return place;
    }

    @Override
    public double y(double place) {
        return place;
    }

    @Override
    public double floor() {
        return area.bottom();
    }

    @Override
    public void add(Node node) {
        marks.accept(node);
    }

    @Override
    public void addOnTop(Node node) {
        top.accept(node);
    }

    @Override
    public Optional<TextNode> label(List<TextNode> placings) {
        return labels.apply(placings);
    }

    @Override
    public void avoid(Rect rect) {
        taken.accept(rect);
    }

    @Override
    public void warn(String code, String message) {
        warnings.accept(code, message);
    }
}
