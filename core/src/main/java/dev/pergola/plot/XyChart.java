package dev.pergola.plot;

import dev.pergola.axis.Axis;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Rezoning;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.label.Picture;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Side;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The base of chart types with two axes. It gives them four editable axes, annotations, references and overlays.
 *
 * <p>Axes are named for their side. Annotations and references go by the data instead: in a horizontal bar chart x is
 * still the category and y the value.
 *
 * <pre>{@code
 * protected XyPlot plot(LayoutContext context) {
 *     Column x = data().column("Week");
 *     Column y = data().column("Score");
 *     return XyPlot.of(Domain.of(x), Domain.of(y))
 *             .add(PointMark.of(Domain.places(x), Domain.places(y)).fill(context.theme().palette().color(0)));
 * }
 * }</pre>
 *
 * @param <C> the concrete type, which chained calls return
 */
public abstract class XyChart<C extends XyChart<C>> extends Chart<C> {
    private Map<Side, Axis> axes = Map.of();
    private List<Annotation> annotations = List.of();
    private List<Reference> references = List.of();
    private List<InnerAxis> innerAxes = List.of();
    private List<Overlay> overlays = List.of();
    private List<Sharing> sharings = List.of();
    private List<Inset> insets = List.of();
    private boolean equalScales;
    private boolean hasCommonAxis;
    private @Nullable Picture backdrop;
    private XyContext.@Nullable LayerPosition position;

    /**
     * A chart among the layers.
     *
     * @param axis the {@link ValueAxes number} of its value axis
     * @param settings those that came with the axis
     */
    record Overlay(XyChart<?> chart, int axis, Axis settings) {
        Overlay showing(XyChart<?> other) {
            return new Overlay(other, axis, settings);
        }

        Overlay on(int number) {
            return new Overlay(chart, number, settings);
        }
    }

    /** Starts a chart of a dataset. */
    protected XyChart(Dataset data) {
        super(data);
    }

    /** Edits the left axis. */
    public final C leftAxis(UnaryOperator<Axis> edit) {
        return editAxis(Side.LEFT, edit);
    }

    /** Edits the right axis, which is blank unless it is shown, mirrored, derived or given a scale. */
    public final C rightAxis(UnaryOperator<Axis> edit) {
        return editAxis(Side.RIGHT, edit);
    }

    /** Edits the bottom axis. */
    public final C bottomAxis(UnaryOperator<Axis> edit) {
        return editAxis(Side.BOTTOM, edit);
    }

    /** Edits the top axis, which on most charts is blank unless it is shown, mirrored, derived or given a scale. */
    public final C topAxis(UnaryOperator<Axis> edit) {
        return editAxis(Side.TOP, edit);
    }

    /** Adds an axis inside the plot. */
    public final C innerAxis(InnerAxis axis) {
        return editXy(copy -> copy.innerAxes = Lists.plus(innerAxes, axis));
    }

    /** Takes the scale of an axis that several charts share, and leaves the labels to it. */
    public final C commonAxis(CommonAxis axis) {
        XyChart<C> tied = sharing(axis.sharing());
        return tied.editXy(copy -> copy.hasCommonAxis = true);
    }

    /**
     * Makes one unit as long on x as on y, so that a circle is round and a heat map's cells are square. One axis reaches
     * further than it would; if both its ends are fixed, the plot narrows instead. The two must be spaced alike: both
     * linear numbers, both logarithmic, or both categories.
     */
    public final C equalScales() {
        return editXy(copy -> copy.equalScales = true);
    }

    /** Draws any figure inside the plot, two fifths as wide and as high, in the corner where it hides least. */
    public final C inset(Figure figure) {
        return inset(new Inset(figure, Inset.CORNERS, Inset.USUAL_SHARE, Inset.USUAL_SHARE));
    }

    /** Draws any figure at a place inside the plot, with shares of its width and height that are above 0 and at most 1. */
    public final C inset(Figure figure, Anchor place, double width, double height) {
        return inset(new Inset(figure, List.of(place), width, height));
    }

    private C inset(Inset inset) {
        return editXy(copy -> copy.insets = Lists.plus(insets, inset));
    }

    /** Covers the plot area with a picture, faintly, beneath the gridlines. */
    public final C backdrop(Picture picture) {
        return editXy(copy -> copy.backdrop = Objects.requireNonNull(picture, "picture"));
    }

    /** Adds a note at a place in the data. */
    public final C annotation(Annotation annotation) {
        return editXy(copy -> copy.annotations = Lists.plus(annotations, annotation));
    }

