package dev.pergola.scene;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.internal.Printable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A figure after layout: everything that will be painted, and everything that had to be left out.
 *
 * <pre>{@code
 * Scene scene = renderer.scene(chart);
 * scene.warnings().forEach(System.out::println);
 * scene.hit(new Point(320, 200)).ifPresent(hit -> System.out.println(hit.datum().text()));
 * }</pre>
 */
public final class Scene extends Chainable<Scene> {
    private final Size size;
    private final Color background;
    private final GroupNode root;
    private String title = "";
    private String description = "";
    private List<Warning> warnings = List.of();
    private Map<String, Rect> plotAreas = Map.of();
    private Map<String, List<PlotAxis>> plotAxes = Map.of();
    private List<Map.Entry<String, Rect>> legendEntries = List.of();

    private Scene(Size size, Color background, GroupNode root) {
        this.size = size;
        this.background = background;
        this.root = root;
    }

    /** Returns a scene of the given nodes. */
    public static Scene of(Size size, Color background, List<? extends Node> nodes) {
        return new Scene(size, background, GroupNode.of("scene", nodes));
    }

    /** Returns the size in pixels. */
    public Size size() {
        return size;
    }

    /** Returns the colour behind all nodes. */
    public Color background() {
        return background;
    }

    /** Returns the group that holds all nodes. */
    public GroupNode root() {
        return root;
    }

    /** Returns every line of text, in painting order. */
    public List<TextNode> texts() {
        return root.find(TextNode.class);
    }

    /** Returns the mark at or very near a point. */
    public Optional<Hit> hit(Point point) {
        return Hit.find(root, point);
    }

    /** Returns the name of the figure for screen readers; empty if it has none. */
    public String title() {
        return title;
    }

    /** Sets the name of the figure for screen readers. */
    public Scene title(String title) {
        return with(copy -> copy.title = Printable.line(title));
    }

    /** Returns what the figure shows, for screen readers. */
    public String description() {
        return description;
    }

    /** Sets what the figure shows, for screen readers. */
    public Scene description(String description) {
        return with(copy -> copy.description = Printable.line(description));
    }

    /** Returns what layout guessed, skipped or hid. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Sets what layout guessed, skipped or hid. */
    public Scene warnings(List<Warning> warnings) {
        return with(copy -> copy.warnings = List.copyOf(warnings));
    }

    /** Returns the area in which each chart draws its data, in painting order, by an id that is the same at any size. */
    public Map<String, Rect> plotAreas() {
        return plotAreas;
    }

    /** Sets the area in which each chart draws its data. */
    public Scene plotAreas(Map<String, Rect> plotAreas) {
        return with(copy -> copy.plotAreas = Collections.unmodifiableMap(new LinkedHashMap<>(plotAreas)));
    }

    /** Returns the axes of one of the {@link #plotAreas()}: x, y, and each further y with its own scale; empty if none. */
    public List<PlotAxis> plotAxes(String plotArea) {
        return plotAxes.getOrDefault(plotArea, List.of());
    }

    /** Sets the axes of each plot area. */
    public Scene plotAxes(Map<String, List<PlotAxis>> byPlotArea) {
        return with(copy -> copy.plotAxes = Map.copyOf(byPlotArea));
    }

    /** Returns each legend entry that stands for a series: the series' name, and the box round its icon and label. */
    public List<Map.Entry<String, Rect>> legendEntries() {
        return legendEntries;
    }

    /** Sets the legend entries that stand for series. */
    public Scene legendEntries(List<Map.Entry<String, Rect>> entries) {
        return with(copy -> copy.legendEntries = List.copyOf(entries));
    }
}
