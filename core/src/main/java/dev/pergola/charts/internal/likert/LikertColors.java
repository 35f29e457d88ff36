package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Color;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The colour of each rank of a scale: a diverging gradient, with quiet greys for neutral and for no response. */
public final class LikertColors {
    private static final double VISIBLE_CONTRAST = 1.4;
    private static final double READABLE_CONTRAST = 4.5;

    private final LikertScale scale;
    private final Gradient gradient;
    private final Theme theme;
    private final Map<Integer, SeriesLook> looks = new HashMap<>();

    /** Makes each level a series of the chart, and each question a category that can be highlighted. */
    public LikertColors(
            Chart<?> chart, LikertScale scale, List<String> questions, Gradient gradient, LayoutContext context) {
        this.scale = scale;
        this.gradient = gradient;
        this.theme = context.theme();
        List<Integer> ranks = scale.listed();
        List<String> names =
                ranks.stream().map(rank -> scale.name(rank, context)).toList();
        // The levels have an order, which the palette's colours and hatches would hide.
        LayoutContext plain = context.theme(theme.palette(Theme.LIGHT.palette()));
        for (SeriesLook look : SeriesLook.of(chart, names, questions, plain)) {
            int rank = ranks.get(look.index());
            looks.put(rank, look.usualColor(usual(rank)));
        }
    }

    LikertScale scale() {
        return scale;
    }

    SeriesLook look(int rank) {
        return Objects.requireNonNull(looks.get(rank));
    }

    private Color usual(int rank) {
        if (rank == LikertScale.NO_RESPONSE) {
            return theme.gridColor();
        }
        if (rank == 0) {
            return isVisible(gradient.at(0.5))
                    ? gradient.at(0.5)
                    : theme.axisColor().mix(theme.background(), 0.35);
        }
        return gradient.at(0.5 + reach(Integer.signum(rank)) * scale.strength(rank));
    }

    Color heading(LikertSection section) {
        if (!section.startsAtDivider()) {
            return theme.mutedColor();
        }
        Color strongest = gradient.at(0.5 + reach(section.direction()));
        return strongest.contrast(theme.background()) >= READABLE_CONTRAST ? strongest : theme.textColor();
    }

    public Legend legend(boolean withNoResponse, String stem) {
        // A question that heads the legend is read before the rows, however long it is.
        Legend legend =
                stem.isEmpty() ? Legend.create() : Legend.create().header(stem).side(Side.TOP);
        for (int rank :
                scale.ranks().isEmpty() ? Set.<Integer>of() : scale.names().keySet()) {
            legend = withEntry(legend, look(rank));
        }
        return withNoResponse ? withEntry(legend, look(LikertScale.NO_RESPONSE)) : legend;
    }

    private static Legend withEntry(Legend legend, SeriesLook look) {
        return look.label().isEmpty() ? legend : legend.entry(look.swatchIcon(1), look.label());
    }

    /** A gradient may end in the colour of the ground, as greys do; a side stops short of that. */
    private double reach(int direction) {
        return IntStream.rangeClosed(0, 5)
                .mapToDouble(step -> direction * (0.46 - 0.04 * step))
                .filter(reach -> isVisible(gradient.at(0.5 + reach)))
                .findFirst()
                .orElse(direction * 0.46);
    }

    private boolean isVisible(Color color) {
        return color.contrast(theme.background()) >= VISIBLE_CONTRAST;
    }
}