    /** Adds a reference line or area. */
    public final C reference(Reference reference) {
        return editXy(copy -> copy.references = Lists.plus(references, reference));
    }

    /**
     * Draws another chart on top of this one, on the same axes and in the next colours. Categories are joined by name,
     * and so are the groups of one column, which keep their colours.
     * It brings its marks, legend entries, annotations and references; titles and axis settings are this chart's.
     * Facets split it too if its data has their column.
     */
    public final C overlay(XyChart<?> other) {
        return overlay(new Overlay(Objects.requireNonNull(other, "other"), 0, Axis.create()));
    }

    /** Does as {@link #overlay}, but measures the other chart's y on the right axis, or the top one if horizontal. Further calls share that axis, with advice. */
    public final C overlayOnRight(XyChart<?> other) {
        return overlay(new Overlay(Objects.requireNonNull(other, "other"), 1, Axis.create()));
    }

    /**
     * Does as {@link #overlay}, but gives the other chart a value axis of its own: on the right if that is free, then
     * further right, and then further left. In a horizontal chart they are above and below.
     *
     * @throws IllegalArgumentException if that makes more than four value axes
     */
    public final C overlayOnNewAxis(XyChart<?> other) {
        return overlayOnNewAxis(other, UnaryOperator.identity());
    }

    /** Does as {@link #overlayOnNewAxis(XyChart)}, and edits the new axis. */
    public final C overlayOnNewAxis(XyChart<?> other, UnaryOperator<Axis> edit) {
        Axis settings = Checks.edited(Axis.create(), edit);
        AxisAccess.spec(settings).bracketColumns.forEach(data()::column);
        return overlay(new Overlay(Objects.requireNonNull(other, "other"), ValueAxes.FIRST_OUTER, settings));
    }

    /** Works out the domains and marks. It is called at each layout, and changes nothing. */
    protected abstract XyPlot plot(LayoutContext context);

    @Override
    protected final Body body(LayoutContext context) {
        return frame(context).body(context);
    }

    final XyFrame frame(LayoutContext context) {
        Layers layers = Layers.of(this, context);
        if (context.zone().isPresent() && !isFaceted()) {
            Set<String> local = layers.localTimesAmongInstants();
            if (!local.isEmpty()) {
                // Taken as UTC, they would be shown at another time than their own.
                ZoneId zone = Objects.requireNonNullElse(
                        XyContext.of(this, layers.base().plot().horizontal).spec(true).zone,
                        context.zone().get());
                layers = Layers.of(editData(rows -> Rezoning.asInstants(rows, local, zone)), context);
            }
        }
        return new XyFrame(layers, sharings);
    }

    @Override
    final XyChart<C> notingStyles(List<StyleUse> uses) {
        XyChart<C> own = (XyChart<C>) super.notingStyles(uses);
        int before = uses.size();
        List<Overlay> noting = new ArrayList<>();
        for (Overlay overlay : overlays) {
            noting.add(overlay.showing(overlay.chart.notingStyles(uses)));
        }
        if (uses.size() == before) {
            return own;
        }
        XyChart<C> copied = own.forLayout();
        return copied.editXy(copy -> copy.overlays = noting);
    }

    @Override
    final XyChart<C> editData(UnaryOperator<Dataset> change) {
        List<Overlay> changed = overlays.stream()
                .map(overlay -> overlay.showing(overlay.chart.editData(change)))
                .toList();
        return ((XyChart<C>) super.editData(change)).editXy(copy -> copy.overlays = changed);
    }

    final C sharing(Sharing sharing) {
        return editXy(copy -> copy.sharings = Lists.plus(sharings, sharing));
    }

    /** Returns what gives this chart for the rows of a facet. An overlay whose data lacks the column shows in every facet. */
    final Function<Group, XyChart<?>> panels(String column, LayoutContext context) {
        List<Function<String, XyChart<?>>> parts = overlays.stream()
                .map(overlay -> overlay.chart.panelsByName(column, context))
                .toList();
        XyChart<C> settled = settled();
        return group -> {
            List<Overlay> split = IntStream.range(0, parts.size())
                    .mapToObj(i -> overlays.get(i).showing(parts.get(i).apply(group.name())))
                    .toList();
            XyChart<C> restricted = settled.restrictedTo(group);
            return restricted.editXy(copy -> copy.overlays = split);
        };
    }

