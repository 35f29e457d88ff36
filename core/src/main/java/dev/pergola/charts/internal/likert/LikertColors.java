package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import java.util.Set;
import java.util.stream.IntStream;

/** The colour of each rank of a scale: a diverging gradient, with quiet greys for neutral and for no response. */
public record LikertColors(LikertScale scale, Gradient gradient, Theme theme) {
    private static final double VISIBLE_CONTRAST = 1.4;
    private static final double READABLE_CONTRAST = 4.5;

    public Color of(int rank) {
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

    public Legend legend(boolean withNoResponse, String stem, LayoutContext context) {
        // A question that heads the legend is read before the rows, however long it is.
        Legend legend =
                stem.isEmpty() ? Legend.create() : Legend.create().header(stem).side(Side.TOP);
        for (int rank :
                scale.ranks().isEmpty() ? Set.<Integer>of() : scale.names().keySet()) {
            legend = legend.entry(Icon.swatch(of(rank)), scale.name(rank, context));
        }
        return withNoResponse
                ? legend.entry(Icon.swatch(of(LikertScale.NO_RESPONSE)), scale.name(LikertScale.NO_RESPONSE, context))
                : legend;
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
