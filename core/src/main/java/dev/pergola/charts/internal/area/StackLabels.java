package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.label.internal.Placement;
import dev.pergola.label.internal.Shades;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.IntFunction;

/** Writes each value of a stack in the middle of its area, where that is thick enough. */
record StackLabels(Labels labels, Joined joined, Pile pile, boolean percent, double opacity) implements Mark {
    /** No image has room for more, and each label is compared with all the others. */
    private static final int MOST = 600;

    @Override
    public void draw(Frame frame) {
        labels.reportPlace(frame::warn);
        Pile shares = percent ? pile : pile.inPercent();
        int tried = 0;
        for (int series = 0; series < joined.series().size(); series++) {
            Trace area = joined.series().get(series);
            Values ends = pile.ends(series);
            Values own = shares.values(series);
            IntFunction<String> share =
                    Labels.writer(ValueFormat.share(), own.size(), place -> own.get(place) / 100, frame.context());
            for (int place = 0; place < ends.size() && !area.look().isFaded(); place++) {
                int point = joined.points(series).applyAsInt(place);
                double x = frame.x(pile.places().get(place));
                double end = frame.y(ends.get(place));
                double start = frame.y(ends.get(place) - pile.values(series).get(place));
                if (point >= 0 && frame.area().grow(0.01).contains(frame.at(x, (start + end) / 2))) {
                    frame.label(
                            tried++ < MOST
                                    ? placings(frame, area, text(area.mark(point), share.apply(place)), x, start, end)
                                    : List.of());
                }
            }
        }
    }

    private String text(int mark, String share) {
        labels.field("share", any -> share);
        return (percent ? labels.field("value", any -> share) : labels).text(mark);
    }

    /** At the ends of x a label moves in, to stay in the plot. */
    private List<TextNode> placings(Frame frame, Trace area, String words, double x, double start, double end) {
        Theme theme = frame.context().theme();
        Color fill = Placement.seen(area.look().color(), theme);
        TextNode text = labels.node(words, theme.smallFont(), Shades.textOn(fill, theme))
                .halo(fill.mix(theme.background(), 1 - opacity));
        Size size = Upright.size(frame, text);
        Rect room = Upright.area(frame);
        double along = Math.max(room.x() + size.width() / 2 + 2, Math.min(room.right() - size.width() / 2 - 2, x));
        return Math.abs(end - start) < size.height()
                ? List.of()
                : List.of(text.at(frame.at(along, (start + end) / 2), Anchor.CENTER));
    }
}
