package dev.pergola.charts.internal.pie;

import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gives the marks of a tally by category and sub-category their places round the circle, their paints and their words. */
public final class Wedges {
    private static final double[] TINTS = {0.3, 0.52};

    private final Channels channels;
    private final Tally parts;
    private final Tally categories;
    private final double total;
    private final DoubleFunction<String> values;
    private final DoubleFunction<String> shares;

    public Wedges(Channels channels) {
        this.channels = channels;
        parts = channels.tally();
        categories = parts.rollUp(0);
        total = parts.total();
        // Both rings are written to one precision.
        double[] all = Stream.of(categories, parts)
                .flatMapToDouble(ring -> Arrays.stream(ring.values().toArray()))
                .toArray();
        Locale locale = parts.context().locale();
        values = parts.measure().format().typeset().forLabels(all, locale);
        shares = ValueFormat.share()
                .forLabels(Arrays.stream(all).map(part -> part / total).toArray(), locale);
    }

    /** Returns the marks of the outer ring in the order in which they are drawn. */
    public static int[] clockwise(Tally parts) {
        Tally categories = parts.rollUp(0);
        return Arrays.stream(categories.inOrder())
                .flatMap(category -> Arrays.stream(parts.inOrder(categories.parts(category))))
                .toArray();
    }

    /** Lists the categories that have a slice, or would have if they were not hidden. */
    public Legend legend() {
        Tally all = parts.withHidden().rollUp(0);
        return SeriesLook.legend(
                Arrays.stream(all.inOrder())
                        .mapToObj(mark -> channels.looks().styled(all, mark))
                        .toList(),
                look -> look.swatchIcon(1));
    }

    /** Returns the first ring, with or without names. */
    public List<Wedge> categories(boolean named) {
        List<Wedge> ring = new ArrayList<>();
        Labels labels = labels(categories);
        for (int mark : categories.inOrder()) {
            SeriesLook look = channels.looks().styled(categories, mark);
            ring.add(next(
                    ring,
                    categories,
                    mark,
                    named ? channels.label(categories, 0, mark) : "",
                    labels.text(mark),
                    look.paint(1)));
        }
        return ring;
    }

    /** Returns the second ring, in two tints of each category's colour by turns. */
    public List<Wedge> parts() {
        List<Wedge> ring = new ArrayList<>();
        Labels labels = labels(parts);
        for (int category : categories.inOrder()) {
            SeriesLook whole = channels.looks().styled(categories, category);
            int turn = 0;
            for (int mark : parts.inOrder(categories.parts(category))) {
                SeriesLook look = channels.looks().of(mark);
                boolean singledOut = (!look.isFaded() && !look.color().equals(whole.color()))
                        || (look.isHighlighted() && !whole.isHighlighted());
                double paler = TINTS[turn++ % TINTS.length];
                Color tint = LookAccess.isHollow(look)
                        ? Color.TRANSPARENT
                        : look.color().mix(parts.context().theme().background(), singledOut ? 0 : paler);
                ring.add(next(ring, parts, mark, parts.label(1, mark), labels.text(mark), shape -> shape.fill(tint)));
            }
        }
        return ring;
    }

    private Labels labels(Tally ring) {
        return channels.labels(ring)
                .field("value", mark -> values.apply(ring.value(mark)))
                .field("share", mark -> shares.apply(ring.value(mark) / total))
                .usually(ValueLabels.create().text("{share}"));
    }

    private Wedge next(
            List<Wedge> before, Tally ring, int mark, String name, String label, UnaryOperator<ShapeNode> paint) {
        double from = before.isEmpty() ? 0 : before.get(before.size() - 1).to();
        double share = ring.value(mark) / total;
        Datum datum = channels.datum(
                ring,
                mark,
                () -> channels.fields(ring, mark, ", ").add(ring.context().word("share"), shares.apply(share), share));
        return new Wedge(
                name,
                label,
                from,
                from + share,
                channels.looks().styled(ring, mark),
                paint,
                datum.at(before.size(), ring.value(mark)));
    }
}
