package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.label.Picture;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.mark.Mark;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Palette;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One series' colours, pens and markers, worked out from the palette, the user's styles and highlight, and what the
 * viewer has hidden. Only authors of chart types need it. A {@code usual} argument is the type's own choice, which
 * holds unless the user has made another.
 *
 * <pre>{@code
 * for (SeriesLook look : SeriesLook.of(this, names, context)) {
 *     plot.series(look, look.lineIcon(2, false)).add(look, LineMark.of(x, ys.get(look.index()), look.pen(2)));
 * }
 * }</pre>
 */
public final class SeriesLook extends Chainable<SeriesLook> {
    private static final double FADE = 0.68;
    /** A faded mark keeps at least this contrast to the ground. */
    private static final double FAINTEST = 1.45;

    private static final double HOLLOW_EDGE = 1.5;
    private static final double PICTURE_RADIUS = 10;

    private final Shared shared;
    private final String name;
    private final int index;
    private String label;
    private SeriesStyle style;
    private Color base;
    private boolean highlighted;
    private boolean faded;

    /** What all the series of a chart have in common. */
    private record Shared(
            SeriesStyles styles, Palette palette, LayoutContext context, Set<String> chosenCategories, int count) {}

    private SeriesLook(Shared shared, String name, int index) {
        this.shared = shared;
        this.name = name;
        this.index = index;
        this.label = name;
        this.style = shared.styles.all().then(shared.styles.own(name));
        this.base = style.color == null ? shared.palette.color(index) : style.color;
        List<String> chosen = shared.styles.highlighted();
        boolean anySeriesChosen = !shared.chosenCategories.containsAll(chosen);
        this.highlighted = anySeriesChosen && chosen.contains(name);
        this.faded = anySeriesChosen && !highlighted;
    }

    /**
     * Returns a look for each of a chart's series, in order.
     *
     * @throws IllegalArgumentException if the user has styled or highlighted a name that is not among them
     */
    public static List<SeriesLook> of(Chart<?> chart, List<String> names, LayoutContext context) {
        return of(chart, names, List.of(), context);
    }

    /** Does as {@link #of(Chart, List, LayoutContext)}, for a chart whose {@link #category categories} can be styled too. */
    public static List<SeriesLook> of(
            Chart<?> chart, List<String> names, List<String> categories, LayoutContext context) {
        SeriesStyles styles = chart.seriesStyles();
        // A facet, or a feed that has only just started, may lack a series that the whole has.
        if (chart.hasAllRows() && chart.data().rowCount() > 0) {
            styles.requireAmong(names, categories);
        }
        Set<String> chosenCategories = new HashSet<>();
        for (String name : styles.highlighted()) {
            if (categories.contains(name) || !names.contains(name)) {
                chosenCategories.add(name);
            }
        }
        Shared shared =
                new Shared(styles, context.theme().palette().forSeries(names), context, chosenCategories, names.size());
        List<SeriesLook> looks = new ArrayList<>();
        for (String name : names) {
            looks.add(new SeriesLook(shared, name, looks.size()));
        }
        return List.copyOf(looks);
    }

    /** Returns the looks that are not hidden, with the highlighted ones last. */
    public static List<SeriesLook> inPaintOrder(List<SeriesLook> looks) {
        return looks.stream()
                .filter(look -> !look.isHidden())
                .sorted(Comparator.comparing(SeriesLook::isHighlighted))
                .toList();
    }

    /** Returns the legend of a chart without axes. */
    public static Legend legend(List<SeriesLook> looks, Function<SeriesLook, Icon> icons) {
        return looks.isEmpty()
                ? Legend.create()
                : SeriesLegend.of(
                        looks.stream()
                                .map(look -> look.entry(icons.apply(look)))
                                .toList(),
                        looks.get(0).shared.context);
    }

    /** Returns the look of this series' mark in one category, which may be styled, highlighted or assigned a colour. */
    public SeriesLook category(String category) {
        SeriesStyle own = shared.styles.own(category);
        // With several series, colour must go on telling them apart.
        Optional<Color> assigned =
                shared.count == 1 && style.color == null ? shared.palette.assigned(category) : Optional.empty();
        if (!shared.styles.byName().containsKey(category) && assigned.isEmpty() && shared.chosenCategories.isEmpty()) {
            return this;
        }
        return with(copy -> {
            copy.style = style.then(own);
            copy.base = own.color == null ? assigned.orElse(base) : own.color;
            if (!shared.chosenCategories.isEmpty()) {
                copy.highlighted = highlighted || shared.chosenCategories.contains(category);
                copy.faded = !copy.highlighted;
            }
        });
    }

    /** Returns this look with the colour that the type gives the series in place of the palette's, as to falling prices. */
    public SeriesLook usualColor(Color usual) {
        return style.color != null || shared.palette.assigned(name).isPresent()
                ? this
                : with(copy -> copy.base = usual);
    }

    /** Returns this look with the label that it has unless the user names it, such as a {@link Group#label()}. */
    public SeriesLook usualLabel(String usual) {
        return with(copy -> copy.label = Objects.requireNonNull(usual, "usual"));
    }

    /** Returns the name by which the series is styled. */
    public String name() {
        return name;
    }

    /** Returns what readers see the series called; empty if it is unlisted. */
    public String label() {
        return style.label == null ? label : style.label;
    }

    /** Returns the series' place among those of its chart. */
    public int index() {
        return index;
    }

    /** Returns whether the viewer has hidden the series. It then takes no part in stacks and ranges. */
    public boolean isHidden() {
        return shared.context.hiddenSeries().contains(name);
    }

