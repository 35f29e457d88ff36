package dev.pergola.java2d.internal.svg;

import dev.pergola.scene.Datum;
import java.util.function.Function;

/**
 * The renderer's settings that only SVG has.
 *
 * @param tooltips whether marks have them
 * @param tooltipWriter what they say
 * @param idPrefix what every id starts with
 * @param gridsAsImages whether every grid of colours is an image, however coarse
 * @param millimeters whether the width and height are stated in millimetres
 */
public record SvgOptions(
        boolean tooltips,
        Function<Datum, String> tooltipWriter,
        String idPrefix,
        boolean gridsAsImages,
        boolean millimeters) {}
