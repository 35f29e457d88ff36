package dev.pergola.charts.internal.pie;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Gives a pie's slices their places round the circle, their colours and their words. */
public final class Wedges {
    private static final double[] TINTS = {0.3, 0.52};
    private static final double SMALLEST_SHARE_WRITTEN = 0.001;

    private final List<Slice> slices;
    private final Wording wording;
    private final LayoutContext context;
    private final double total;
    private final DoubleFunction<String> values;
    private final DoubleFunction<String> shares;

    /** What the values measure, how they are written, whether labels show them, and what makes a row's datum. */
    public record Wording(
            String measure, ValueFormat format, boolean valueLabels, BiFunction<Integer, String, Datum> datums) {}

    public Wedges(List<Slice> slices, Wording wording, LayoutContext context) {
        this.slices = slices;
        this.wording = wording;
        this.context = context;
        this.total = Slice.total(slices);
        double[] parts = slices.stream()
                .flatMap(slice -> slice.parts().stream())
                .mapToDouble(Slice::value)
                .toArray();
        this.values = wording.format.forLabels(parts, context.locale());
        int decimals = Arrays.stream(parts).anyMatch(part -> part / total < 0.01) ? 1 : 0;
        this.shares = ValueFormat.percent().decimals(decimals).forLabels(new double[] {1}, context.locale());
    }

    public List<Pie.Wedge> categories() {
        return ring(Slice::name);
    }

    public List<Pie.Wedge> unnamed() {
        return ring(slice -> "");
    }

    /** Returns the second ring, in two tints of each category's colour by turns. */
    public List<Pie.Wedge> parts() {
        List<Pie.Wedge> ring = new ArrayList<>();
        for (Slice slice : slices) {
            for (int i = 0; i < slice.parts().size(); i++) {
                Slice part = slice.parts().get(i);
                Color tint = color(slice).mix(context.theme().background(), TINTS[i % TINTS.length]);
                addTo(ring, part.name(), part, tint, slice.name() + ", " + part.name());
            }
        }
        return ring;
    }

    public Legend legend() {
        Legend legend = Legend.create();
        for (Slice slice : slices) {
            legend = legend.entry(Icon.swatch(color(slice)), slice.name());
        }
        return legend;
    }

    private List<Pie.Wedge> ring(Function<Slice, String> names) {
        List<Pie.Wedge> ring = new ArrayList<>();
        slices.forEach(slice -> addTo(ring, names.apply(slice), slice, color(slice), slice.name()));
        return ring;
    }

    private void addTo(List<Pie.Wedge> ring, String name, Slice slice, Color fill, String heading) {
        double from = ring.isEmpty() ? 0 : ring.get(ring.size() - 1).to();
        double share = slice.value() / total;
        String percent =
                share < SMALLEST_SHARE_WRITTEN / 2 ? "<" + shares.apply(SMALLEST_SHARE_WRITTEN) : shares.apply(share);
        String tooltip =
                heading + "\n" + wording.measure + ": " + wording.format.format(slice.value(), context.locale()) + "\n"
                        + context.word("share") + ": " + percent;
        ring.add(new Pie.Wedge(
                name,
                wording.valueLabels ? values.apply(slice.value()) : percent,
                from,
                from + share,
                fill,
                wording.datums.apply(slice.row(), tooltip)));
    }

    private Color color(Slice slice) {
        Theme theme = context.theme();
        return slice.color() == Slice.OTHER
                ? theme.gridColor().mix(theme.axisColor(), 0.25)
                : theme.palette().color(slice.color());
    }
}
