package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Labels beside points, each on the first side where it meets no other label and no other point. */
public final class TextMark extends Chainable<TextMark> implements Mark {
    /** No image has room for more, and each label is compared with all the others. */
    private static final int MOST = 1500;

    private static final List<Anchor> SIDES = List.of(
            Anchor.LEFT,
            Anchor.RIGHT,
            Anchor.BOTTOM,
            Anchor.TOP,
            Anchor.BOTTOM_LEFT,
            Anchor.TOP_LEFT,
            Anchor.BOTTOM_RIGHT,
            Anchor.TOP_RIGHT);
    private static final double[] LEADERS = {0, 12, 24};

    private final Values x;
    private final Values y;
    private final IntFunction<String> texts;
    private IntToDoubleFunction radii = index -> 3.5;
    private ValueLabels style = ValueLabels.create();

    private TextMark(Values x, Values y, IntFunction<String> texts) {
        Checks.within("number of y values", y.size(), x.size(), x.size());
        this.x = x;
        this.y = y;
        this.texts = texts;
    }

    /** Returns a label for each point whose text, found by its index, is not empty. */
    public static TextMark of(Values x, Values y, IntFunction<String> texts) {
        return new TextMark(x, y, texts);
    }

    /** Sets the radius in pixels of each point's marker, by its index, which labels keep clear of. */
    public TextMark radii(IntToDoubleFunction byIndex) {
        return with(copy -> copy.radii = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Sets the font and colour. */
    TextMark style(ValueLabels labels) {
        return with(copy -> copy.style = labels);
    }

    @Override
    public void draw(Frame whole) {
        Frame frame = TaggingFrame.withGaps(whole, true);
        ClipWindow window = ClipWindow.of(frame);
        IntPredicate shown =
                index -> window.shows(frame.x(x.get(index)), frame.y(y.get(index))) && radii.applyAsDouble(index) >= 0;
        IntStream.range(0, x.size()).filter(shown).limit(MOST).forEach(index -> {
            double side = 1.6 * radii.applyAsDouble(index);
            frame.avoid(Anchor.CENTER.place(new Size(side, side), frame.point(x.get(index), y.get(index))));
        });
        int tried = 0;
        for (int index = 0; index < x.size(); index++) {
            String text = shown.test(index) ? texts.apply(index) : "";
            if (!text.isBlank() && tried++ < MOST) {
                place(frame, frame.point(x.get(index), y.get(index)), radii.applyAsDouble(index), text);
            } else if (!text.isBlank()) {
                frame.label(List.of());
            }
        }
    }

    private void place(Frame frame, Point point, double radius, String words) {
        Theme theme = frame.context().theme();
        TextNode text = style.node(words, frame.context()).halo(theme.background());
        List<TextNode> placings = new ArrayList<>();
        for (double leader : LEADERS) {
            SIDES.forEach(side -> placings.add(text.at(away(point, side, radius + 3 + leader), side)));
        }
        frame.label(placings)
                .map(placings::indexOf)
                .filter(chosen -> chosen >= SIDES.size())
                .ifPresent(chosen -> {
                    Anchor side = SIDES.get(chosen % SIDES.size());
                    Point end = away(point, side, radius + 1 + LEADERS[chosen / SIDES.size()]);
                    frame.add(ShapeNode.of(Outline.line(away(point, side, radius + 1), end))
                            .pen(Pen.of(theme.mutedColor(), 0.75)));
                });
    }

    /** Returns where the anchor of a label goes, a distance from its point. */
    private static Point away(Point point, Anchor anchor, double distance) {
        double dx = 1 - 2 * anchor.horizontal().fraction();
        double dy = 1 - 2 * anchor.vertical().fraction();
        double length = Math.hypot(dx, dy);
        return point.plus(dx / length * distance, dy / length * distance);
    }
}
