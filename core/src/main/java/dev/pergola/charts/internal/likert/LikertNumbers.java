package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.style.ValueFormat;
import java.util.Optional;

/**
 * Writes a number of respondents: as a percentage of their group, or as it is.
 *
 * @param format the user's format, of whichever of the two the chart shows
 */
public record LikertNumbers(boolean counts, Optional<ValueFormat> format, LayoutContext context) {
    String label(LikertBar bar, double count) {
        return counts ? count(count) : percent(bar.percent(count));
    }

    String count(double count) {
        return counts && format.isPresent()
                ? chosen(count)
                : ValueFormat.number().full().format(CellText.shortened(count, 0), context.locale());
    }

    /** Rounding must not turn somebody into nobody, or nearly everybody into all. */
    String percent(double value) {
        if (!counts && format.isPresent()) {
            return chosen(value);
        }
        ValueFormat whole = ValueFormat.percentPoints().decimals(0);
        if (value > 0 && value < 0.5) {
            return "<" + whole.format(1, context.locale());
        }
        return value >= 99.5 && value < 100
                ? ">" + whole.format(99, context.locale())
                : whole.format((double) Math.round(value), context.locale());
    }

    private String chosen(double number) {
        return Labels.writer(format.orElseThrow(), 1, only -> number, context).apply(0);
    }

    /** Past 100% lie the separate sections, which the axis does not measure. */
    public String tick(double place) {
        return Math.abs(place) > 100 ? "" : percent(Math.abs(place));
    }
}
