package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.label.Picture;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.mark.Mark;
import dev.pergola.plot.StyleUse.Setting;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Palette;
import dev.pergola.style.internal.ThemeAccess;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One series' colours, pens and markers, worked out from the palette, the user's styles and highlight, and what the
 * viewer has hidden. Only authors of chart types need it. A {@code usual} argument is the type's own choice, which
 * holds unless the user has made another. A setting that no mark asks for is reported as advice.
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

    private static final double PALE = 0.6;
    private static final double HOLLOW_EDGE = 1.5;
    private static final double WIDEST_ICON_EDGE = 2;
    private static final double PICTURE_RADIUS = 10;

    /** An edge on a solid fill is this much nearer the colour of text, or it would not show. */
    private static final double EDGE_SHADE = 0.55;

    static {
        LookAccess.install(new LookAccess.LookSecrets() {
            @Override
            public SeriesLook besides(SeriesLook look, Besides drawn) {
                return look.with(copy -> copy.besides = drawn);
            }

            @Override
            public Pen edge(SeriesLook look, double fillOpacity, Pen usual) {
                return look.edge(fillOpacity, usual);
            }

            @Override
            public Pen stroke(SeriesLook look, Pen usual) {
                return look.stroke(usual);
            }

            @Override
            public Icon withOwnMarker(SeriesLook look, Icon icon) {
                return look.forLegend().withOwnMarker(icon);
            }

            @Override
            public Pen dashed(SeriesLook look, Pen usual) {
                return look.dashed(usual);
            }

            @Override
            public SeriesLook valueColor(SeriesLook look, Color color) {
                return look.style.color != null ? look : look.with(copy -> copy.base = color);
            }

            @Override
            public boolean isHollow(SeriesLook look) {
                return look.isHollow();
            }

            @Override
            public @Nullable Marker ownMarker(SeriesLook look) {
                return look.read(Setting.MARKER).marker;
            }
        });
    }

    private final Shared shared;
    private final String name;
    private final int index;
    private String label;
    private SeriesStyle ofTheme;
    private SeriesStyle ofChart;

    /** The chart's style laid over the theme's. */
    private SeriesStyle style;

    private Color base;
    private boolean highlighted;
    private boolean faded;
    private Besides besides = Besides.NOTHING;
    private List<StyleUse.Reads> reads;

    /** What all the series of a chart have in common. */
    private record Shared(
            SeriesStyles styles,
            @Nullable StyleUse use,
            Palette palette,
            LayoutContext context,
            Set<String> chosenCategories,
            int count) {}

    private SeriesLook(Shared shared, String name, int index) {
        this.shared = shared;
        this.name = name;
        this.index = index;
        this.label = name;
        this.reads = shared.use == null ? List.of() : shared.use.of(name);
        this.ofTheme = SeriesStyle.of(shared.context.theme(), index, name);
        this.ofChart = shared.styles.all().then(shared.styles.own(name));
        this.style = ofChart.over(ofTheme);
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
        Shared shared = new Shared(
                styles,
                chart.styleUse(),
                context.theme().hasSeriesDefaults()
                        ? ThemeAccess.forSeries(context.theme(), names)
                        : context.theme().palette().forSeries(names),
                context,
                chosenCategories,
                names.size());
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
        SeriesStyle themed = SeriesStyle.of(shared.context.theme(), -1, category);
        // With several series, colour must go on telling them apart.
        Optional<Color> assigned =
                shared.count == 1 && style.color == null ? shared.palette.assigned(category) : Optional.empty();
        if (!shared.styles.byName().containsKey(category)
                && themed.equals(SeriesStyle.UNSET)
                && assigned.isEmpty()
                && shared.chosenCategories.isEmpty()) {
            return this;
        }
        return with(copy -> {
            copy.ofTheme = ofTheme.then(themed);
            copy.ofChart = ofChart.then(own);
            copy.style = copy.ofChart.over(copy.ofTheme);
            copy.reads = shared.use == null ? reads : shared.use.plus(reads, category);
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
        String own = read(Setting.LABEL).label;
        return own == null ? label : own;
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
        read(Setting.COLOR);
        return tint(base);
    }

    /** Returns the colour, for a mark that is usually translucent. */
    public Color color(double usualOpacity) {
        read(Setting.COLOR);
        return tint(base.opacity(base.opacity() * usualOpacity));
    }

    /** Returns another colour, such as one from a colour scale, with this series' opacity and fading. */
    public Color tint(Color color) {
        read(Setting.OPACITY);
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

    /**
     * Returns the pen of a line. A highlighted line is a little wider than usual, and a faded one narrower. The theme's
     * line width replaces the usual one, but widens no hairline of 1 or less, such as the edge of a box.
     */
    public Pen pen(double usualWidth) {
        read(Setting.WIDTH);
        double themed = ofTheme.width != null
                ? ofTheme.width
                : shared.context.theme().lineWidth().orElse(usualWidth);
        double usual = usualWidth > 1 ? themed : Math.min(usualWidth, themed);
        double width = ofChart.width != null
                ? ofChart.width
                : highlighted ? usual + 0.5 : faded ? Math.min(usual, 1.5) : usual;
        Pen pen = followsPalette() && (!highlighted || shared.palette.variesShapes())
                ? shared.palette.pen(index, width).color(color())
                : Pen.of(color(), width);
        return dashed(pen);
    }

    /** Returns the shape of points. */
    public Marker marker() {
        read(Setting.MARKER);
        return style.marker != null ? style.marker : followsPalette() ? shared.palette.marker(index) : Marker.CIRCLE;
    }

    /** Returns whether the user has styled the markers, so that a line should show them. */
    public boolean hasMarker() {
        return style.marker != null
                || style.picture != null
                || ofChart.size != null
                || ofChart.isHollow()
                || (ofChart.stroke != null && isStroked());
    }

    /** Returns whether the markers are a picture, which {@link XyPlot#add(SeriesLook, Mark)} puts in their place. */
    public boolean hasPicture() {
        return style.picture != null;
    }

    /** Returns the radius of markers in pixels. */
    public double radius(double usual) {
        read(Setting.SIZE);
        return style.size != null ? style.size / 2 : style.picture != null ? PICTURE_RADIUS : usual;
    }

    /** Returns the colour inside markers; transparent if they are hollow. */
    public Color markerFill(double usualOpacity) {
        return isHollow() ? Color.TRANSPARENT : color(usualOpacity);
    }

    /** Returns the pen round markers. */
    public Pen markerPen(Pen usual) {
        return stroke(isHollow() ? Pen.of(color(), HOLLOW_EDGE) : usual);
    }

    /** Returns the share of its slot that a bar takes. */
    public double thickness(double usual) {
        read(Setting.THICKNESS);
        return style.thickness == null ? usual : style.thickness;
    }

    /** Returns the radius of a bar's corners in pixels. */
    public double corners() {
        read(Setting.CORNERS);
        return style.corners == null ? 0 : style.corners;
    }

    /**
     * Returns what fills a shape with the series' colour, hatch or upright gradient. If the user asks for it hollow,
     * dashed or with a width, it also sets the shape's pen.
     */
    public UnaryOperator<ShapeNode> paint(double usualOpacity) {
        return paint(usualOpacity, false);
    }

    /** Does as {@link #paint(double)}; in a horizontal chart a gradient runs across. Paints that look alike are equal. */
    public UnaryOperator<ShapeNode> paint(double usualOpacity, boolean horizontal) {
        Pen edge = besides == Besides.NOTHING ? edge(usualOpacity, Pen.NONE) : Pen.NONE;
        return paint(usualOpacity, horizontal, edge);
    }

    private Texture.Paint paint(double usualOpacity, boolean horizontal, Pen edge) {
        if (besides != Besides.LINE_AND_MARKERS && isHollow()) {
            return new Texture.Paint(Texture.PLAIN, Color.TRANSPARENT, edge, horizontal);
        }
        read(Setting.HATCH);
        read(Setting.GRADIENT);
        Texture texture = style.texture != null
                ? style.texture
                : new Texture(followsPalette() ? shared.palette.hatch(index).orElse(null) : null, false, List.of());
        List<Color> ends = texture.ends().stream().map(this::tint).toList();
        return new Texture.Paint(
                new Texture(texture.hatch(), texture.graded(), ends), color(usualOpacity), edge, horizontal);
    }

    private Pen edge(double fillOpacity, Pen usual) {
        if (isStroked()) {
            return dashed(stroke(usual));
        }
        read(Setting.WIDTH);
        // The width and dashes that a theme gives a series are for its lines.
        Double width = ofChart.width;
        if (!isHollow() && width == null && !ofChart.isDashed()) {
            return usual;
        }
        boolean showsOnFill = style.isHollow() || color(fillOpacity).opacity() <= 0.5;
        Color shade = base.mix(shared.context.theme().textColor(), showsOnFill ? 0 : EDGE_SHADE);
        read(Setting.COLOR);
        // An opacity is meant for the fill, where there is one.
        Color color = style.isHollow() ? tint(shade) : tint(shade).opacity(1);
        return dashed(Pen.of(color, width == null ? HOLLOW_EDGE : width));
    }

    /** A stroke fades with its series, but keeps its own opacity. A hollow mark cannot do without an edge. */
    private Pen stroke(Pen usual) {
        Pen pen = read(Setting.STROKE).stroke;
        if (pen == null || (!pen.isVisible() && style.isHollow())) {
            return usual;
        }
        return faded ? pen.color(tint(pen.color()).opacity(pen.color().opacity())) : pen;
    }

    private boolean isStroked() {
        return style.stroke != null && style.stroke.isVisible();
    }

    private Pen dashed(Pen usual) {
        UnaryOperator<Pen> dashes = read(Setting.DASHES).dashes;
        return dashes == null ? usual : dashes.apply(usual);
    }

    /** Returns the legend's icon for bars, areas and slices. */
    public Icon swatchIcon(double usualOpacity) {
        SeriesLook look = forLegend();
        boolean edged =
                besides == Besides.NOTHING || (besides == Besides.LINE && (style.isHollow() || ofChart.isDashed()));
        // A pale fill is known by the line along it.
        Pen line = besides == Besides.LINE && usualOpacity <= PALE
                ? Pen.of(look.color().opacity(1), 1)
                : Pen.NONE;
        Pen edge = edged ? look.edge(usualOpacity, Pen.NONE) : line;
        Texture.Paint paint = look.paint(usualOpacity, false, edge.width(Math.min(edge.width(), WIDEST_ICON_EDGE)));
        Icon plain = Icon.swatch(look.color(usualOpacity));
        return paint.texture().isPlain() && !edge.isVisible() ? plain : plain.paint(paint);
    }

    /** Returns the legend's icon for a line. It has a marker if the type or the user asks for one. */
    public Icon lineIcon(double usualWidth, boolean withMarker) {
        SeriesLook look = forLegend();
        Pen pen = look.pen(usualWidth);
        return withMarker || hasMarker() ? look.withOwnMarker(Icon.line(pen, look.marker())) : Icon.line(pen);
    }

    /** Returns the legend's icon for points. */
    public Icon markerIcon() {
        SeriesLook look = forLegend();
        return look.withOwnMarker(Icon.marker(look.marker(), look.color()));
    }

    /** Returns a mark of this series with the user's picture, if there is one, in place of its markers. */
    Mark pictured(Mark mark) {
        if (style.picture == null) {
            return mark;
        }
        read(Setting.PICTURE);
        Picture picture = faded
                ? style.picture.opacity(1 - FADE)
                : style.opacity == null ? style.picture : style.picture.opacity(style.opacity);
        return frame -> mark.draw(frame instanceof LayerFrame own ? own.stamping(picture) : frame);
    }

    SeriesLegend.Entry entry(Icon icon) {
        return new SeriesLegend.Entry(
                LegendAccess.forSeries(icon, name),
                name,
                label(),
                style.label != null,
                forLegend().color(),
                style.color != null);
    }

    /** Shapes that only tell the palette's later rounds apart are needless in a colour of the user's. */
    private boolean followsPalette() {
        return style.color == null || shared.palette.variesShapes();
    }

    private Icon withOwnMarker(Icon icon) {
        if (style.picture != null || !isStroked()) {
            return style.picture != null ? icon.picture(style.picture) : style.isHollow() ? icon.hollow() : icon;
        }
        Pen edge = stroke(Pen.NONE);
        Color fill = style.isHollow() ? shared.context.theme().background() : color();
        return icon.paint(
                new Texture.Paint(Texture.PLAIN, fill, edge.width(Math.min(edge.width(), WIDEST_ICON_EDGE)), false));
    }

    private boolean isHollow() {
        return read(Setting.HOLLOW).isHollow();
    }

    /** Notes that a mark uses a setting, and returns the style that holds it. */
    private SeriesStyle read(Setting setting) {
        for (int i = 0; i < reads.size(); i++) {
            reads.get(i).add(setting);
        }
        return style;
    }

    /** A setting that shows in the legend alone has not been used. */
    private SeriesLook forLegend() {
        return reads.isEmpty() ? this : with(copy -> copy.reads = List.of());
    }
}
