package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Numbers;
import dev.pergola.label.Picture;
import dev.pergola.scene.Color;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.SeriesSetting;
import dev.pergola.style.internal.ThemeAccess;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a series looks, as edited in {@link SeriesChart#series} and {@link SeriesChart#allSeries}. Whatever is not set
 * stays as the palette and the chart type have it, and a setting that no mark of the chart
 * shows is reported as the advice {@code advice-option-unused}.
 *
 * <p>A filled shape, such as a bar, slice or tile, takes {@link #width} and dashes as its edge, and can be
 * {@link #hollow}. Where a series also has a line or markers, as in a radar chart, these settings are theirs.
 *
 * <pre>{@code
 * bars.series("Forecast", s -> s.hatch(Hatch.RISING).corners(3).label("Forecast, unaudited"));
 * }</pre>
 */
public final class SeriesStyle extends Chainable<SeriesStyle> {
    static final SeriesStyle UNSET = new SeriesStyle();

    // SeriesLook reads these directly; null is unset.
    @Nullable
    Color color;

    @Nullable
    Double opacity;

    @Nullable
    Double width;

    @Nullable
    UnaryOperator<Pen> dashes;

    @Nullable
    Marker marker;

    @Nullable
    Picture picture;

    @Nullable
    Double size;

    @Nullable
    Boolean hollow;

    @Nullable
    Pen stroke;

    @Nullable
    Double thickness;

    @Nullable
    Double corners;

    @Nullable
    Texture texture;

    @Nullable
    String label;

    private SeriesStyle() {}

    /** Sets the colour, in place of the palette's. */
    public SeriesStyle color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Sets the opacity, from 0 to 1. */
    public SeriesStyle opacity(double opacity) {
        return with(copy -> copy.opacity = Checks.fraction("opacity", opacity));
    }

    /** Sets the width in pixels of lines, or of the edge of filled shapes. */
    public SeriesStyle width(double pixels) {
        return with(copy -> copy.width = Checks.notNegative("width", pixels));
    }

    /** Draws lines, or the edge of filled shapes, in dashes. */
    public SeriesStyle dashed() {
        return with(copy -> copy.dashes = Pen::dashed);
    }

    /** Draws lines, or the edge of filled shapes, in dots. */
    public SeriesStyle dotted() {
        return with(copy -> copy.dashes = Pen::dotted);
    }

    /** Draws lines unbroken, even where the palette would dash them. */
    public SeriesStyle solid() {
        return dashPattern();
    }

    /** Sets the lengths in pixels of dashes and gaps in turn. */
    public SeriesStyle dashPattern(double... lengths) {
        double[] kept = Arrays.stream(lengths)
                .map(length -> Checks.positive("dash length", length))
                .toArray();
        return with(copy -> copy.dashes = pen -> pen.dashPattern(kept));
    }

    /** Does as {@link #dashPattern(double...)}, for a collection. */
    public SeriesStyle dashPattern(Collection<? extends Number> lengths) {
        return dashPattern(Numbers.toArray(lengths));
    }

    /** Sets the shape of points and of a waffle's symbols. A line gains a marker at each of its points, as with {@link #size} and {@link #hollow}. */
    public SeriesStyle marker(Marker marker) {
        return with(copy -> {
            copy.marker = Objects.requireNonNull(marker, "marker");
            copy.picture = null;
        });
    }

    /** Draws a picture at each point, 20 pixels across unless it or the series has a size. */
    public SeriesStyle marker(Picture picture) {
        return with(copy -> copy.picture = Objects.requireNonNull(picture, "picture"));
    }

    /** Sets the diameter of markers in pixels. */
    public SeriesStyle size(double pixels) {
        return with(copy -> copy.size = Checks.notNegative("size", pixels));
    }

    /** Draws only the edge of markers or, in a series that has none, of bars, areas, slices and tiles. */
    public SeriesStyle hollow() {
        return with(copy -> copy.hollow = true);
    }

    /** Draws a stroke of a colour and a width in pixels, as {@link #stroke(Pen)} does. */
    public SeriesStyle stroke(Color color, double pixels) {
        return stroke(Pen.of(color, pixels));
    }

    /**
     * Draws a pen round bars, bins, boxes, slices and markers, apart from their fill and from the series' line. With
     * {@link #hollow} it is all that is drawn of them. {@link Pen#NONE} takes away the usual rim of markers.
     */
    public SeriesStyle stroke(Pen pen) {
        return with(copy -> copy.stroke = Objects.requireNonNull(pen, "pen"));
    }

    /** Fills markers, bars and areas with plain colour: not hollow, hatched or graded. */
    public SeriesStyle filled() {
        return with(copy -> {
            copy.hollow = false;
            copy.texture = Texture.PLAIN;
        });
    }

    /** Sets the share of its slot that a bar or box takes, above 0 and up to 1. */
    public SeriesStyle thickness(double share) {
        return with(copy -> copy.thickness = Checks.fraction("thickness", Checks.positive("thickness", share)));
    }

    /** Rounds the corners of bars, with a radius in pixels. */
    public SeriesStyle corners(double radius) {
        return with(copy -> copy.corners = Checks.notNegative("radius", radius));
    }

    /** Fills bars and areas with their colour, fading towards the baseline. */
    public SeriesStyle gradient() {
        return with(copy -> copy.texture = Texture.FADING);
    }

    /** Fills bars and areas with a gradient, from the low values' end to the high values'. */
    public SeriesStyle gradient(Color low, Color high) {
        return with(copy -> copy.texture = new Texture(null, true, List.of(low, high)));
    }

    /** Draws a pattern over the colour of bars, areas and slices. */
    public SeriesStyle hatch(Hatch hatch) {
        return with(copy -> copy.texture = new Texture(Objects.requireNonNull(hatch, "hatch"), false, List.of()));
    }

    /** Sets what the legend calls the series, and lists it even if it is the only one. */
    public SeriesStyle label(String label) {
        return with(copy -> copy.label = Objects.requireNonNull(label, "label"));
    }

    /** Leaves the series out of the legend. */
    public SeriesStyle unlisted() {
        return label("");
    }

    /** Returns what a theme says of a chart's series; for an index of -1, of the name alone. Colours come by its palette. */
    static SeriesStyle of(Theme theme, int index, String name) {
        SeriesStyle style = UNSET;
        if (theme.hasSeriesDefaults()) {
            for (Map.Entry<SeriesSetting, Object> entry :
                    ThemeAccess.settings(theme, index, name).entrySet()) {
                style = style.set(entry.getKey(), entry.getValue());
            }
        }
        return style;
    }

    private SeriesStyle set(SeriesSetting setting, Object value) {
        return switch (setting) {
            case COLOR -> this;
            case OPACITY -> opacity((Double) value);
            case WIDTH -> width((Double) value);
            case LINE ->
                value == SeriesSetting.Line.DASHED ? dashed() : value == SeriesSetting.Line.DOTTED ? dotted() : solid();
            case MARKER -> marker((Marker) value);
            case SIZE -> size((Double) value);
            case FILL ->
                value instanceof Hatch hatch
                        ? filled().hatch(hatch)
                        : value == SeriesSetting.Inside.HOLLOW ? hollow() : filled();
            case STROKE -> stroke((Pen) value);
            case THICKNESS -> thickness((Double) value);
            case CORNERS -> corners((Double) value);
        };
    }

    /** Returns this style of a chart laid over a theme's, in which a hollow fill would hide the chart's hatch or gradient. */
    SeriesStyle over(SeriesStyle theme) {
        return theme.equals(UNSET) ? this : (texture == null ? theme : theme.filled()).then(this);
    }

    boolean isHollow() {
        return Boolean.TRUE.equals(hollow);
    }

    boolean isDashed() {
        return dashes != null && !dashes.apply(Pen.NONE).dashes().isEmpty();
    }

    /** Returns this style with whatever another sets laid over it. */
    SeriesStyle then(SeriesStyle over) {
        if (over.equals(UNSET)) {
            return this;
        }
        return with(copy -> {
            copy.color = over.color == null ? color : over.color;
            copy.opacity = over.opacity == null ? opacity : over.opacity;
            copy.width = over.width == null ? width : over.width;
            copy.dashes = over.dashes == null ? dashes : over.dashes;
            copy.marker = over.marker == null ? marker : over.marker;
            copy.picture = over.picture == null && over.marker == null ? picture : over.picture;
            copy.size = over.size == null ? size : over.size;
            copy.hollow = over.hollow == null ? hollow : over.hollow;
            copy.stroke = over.stroke == null ? stroke : over.stroke;
            copy.thickness = over.thickness == null ? thickness : over.thickness;
            copy.corners = over.corners == null ? corners : over.corners;
            copy.texture = over.texture == null ? texture : over.texture;
            copy.label = over.label == null ? label : over.label;
        });
    }
}