    /** Returns whether the series is highlighted. */
    public boolean isHighlighted() {
        return highlighted;
    }

    /** Returns whether others are highlighted, and this series is not. */
    public boolean isFaded() {
        return faded;
    }

    /** Returns the colour. */
    public Color color() {
        return tint(base);
    }

    /** Returns the colour, for a mark that is usually translucent. */
    public Color color(double usualOpacity) {
        return tint(base.opacity(base.opacity() * usualOpacity));
    }

    /** Returns another colour, such as one from a colour scale, with this series' opacity and fading. */
    public Color tint(Color color) {
        double opacity = style.opacity == null ? color.opacity() : style.opacity;
        if (!faded) {
            return color.opacity(opacity);
        }
        Color ground = shared.context.theme().backgroundSeen();
        double share = FADE;
        while (share > 0.1 && color.mix(ground, share).contrast(ground) < FAINTEST) {
            share -= 0.04;
        }
        return color.mix(ground, share).opacity(opacity);
    }

    /** Returns the pen of a line. A highlighted line is a little wider than usual, and a faded one narrower. */
    public Pen pen(double usualWidth) {
        double width = style.width != null
                ? style.width
                : highlighted ? usualWidth + 0.5 : faded ? Math.min(usualWidth, 1.5) : usualWidth;
        Pen pen = followsPalette() && (!highlighted || shared.palette.variesShapes())
                ? shared.palette.pen(index, width).color(color())
                : Pen.of(color(), width);
        return style.dashes == null ? pen : style.dashes.apply(pen);
    }

    /** Returns the shape of points. */
    public Marker marker() {
        return style.marker != null ? style.marker : followsPalette() ? shared.palette.marker(index) : Marker.CIRCLE;
    }

    /** Returns whether the user has styled the markers, so that a line should show them. */
    public boolean hasMarker() {
        return style.marker != null || style.picture != null || style.size != null || isHollow();
    }

    /** Returns whether the markers are a picture, which {@link XyPlot#add(SeriesLook, Mark)} puts in their place. */
    public boolean hasPicture() {
        return style.picture != null;
    }

    /** Returns the radius of markers in pixels. */
    public double radius(double usual) {
        return style.size != null ? style.size / 2 : style.picture != null ? PICTURE_RADIUS : usual;
    }

    /** Returns the colour inside markers; transparent if they are hollow. */
    public Color markerFill(double usualOpacity) {
        return isHollow() ? Color.TRANSPARENT : color(usualOpacity);
    }

    /** Returns the pen round markers. */
    public Pen markerPen(Pen usual) {
        return isHollow() ? Pen.of(color(), HOLLOW_EDGE) : usual;
    }

    /** Returns the share of its slot that a bar takes. */
    public double thickness(double usual) {
        return style.thickness == null ? usual : style.thickness;
    }

    /** Returns the radius of a bar's corners in pixels. */
    public double corners() {
        return style.corners == null ? 0 : style.corners;
    }

    /** Returns what fills a shape with the series' colour, hatch or upright gradient. */
    public UnaryOperator<ShapeNode> paint(double usualOpacity) {
        return paint(usualOpacity, false);
    }

    /** Does as {@link #paint(double)}; in a horizontal chart a gradient runs across. Paints that look alike are equal. */
    public UnaryOperator<ShapeNode> paint(double usualOpacity, boolean horizontal) {
        Texture texture = style.texture != null
                ? style.texture
                : new Texture(followsPalette() ? shared.palette.hatch(index).orElse(null) : null, false, List.of());
        List<Color> ends = texture.ends().stream().map(this::tint).toList();
        return new Texture.Paint(new Texture(texture.hatch(), texture.graded(), ends), color(usualOpacity), horizontal);
    }

    /** Returns the legend's icon for bars, areas and slices. */
    public Icon swatchIcon(double usualOpacity) {
        Icon plain = Icon.swatch(color(usualOpacity));
        UnaryOperator<ShapeNode> paint = paint(usualOpacity);
        return ((Texture.Paint) paint).texture().isPlain() ? plain : plain.paint(paint);
    }

    /** Returns the legend's icon for a line. It has a marker if the type or the user asks for one. */
    public Icon lineIcon(double usualWidth, boolean withMarker) {
        Pen pen = pen(usualWidth);
        return withMarker || hasMarker() ? withOwnMarker(Icon.line(pen, marker())) : Icon.line(pen);
    }

    /** Returns the legend's icon for points. */
    public Icon markerIcon() {
        return withOwnMarker(Icon.marker(marker(), color()));
    }

    /** Returns a mark of this series with the user's picture, if there is one, in place of its markers. */
    Mark pictured(Mark mark) {
        if (style.picture == null) {
            return mark;
        }
        Picture picture = faded
                ? style.picture.opacity(1 - FADE)
                : style.opacity == null ? style.picture : style.picture.opacity(style.opacity);
        return frame -> mark.draw(frame instanceof LayerFrame own ? own.stamping(picture) : frame);
    }

    SeriesLegend.Entry entry(Icon icon) {
        return new SeriesLegend.Entry(
                LegendAccess.forSeries(icon, name), name, label(), style.label != null, color(), style.color != null);
    }

    /** Shapes that only tell the palette's later rounds apart are needless in a colour of the user's. */
    private boolean followsPalette() {
        return style.color == null || shared.palette.variesShapes();
    }

    private Icon withOwnMarker(Icon icon) {
        return style.picture != null ? icon.picture(style.picture) : isHollow() ? icon.hollow() : icon;
    }

    private boolean isHollow() {
        return Boolean.TRUE.equals(style.hollow);
    }
}
