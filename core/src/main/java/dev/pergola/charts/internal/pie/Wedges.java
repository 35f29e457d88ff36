package dev.pergola.charts.internal.pie;

import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Measure;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gives a pie's slices their places round the circle, their paints and their words. */
public final class Wedges {
    private static final double[] TINTS = {0.3, 0.52};

    private final List<Slice> slices;
    private final Function<String, SeriesLook> looks;
    private final Wording wording;
    private final LayoutContext context;
    private final double total;
    private final DoubleFunction<String> values;
    private final DoubleFunction<String> shares;

    /** What the values measure, whether labels show them, and what makes a row's datum. */
    public record Wording(Measure measure, boolean valueLabels, BiFunction<Integer, String, Datum> datums) {}

    public Wedges(List<Slice> slices, Function<String, SeriesLook> looks, Wording wording, LayoutContext context) {
        this.slices = slices;
        this.looks = looks;
        this.wording = wording;
        this.context = context;
        this.total = Slice.total(slices);
        double[] all = Stream.concat(slices.stream(), slices.stream().flatMap(slice -> slice.parts().stream()))
                .mapToDouble(Slice::value)
                .toArray();
        this.values = wording.measure.format().typeset().forLabels(all, context.locale());
        this.shares = ValueFormat.share()
                .forLabels(Arrays.stream(all).map(part -> part / total).toArray(), context.locale());
    }

    /** Returns the first ring, with or without names. */
    public List<Wedge> categories(boolean named) {
        List<Wedge> ring = new ArrayList<>();
        for (Slice slice : slices) {
            SeriesLook look = looks.apply(slice.name());
            ring.add(next(ring, slice, named ? name(slice) : "", name(slice), look, look.paint(1)));
        }
        return ring;
    }

    /** Returns the second ring, in two tints of each category's colour by turns. */
    public List<Wedge> parts() {
        List<Wedge> ring = new ArrayList<>();
        for (Slice slice : slices) {
            SeriesLook whole = looks.apply(slice.name());
            for (int i = 0; i < slice.parts().size(); i++) {
                Slice part = slice.parts().get(i);
                SeriesLook look = whole.category(part.name());
                boolean singledOut = (!look.isFaded() && !look.color().equals(whole.color()))
                        || (look.isHighlighted() && !whole.isHighlighted());
                double paler = singledOut ? 0 : TINTS[i % TINTS.length];
                Color tint = look.color().mix(context.theme().background(), paler);
                ring.add(next(
                        ring, part, part.label(), name(slice) + ", " + part.label(), look, shape -> shape.fill(tint)));
            }
        }
        return ring;
    }

    /** A slice that is left out of the legend still needs a name beside it. */
    private String name(Slice slice) {
        String label = looks.apply(slice.name()).label();
        return label.isEmpty() ? slice.label() : label;
    }

    private Wedge next(
            List<Wedge> ring,
            Slice slice,
            String name,
            String heading,
            SeriesLook look,
            UnaryOperator<ShapeNode> paint) {
        double from = ring.isEmpty() ? 0 : ring.get(ring.size() - 1).to();
        double share = slice.value() / total;
        String percent = shares.apply(share);
        String tooltip = heading + "\n" + wording.measure.tip(slice.value(), context) + "\n" + context.word("share")
                + ": " + percent;
        return new Wedge(
                name,
                wording.valueLabels ? values.apply(slice.value()) : percent,
                from,
                from + share,
                paint,
                wording.datums.apply(slice.row(), tooltip).series(look.name()).at(ring.size(), slice.value()));
    }
}
