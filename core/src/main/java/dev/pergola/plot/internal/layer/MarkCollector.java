package dev.pergola.plot.internal.layer;

import dev.pergola.layout.Drawing;
import dev.pergola.layout.internal.Roles;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.mark.internal.TaggingFrame.Kind;
import dev.pergola.plot.internal.DroppedLabels;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.plot.internal.layer.DrawnMark.Item;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.SeriesGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the marks and labels of all the layers of one plot, and keeps the labels apart. */
public final class MarkCollector {
    private final Drawing drawing;
    private final FrameLayout layout;
    private final LabelPlacer placer;
    private final boolean cropped;
    private final List<DrawnMark> drawn = new ArrayList<>();
    private final SeriesGroups labels = new SeriesGroups();
    private final DroppedLabels dropped = new DroppedLabels();
    private final Consumer<MarkCollector> allMarks;
    private @Nullable Coverage coverage;
    private int layer;
    private String series = "";

    /** Starts an empty collector, on which {@code allMarks} will draw. */
    public MarkCollector(Drawing drawing, FrameLayout layout, Consumer<MarkCollector> allMarks) {
        this.allMarks = allMarks;
        this.drawing = drawing;
        this.layout = layout;
        this.placer = LabelPlacer.within(layout.plot());
        this.cropped =
                layout.axes().stream().anyMatch(axis -> axis.axis().spec().setsScale());
    }

    public Drawing drawing() {
        return drawing;
    }

    public FrameLayout layout() {
        return layout;
    }

    public LabelPlacer placer() {
        return placer;
    }

    /** Says that the nodes which follow are those of one mark, of a layer and a series. */
    public void startMark(int layer, String series) {
        drawn.add(new DrawnMark(layer));
        this.layer = layer;
        this.series = series;
    }

    /** Says which series the present mark draws next. */
    public void startSeries(String series) {
        this.series = series;
    }

    /** Adds a node of the present mark. Markers are not clipped, as those beyond the axes have been left out already. */
    public void add(Node node, Kind kind) {
        if (!(node instanceof MarkersNode markers)) {
            append(new Item(node, SeriesGroups.seriesOf(node, series), kind, cropped));
        } else if (SceneAccess.line(markers).isPresent() && !series.isEmpty()) {
            // A line is of one series, so there is no need to make a datum to find it.
            append(new Item(node, series, kind, false));
        } else if (markers.count() > 0 || SceneAccess.line(markers).isPresent()) {
            append(new Item(node, SeriesGroups.seriesOf(node, series), kind, false));
        }
    }

    /** Adds a node in place of some markers, such as a picture on each. */
    public void addUnclipped(Node node, MarkersNode replaced) {
        append(new Item(node, SeriesGroups.seriesOf(replaced, series), Kind.OTHER, false));
    }

    private void append(Item item) {
        if (drawn.isEmpty()) {
            startMark(0, "");
        }
        drawn.get(drawn.size() - 1).items().add(item);
    }

    /** Returns where the marks will lie. Notes take their room before the marks' labels, so this draws them on trial. */
    public Coverage coverage() {
        if (coverage == null) {
            MarkCollector trial = new MarkCollector(drawing.unreported(), layout, allMarks);
            allMarks.accept(trial);
            coverage = Coverage.of(trial.nodes(trial.drawn), layout.plot());
        }
        return coverage;
    }

    public void addOnTop(Node node) {
        if (!(node instanceof TextNode text && text.text().isBlank())) {
            labels.add(layer, SeriesGroups.seriesOf(node, series), node);
        }
    }

    public Optional<TextNode> label(List<TextNode> placings) {
        Optional<TextNode> placed = dropped.place(placings, placer);
        if (placed.isPresent()) {
            addOnTop(placed.get());
        }
        return placed;
    }

    public void drawMarks() {
        Roles.addUnlessEmpty(drawing, GroupNode.of("marks", nodes(Occlusion.resolve(drawn, drawing))));
    }

    public void drawLabels() {
        Roles.addUnlessEmpty(drawing, GroupNode.of("labels", labels.take()));
        dropped.report(drawing, "");
    }

    /** Returns the marks in groups for their layers and series, with one clip round each run that needs it. */
    private List<Node> nodes(List<DrawnMark> inOrder) {
        List<Node> nodes = new ArrayList<>();
        SeriesGroups run = new SeriesGroups();
        boolean clipped = false;
        for (DrawnMark mark : inOrder) {
            for (Item item : mark.items()) {
                if (item.clipped() != clipped) {
                    endRun(run, clipped, nodes);
                    clipped = item.clipped();
                }
                if (!(item.node() instanceof TextNode text && text.text().isBlank())) {
                    run.add(mark.layer(), item.series(), item.node());
                }
            }
        }
        endRun(run, clipped, nodes);
        return nodes;
    }

    private void endRun(SeriesGroups run, boolean clipped, List<Node> nodes) {
        if (clipped) {
            // A pixel more keeps a line that runs along the edge whole.
            nodes.add(GroupNode.of("clipped", run.take()).clip(layout.plot().grow(1)));
        } else {
            nodes.addAll(run.take());
        }
    }
}
