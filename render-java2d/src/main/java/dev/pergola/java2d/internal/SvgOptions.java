package dev.pergola.java2d.internal;

/**
 * The renderer's settings that only SVG has.
 *
 * @param tooltips whether marks have them
 * @param idPrefix what every id starts with
 * @param gridsAsImages whether every grid of colours is an image, however coarse
 */
public record SvgOptions(boolean tooltips, String idPrefix, boolean gridsAsImages) {}
