package dev.pergola.charts.internal.treemap;

import dev.pergola.internal.Counts;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Outline;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A tally by a path as a tree, with the colours, words and datums of its parts, whether they are tiles or rings. */
public final class Hierarchy {
    private final Channels channels;
    private final Theme theme;

    /** The marks at each depth: the whole first, and the tally itself last. */
    private final List<Tally> levels = new ArrayList<>();

    private final List<Labels> labels = new ArrayList<>();
    private final DoubleFunction<String> values;

    /** A mark at some depth of the tree. The outermost parts have a depth of 1. */
    record Branch(int depth, int mark) {
        static final Branch ROOT = new Branch(0, 0);
    }

    /** The children of a part that can be seen, from the largest down, and the sum and number of the specks after them. */
    record Split(List<Branch> shown, double rest, int specks) {}

    public Hierarchy(Channels channels) {
        this.channels = channels;
        Tally leaves = channels.tally();
        theme = leaves.context().theme();
        levels.add(leaves);
        for (int depth = leaves.encoding().keys().size() - 1; depth >= 0; depth--) {
            levels.add(0, levels.get(0).rollUp(IntStream.range(0, depth).toArray()));
        }
        // Every level is written to the precision of the last.
        values = leaves.format()
                .typeset()
                .forLabels(leaves.values().toArray(), leaves.context().locale());
        for (Tally level : levels) {
            int depth = labels.size();
            labels.add(channels.labels(level)
                    .field("category", mark -> name(new Branch(depth, mark)))
                    .field("value", mark -> values.apply(level.value(mark)))
                    .number("share", ValueFormat.share(), mark -> level.value(mark) / value(Branch.ROOT)));
        }
    }

    int depth() {
        return levels.size() - 1;
    }

    double value(Branch part) {
        return levels.get(part.depth).value(part.mark);
    }

    Split split(Branch part, double leastValue) {
        Tally below = levels.get(part.depth + 1);
        int[] children = levels.get(part.depth).parts(part.mark);
        List<Branch> shown = Arrays.stream(children)
                .filter(child -> below.value(child) >= leastValue)
                .mapToObj(child -> new Branch(part.depth + 1, child))
                .sorted(Comparator.comparingDouble(child -> -value(child)))
                .toList();
        double rest = Arrays.stream(children)
                .mapToDouble(below::value)
                .filter(value -> value < leastValue)
                .sum();
        return new Split(shown, rest, children.length - shown.size());
    }

    /** Returns a part's shape, mixed with a share of the ground unless its colour stands for a value. */
    ShapeNode shape(Outline outline, Branch part, double paleness) {
        Tally level = levels.get(part.depth);
        SeriesLook look = channels.looks().styled(level, part.mark);
        ShapeNode plain = ShapeNode.of(outline)
                .datum(channels.datum(level, part.mark, () -> channels.fields(level, part.mark, " › ")));
        Optional<ColorKey> key = channels.looks().key();
        return key.isPresent()
                ? plain.fill(look.tint(key.get().color(level.colors().get(part.mark))))
                : look.usualColor(
                                look.isFaded()
                                        ? theme.axisColor()
                                        : look.color().mix(theme.background(), paleness))
                        .paint(1)
                        .apply(plain);
    }

    /** Returns the one shape of the parts that are too small to tell apart. */
    ShapeNode specks(Outline outline) {
        return ShapeNode.of(outline).fill(theme.axisColor().opacity(0.5));
    }

    String name(Branch part) {
        return channels.label(levels.get(part.depth), part.depth - 1, part.mark);
    }

    /** Returns the text after a part's name. */
    String label(Branch part) {
        return labels.get(part.depth).text(part.mark);
    }

    String total() {
        return values.apply(value(Branch.ROOT));
    }

    /** Returns the font and colour that the user has given the labels. */
    Labels style() {
        return channels.labels();
    }

    /** Says that a part has its name but no room for the text after it, which matters if the user asked for that. */
    void dropLabel(Branch part, PlainFrame frame) {
        if (style().areAsked() && !label(part).isEmpty()) {
            frame.drop(label(part));
        }
    }

    void report(PlainFrame frame, int specks) {
        style().reportPlace(frame::warn);
        if (specks > 0) {
            frame.warn(
                    "parts-joined",
                    Counts.of(
                            specks,
                            "part is too small to see, and is drawn in grey",
                            "parts are too small to see, and are joined in grey"));
        }
    }
}
