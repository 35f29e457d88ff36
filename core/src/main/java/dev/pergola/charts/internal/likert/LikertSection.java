package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import java.util.stream.IntStream;

/** The four parts of a Likert chart, from left to right. */
public enum LikertSection {
    NEGATIVE,
    POSITIVE,
    NEUTRAL,
    NO_RESPONSE;

    /** A longer name of the middle level would make its section wider than its bars. */
    private static final int LONGEST_HEADING = 12;

    /** Returns the section's ranks in the order in which they are stacked, the mildest first. */
    public IntStream ranks() {
        return switch (this) {
            case NEGATIVE -> POSITIVE.ranks().map(rank -> -rank);
            case POSITIVE -> IntStream.rangeClosed(1, LikertScale.STRONGEST);
            case NEUTRAL -> IntStream.of(0);
            case NO_RESPONSE -> IntStream.of(LikertScale.NO_RESPONSE);
        };
    }

    int direction() {
        return this == NEGATIVE ? -1 : 1;
    }

    boolean startsAtDivider() {
        return this == NEGATIVE || this == POSITIVE;
    }

    String heading(LikertScale scale, LayoutContext context) {
        String middle = scale.name(0, context);
        return switch (this) {
            case NEGATIVE -> scale.negative();
            case POSITIVE -> scale.positive();
            case NEUTRAL ->
                middle.length() <= LONGEST_HEADING && Character.isLetter(middle.charAt(0))
                        ? middle
                        : context.word("likert.neutral");
            case NO_RESPONSE -> context.word("likert.no-response");
        };
    }
}
