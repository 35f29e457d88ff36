package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import dev.pergola.style.ValueFormat;

/** Writes a number of respondents: as a whole percentage of their group, or as it is. */
public record LikertNumbers(boolean counts, LayoutContext context) {
    String label(LikertTally tally, double count) {
        return counts ? ValueFormat.number().full().format(count, context.locale()) : percent(tally.percent(count));
    }

    /** Rounding must not turn somebody into nobody, or nearly everybody into all. */
    public String percent(double value) {
        ValueFormat whole = ValueFormat.percentPoints().decimals(0);
        if (value > 0 && value < 0.5) {
            return "<" + whole.format(1, context.locale());
        }
        return value >= 99.5 && value < 100
                ? ">" + whole.format(99, context.locale())
                : whole.format((double) Math.round(value), context.locale());
    }

    /** Past 100% lie the separate sections, which the axis does not measure. */
    public String tick(double place) {
        return Math.abs(place) > 100 ? "" : percent(Math.abs(place));
    }

    String tooltip(LikertTally tally, int rank, LikertScale scale) {
        double count = tally.count(rank);
        String group = tally.group().label();
        return tally.question() + (group.isEmpty() ? "" : ", " + group) + "\n"
                + context.word(
                        "likert.tip", scale.name(rank, context), percent(tally.percent(count)), count, tally.total());
    }
}
