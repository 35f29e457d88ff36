package dev.pergola.report.internal.chart;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.NodeBounds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The nodes of one chart, sorted into the parts that a native chart has. Any other node is refused. */
final class ChartParts {
    /** How far, in pixels, a mark may be from where a native chart would put it. Edges are snapped to pixels. */
    static final double NEAR = 1.6;

    final LayoutContext context;
    final NumberCodes numbers;
    final Rect area;
    final List<PlotAxis> axes;
    final List<InSeries> marks = new ArrayList<>();
    final List<InSeries> labels = new ArrayList<>();
    final List<ShapeNode> gridlines = new ArrayList<>();
    final List<ShapeNode> rules = new ArrayList<>();
    final Map<String, GroupNode> axisGroups = new HashMap<>();

    /** What the legend calls each series, in its order. */
    final Map<String, String> listed = new LinkedHashMap<>();

    private final List<TextNode> title = new ArrayList<>();
    private final List<TextNode> notes = new ArrayList<>();
    private Color ground = Color.TRANSPARENT;
    private NativeChart.@Nullable Key legend;

    /** A shape, text or run of markers, and the name of the series that it is drawn for. */
    record InSeries(String series, Node node) {}

    ChartParts(Scene scene, LayoutContext context) {
        this.context = context;
        numbers = new NumberCodes(context.locale());
        NotNative.unless(scene.plotAreas().size() == 1, "more or less than one plot");
        var plot = scene.plotAreas().entrySet().iterator().next();
        area = plot.getValue();
        axes = scene.plotAxes(plot.getKey());
        scene.root().children().forEach(this::sort);
        NotNative.unless(!marks.isEmpty(), "a plot with no marks");
    }

    private void sort(Node node) {
        if (!(node instanceof GroupNode group)) {
            throw new NotNative("its pictures or decorations");
        }
        Role role = group.role();
        if (group.children().isEmpty()) {
            return;
        } else if (role == Role.FIGURE || role == Role.PLOT) {
            group.children().forEach(this::sort);
        } else if (role == Role.HEADING || role == Role.PARAGRAPH) {
            (role == Role.HEADING ? title : notes).addAll(texts(group, "the ground or border of a title"));
        } else if (role == Role.AXIS) {
            axisGroups.put(group.name(), group);
        } else if (role == Role.LEGEND) {
            legend(group);
        } else if (group.name().equals("marks") || group.name().equals("labels")) {
            collect(group, "", group.name().equals("marks") ? marks : labels);
        } else if (role == Role.DECORATION
                && (group.name().isEmpty() || group.name().equals("gridlines"))) {
            group.children().forEach(child -> decoration(child, group.name().isEmpty() ? rules : gridlines));
        } else {
            throw new NotNative("its "
                    + (group.name().isEmpty()
                            ? "insets or decorations"
                            : group.name().replace('-', ' ')));
        }
    }

    private void decoration(Node node, List<ShapeNode> lines) {
        if (node instanceof ShapeNode shape && isStroke(shape)) {
            lines.add(shape);
        } else if (node instanceof ShapeNode shape
                && shape.paint().isEmpty()
                && area.grow(0.1).contains(shape.outline().bounds())
                && shape.outline().bounds().grow(0.1).contains(area)) {
            ground = shape.fill();
        } else {
            throw new NotNative("its pictures or decorations");
        }
    }

    private static void collect(Node node, String series, List<InSeries> found) {
        if (node instanceof GroupNode group) {
            NotNative.unless(group.layer().orElse(0) == 0, "an overlay");
            group.children()
                    .forEach(child -> collect(child, group.role() == Role.SERIES ? group.series() : series, found));
        } else {
            NotNative.unless(
                    !(node instanceof ShapeNode shape && shape.paint().isPresent()), "hatches, gradients or pictures");
            found.add(new InSeries(series, node));
        }
    }

    private void legend(GroupNode group) {
        NotNative.unless(legend == null, "a second legend");
        List<Node> entries = new ArrayList<>();
        for (Node child : group.children()) {
            if (child instanceof TextNode header) {
                notes.add(header);
            } else if (child instanceof GroupNode entry
                    && entry.role() == Role.LEGEND_ENTRY
                    && !entry.series().isEmpty()) {
                entries.add(entry);
                listed.put(
                        entry.series(),
                        entry.find(TextNode.class).stream().map(TextNode::text).collect(Collectors.joining(" ")));
            } else {
                throw new NotNative("a legend that is more than a list of series");
            }
        }
        List<TextNode> names = GroupNode.of("", entries).find(TextNode.class);
        NotNative.unless(!names.isEmpty(), "a legend without names");
        legend = new NativeChart.Key(NodeBounds.of(entries).orElseThrow(), names.get(0));
    }

    /** Refuses a legend that does not list just these series. */
    void requireListed(Collection<String> series) {
        NotNative.unless(
                listed.isEmpty() || listed.keySet().equals(Set.copyOf(series)),
                "a legend that does not list just its series");
    }

    /** Returns what a series is called. A name that the legend had to shorten is given whole. */
    String name(String series, Datum datum) {
        String shown = listed.getOrDefault(series, "");
        return shown.isEmpty() || shown.endsWith("…") ? datum.seriesLabel() : shown;
    }

    void note(TextNode text) {
        notes.add(text);
    }

    NativeChart.Surroundings around(Rect plot) {
        return new NativeChart.Surroundings(plot, ground, title, notes, legend);
    }

    static List<TextNode> texts(GroupNode group, String other) {
        NotNative.unless(
                group.find(ShapeNode.class).isEmpty()
                        && group.find(MarkersNode.class).isEmpty(),
                other);
        List<TextNode> texts = group.find(TextNode.class);
        NotNative.unless(texts.stream().allMatch(text -> text.link().isEmpty()), "the links in its text");
        return texts;
    }

    static boolean isStroke(ShapeNode shape) {
        return !shape.fill().isVisible() && shape.paint().isEmpty();
    }

    static Datum unlinked(Datum datum) {
        NotNative.unless(!Links.areSet(datum), "the links of its marks");
        NotNative.unless(Double.isFinite(datum.x()) && Double.isFinite(datum.y()), "marks that have no value");
        return datum;
    }

    static Point center(Rect box) {
        return new Point(box.centerX(), box.centerY());
    }
}