    private Function<String, XyChart<?>> panelsByName(String column, LayoutContext context) {
        if (!data().hasColumn(column)) {
            return name -> this;
        }
        Map<String, Group> byName = new HashMap<>();
        facetGroups(column, context).forEach(group -> byName.put(group.name(), group));
        Function<Group, XyChart<?>> panels = panels(column, context);
        return name -> panels.apply(byName.getOrDefault(name, Group.empty(name)));
    }

    /** Returns this chart and its overlays, and theirs, from the bottom up. */
    final List<Overlay> layers() {
        List<Overlay> all = new ArrayList<>(List.of(new Overlay(this, 0, Axis.create())));
        for (Overlay overlay : overlays) {
            Overlay placed = overlay.axis < ValueAxes.FIRST_OUTER ? overlay : overlay.on(ValueAxes.next(all));
            int before = Math.max(ValueAxes.next(all), placed.axis + 1) - ValueAxes.FIRST_OUTER;
            for (Overlay layer : overlay.chart.layers()) {
                Overlay measured = layer.axis == 0 ? placed : layer.axis == 1 ? layer : layer.on(layer.axis + before);
                all.add(measured.showing(isFaceted() ? layer.chart.facetedAs(this) : layer.chart));
            }
        }
        return all;
    }

    /** Returns how often {@link #overlayOnRight} was called, on this chart and its overlays. */
    final int overlaysOnRight() {
        int count = 0;
        for (Overlay overlay : overlays) {
            count += (overlay.axis == 1 ? 1 : 0) + overlay.chart.overlaysOnRight();
        }
        return count;
    }

    final XyContext.LayerPosition position() {
        return position == null ? XyContext.LayerPosition.base(layers()) : position;
    }

    final XyPlot plotAt(XyContext.LayerPosition place, LayoutContext context) {
        XyChart<C> working = localised(context);
        XyChart<C> positioned = working.editXy(copy -> copy.position = place);
        AxisWording wording = new AxisWording(positioned, context);
        XyChart<C> worded = positioned.worded(wording);
        XyPlot plot = worded.plot(themed(context));
        wording.follow(plot);
        return plot;
    }

    final Optional<Picture> backdropPicture() {
        return Optional.ofNullable(backdrop);
    }

    final List<Sharing> sharings() {
        return sharings;
    }

    final Axis axis(Side side) {
        return axes.getOrDefault(side, Axis.create());
    }

    final List<Annotation> annotations() {
        return annotations;
    }

    final List<Reference> references() {
        return references;
    }

    final List<InnerAxis> innerAxes() {
        return innerAxes;
    }

    final List<Inset> insets() {
        return insets;
    }

    final boolean hasEqualScales() {
        return equalScales;
    }

    final boolean hasCommonAxis() {
        return hasCommonAxis;
    }

    /** Returns the calls that have been made which need two straight axes. */
    final List<String> axisCalls() {
        List<String> calls = new ArrayList<>();
        for (Side side : Side.values()) {
            if (axes.containsKey(side)) {
                calls.add(side.name().toLowerCase(Locale.ROOT) + "Axis");
            }
        }
        new TreeMap<>(Map.of(
                        "annotation",
                        !annotations.isEmpty(),
                        "reference",
                        !references.isEmpty(),
                        "innerAxis",
                        !innerAxes.isEmpty(),
                        "commonAxis",
                        hasCommonAxis,
                        "equalScales",
                        equalScales,
                        "inset",
                        !insets.isEmpty(),
                        "backdrop",
                        backdrop != null,
                        "overlayOnRight or overlayOnNewAxis",
                        overlays.stream().anyMatch(overlay -> overlay.axis > 0)))
                .forEach((call, made) -> {
                    if (made) {
                        calls.add(call);
                    }
                });
        return calls;
    }

    private C overlay(Overlay overlay) {
        C overlaid = editXy(copy -> copy.overlays = Lists.plus(overlays, overlay));
        ValueAxes.requireFew(overlaid.layers());
        return overlaid;
    }

    final C editAxis(Side side, UnaryOperator<Axis> edit) {
        Map<Side, Axis> changed = new HashMap<>(axes);
        Axis axis = Checks.edited(axis(side), edit);
        AxisAccess.spec(axis).bracketColumns.forEach(data()::column);
        changed.put(side, axis);
        return editXy(copy -> copy.axes = Map.copyOf(changed));
    }

    private C editXy(Consumer<XyChart<C>> change) {
        return with(change);
    }
}
