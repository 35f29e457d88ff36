package dev.pergola.web.internal.svg;

import dev.pergola.Chainable;
import dev.pergola.scene.Datum;
import dev.pergola.scene.ShapeNode;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** How a scene is written. Only the methods here assign the fields. */
public final class SvgOptions extends Chainable<SvgOptions> {
    /** A grid with more runs of one colour than this would take megabytes as shapes. */
    private static final int MOST_RUNS = 120_000;

    final SvgResources resources;
    final String idPrefix;

    @Nullable
    Function<Datum, String> tooltips;

    @Nullable
    SvgShapes library;

    @Nullable
    ToIntFunction<ShapeNode> markNumbers;

    Colors colors = Colors.PLAIN;
    int mostRuns = MOST_RUNS;
    boolean millimeters;
    boolean tagsMarks;
    boolean tagsPoints;

    public SvgOptions(SvgResources resources, String idPrefix) {
        this.resources = resources;
        this.idPrefix = idPrefix;
    }

    /** Gives marks a title, unless the function is null. */
    public SvgOptions tooltips(@Nullable Function<Datum, String> writer) {
        return with(copy -> copy.tooltips = writer);
    }

    /** Leaves plain shapes to another library. */
    public SvgOptions shapesBy(SvgShapes other) {
        return with(copy -> copy.library = other);
    }

    /** Makes an image of each grid of colours that has more runs of one colour than this. */
    public SvgOptions imagesPast(int runs) {
        return with(copy -> copy.mostRuns = runs);
    }

    public SvgOptions inMillimeters() {
        return with(copy -> copy.millimeters = true);
    }

    /** Gives marks, series and legend entries attributes by which a script finds them. */
    public SvgOptions taggingMarks() {
        return with(copy -> copy.tagsMarks = true);
    }

    /**
     * Writes for a page that is read by a browser, at about its own size, and has Pergola's script.
     *
     * @param numbers gives the number by which the script knows a shape; negative if it does not
     */
    public SvgOptions forPage(Colors pageColors, ToIntFunction<ShapeNode> numbers) {
        return with(copy -> {
            copy.tagsMarks = true;
            copy.tagsPoints = true;
            copy.colors = pageColors;
            copy.markNumbers = numbers;
        });
    }

    /** Leaves out the unseen circles that stand for the points of short lines on a page. */
    public SvgOptions withoutPoints() {
        return with(copy -> copy.tagsPoints = false);
    }

    boolean isForPage() {
        return markNumbers != null;
    }
}
