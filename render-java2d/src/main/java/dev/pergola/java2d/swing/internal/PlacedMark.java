package dev.pergola.java2d.swing.internal;

import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A mark of one scene that stands for data.
 *
 * @param datum the data behind it
 * @param outline its edge
 * @param plotArea the id of the chart it is in, if that chart has a plot area
 * @param index its place among the scene's {@link PlacedMarks}, if that is known
 */
public record PlacedMark(Datum datum, Outline outline, Optional<String> plotArea, OptionalInt index) {
    private static final double SMALL = 12;

    /** Returns whether the other mark shows the same data in the same chart, in this scene or another. */
    public boolean isSameAs(PlacedMark other) {
        return datum.equals(other.datum)
                && datum.series().equals(other.datum.series())
                && plotArea.equals(other.plotArea);
    }

    /** Returns whether a ring on the mark's edge would hide it. */
    boolean isSmall() {
        return Math.max(outline.bounds().width(), outline.bounds().height()) < SMALL;
    }
}
