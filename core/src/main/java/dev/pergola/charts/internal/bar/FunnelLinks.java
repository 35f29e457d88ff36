package dev.pergola.charts.internal.bar;

import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Joins each stage of a funnel to the next, and writes between them the share that is kept. */
record FunnelLinks(BarLayout layout) implements Mark {
    private static final double TINT = 0.14;
    /** With thinner rows there is no gap to draw in. */
    private static final double LEAST_PITCH = 4;

    @Override
    public void draw(Frame frame) {

        if (Math.abs(frame.x(1) - frame.x(0)) < LEAST_PITCH) {
            return;
        }
        int[] stages = layout.tally
                .marks()
                .filter(layout.bars::endsSlot)
                .boxed()
                .sorted(Comparator.comparingDouble(layout::place))
                .mapToInt(bar -> bar)
                .toArray();
        IntFunction<String> kept = Labels.writer(
                ValueFormat.share(),
                Math.max(0, stages.length - 1),
                i -> total(stages[i]) == 0 ? Double.NaN : total(stages[i + 1]) / total(stages[i]),
                frame.context());
        for (int i = 1; i < stages.length; i++) {
            Optional<Rect> before = rect(frame, stages[i - 1]);
            Optional<Rect> after = rect(frame, stages[i]);
            if (before.isPresent() && after.isPresent() && frame.isHorizontal()) {
                link(frame, before.get(), after.get(), kept.apply(i - 1));
            }
        }
    }

    private void link(Frame frame, Rect before, Rect after, String share) {
        boolean down = before.y() < after.y();
        double start = down ? before.bottom() : before.y();
        double end = down ? after.y() : after.bottom();
        Theme theme = frame.context().theme();
        frame.add(ShapeNode.of(Outline.polygon(
                        new Point(before.x(), start), new Point(before.right(), start),
                        new Point(after.right(), end), new Point(after.x(), end)))
                .fill(layout.channels.looks().series().get(0).color().opacity(TINT)));
        if (!share.isEmpty()) {
            TextNode text = frame.context().text(frame.context().word("bar.kept", share), theme.smallFont());
            frame.label(List.of(
                    Math.abs(end - start) >= text.size().height() - 1
                            ? text.at(new Point(after.centerX(), (start + end) / 2), Anchor.CENTER)
                            : text.halo(theme.background())
                                    .at(new Point(frame.area().right(), after.centerY()), Anchor.RIGHT)));
        }
    }

    private double total(int bar) {
        return layout.total(layout.bars.slot(bar));
    }

    private Optional<Rect> rect(Frame frame, int bar) {
        return layout.band(bar).rect(frame, Math.rint(frame.y(-total(bar) / 2)), Math.rint(frame.y(total(bar) / 2)));
    }
}
