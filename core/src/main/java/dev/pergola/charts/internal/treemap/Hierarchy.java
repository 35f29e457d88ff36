package dev.pergola.charts.internal.treemap;

import dev.pergola.internal.Counts;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Branches;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Outline;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.Forest;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/** The colours, words and datums of the parts of a tree, whether they are tiles or rings. A part is a node's number. */
public final class Hierarchy {
    private final Branches branches;
    private final Channels channels;
    private final Forest forest;
    private final Theme theme;
    private final int whole;
    private final Labels labels;
    private final DoubleFunction<String> values;

    /** The children of a part that can be seen, from the largest down, and the sum and number of the specks after them. */
    record Split(List<Integer> shown, double rest, int specks) {}

    public Hierarchy(Branches branches) {
        this.branches = branches;
        channels = branches.channels();
        forest = branches.forest();
        whole = branches.whole();
        Tally leaves = channels.tally();
        theme = leaves.context().theme();
        // Every level is written to the precision of the last.
        values = leaves.format()
                .typeset()
                .forLabels(leaves.values().toArray(), leaves.context().locale());
        labels = branches.labels()
                .field("value", part -> values.apply(value(part)))
                .number("share", ValueFormat.share(), part -> value(part) / value(whole));
    }

    /** Returns the series, without that of an only root which has no part of its own. */
    public List<SeriesLook> series() {
        int ofRoot = whole == 0 ? -1 : channels.looks().series().size() - 1;
        boolean drawn = Arrays.stream(forest.children(whole))
                .anyMatch(part -> branches.nodes().series(part) == ofRoot);
        return channels.looks().series().stream()
                .filter(look -> drawn || look.index() != ofRoot)
                .toList();
    }

    /** Returns the part that all others lie within. */
    int whole() {
        return whole;
    }

    /** Returns 1 for the outermost parts, 2 for theirs, and so on. */
    int depth(int part) {
        return forest.depth(part) - forest.depth(whole);
    }

    /** Returns how many levels lie within a part. */
    int height(int part) {
        return forest.height(part);
    }

    double value(int part) {
        return branches.nodes().value(part);
    }

    Split split(int part, double leastValue) {
        int[] children = forest.children(part);
        List<Integer> shown = Arrays.stream(children)
                .filter(child -> value(child) >= leastValue)
                .boxed()
                .sorted(Comparator.comparingDouble(child -> -value(child)))
                .toList();
        double rest = Arrays.stream(children)
                .mapToDouble(this::value)
                .filter(value -> value < leastValue)
                .sum();
        return new Split(shown, rest, children.length - shown.size());
    }

    /** Returns a part's shape, mixed with a share of the ground unless its colour stands for a value. */
    ShapeNode shape(Outline outline, int part, double paleness) {
        SeriesLook look = branches.look(part);
        ShapeNode plain = ShapeNode.of(outline).datum(branches.datum(part, UnaryOperator.identity()));
        Optional<ColorKey> key = channels.looks().key();
        return key.isPresent()
                ? plain.fill(look.tint(key.get().color(branches.nodes().colors().get(part))))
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

    String name(int part) {
        return branches.name(part);
    }

    /** Returns the text after a part's name. */
    String label(int part) {
        return labels.text(part);
    }

    String total() {
        return values.apply(value(whole));
    }

    /** Returns the font and colour that the user has given the labels. */
    Labels style() {
        return labels;
    }

    /** Says that a part has its name but no room for the text after it, which matters if the user asked for that. */
    void dropLabel(int part, PlainFrame frame) {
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
