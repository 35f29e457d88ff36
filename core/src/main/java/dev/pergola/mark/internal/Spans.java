package dev.pergola.mark.internal;

import dev.pergola.data.Values;

/**
 * Where some {@link Ranges} lie: each covers a stretch of x and runs between two values of y.
 *
 * @param places the middle of each stretch. The parts of a stack share one, and follow each other
 * @param width the length of a stretch, in the units of x
 * @param labelled whether the user asked for labels, for which a crowd has no room
 */
public record Spans(Values places, double width, Values from, Values to, boolean labelled) {}
