package dev.pergola.plot.internal.layer;

import dev.pergola.layout.Drawing;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the marks and labels of all the layers of one plot, and keeps the labels apart. */
public final class MarkCollector {
    private final Drawing drawing;
    private final FrameLayout layout;
    private final LabelPlacer placer;
    private final boolean cropped;
    private final List<DrawnMark> drawn = new ArrayList<>();
    private final Set<Node> whole = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Node> labels = new ArrayList<>();
    private final Consumer<MarkCollector> allMarks;
    private @Nullable Coverage coverage;
    private int droppedLabels;
    private String firstDropped = "";

    /** Starts an empty collector, on which {@code allMarks} will draw. */
    public MarkCollector(Drawing drawing, FrameLayout layout, Consumer<MarkCollector> allMarks) {
        this.allMarks = allMarks;
        this.drawing = drawing;
        this.layout = layout;
        this.placer = LabelPlacer.within(layout.plot());
        this.cropped = Arrays.stream(Side.values())
                .anyMatch(side -> layout.axis(side).axis().spec().setsScale());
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

    /** Says that the nodes which follow are those of one mark of a layer. */
    public void startMark(int layer) {
        drawn.add(new DrawnMark(layer));
    }

    /** Markers are left whole, as those beyond the axes have been left out already. */
    public void add(Node node) {
        if (node instanceof MarkersNode markers) {
            if (markers.count() > 0 || SceneAccess.line(markers).isPresent()) {
                append(node);
            }
        } else {
            append(node);
        }
    }

    public void addWhole(Node node) {
        whole.add(node);
        append(node);
    }

    private void append(Node node) {
        if (drawn.isEmpty()) {
            startMark(0);
        }
        drawn.get(drawn.size() - 1).nodes().add(node);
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
        labels.add(node);
    }

    public Optional<TextNode> label(List<TextNode> placings) {
        for (TextNode text : placings) {
            if (placer.claim(text.bounds())) {
                labels.add(text);
                return Optional.of(text);
            }
        }
        droppedLabels++;
        placings.stream()
                .findFirst()
                .filter(text -> firstDropped.isEmpty())
                .ifPresent(text -> firstDropped = text.text());
        return Optional.empty();
    }

    public void drawMarks() {
        List<Node> marks = nodes(Occlusion.of(drawn, drawing));
        drawing.group("marks", group -> marks.forEach(group::add));
    }

    public void drawLabels() {
        drawing.group("labels", group -> labels.forEach(group::add));
        if (droppedLabels > 0) {
            String example = firstDropped.isEmpty() ? "" : ", such as \"" + firstDropped + "\"";
            drawing.warn(
                    "labels-dropped", "There is no room for " + droppedLabels + " of the labels" + example, "plot");
        }
    }

    private List<Node> nodes(List<DrawnMark> painted) {
        List<Node> marks = new ArrayList<>();
        List<Node> toClip = new ArrayList<>();
        for (DrawnMark mark : painted) {
            for (Node node : mark.nodes()) {
                if (!cropped || node instanceof MarkersNode || whole.contains(node)) {
                    flush(toClip, marks);
                    marks.add(node);
                } else {
                    toClip.add(node);
                }
            }
        }
        flush(toClip, marks);
        return marks;
    }

    private void flush(List<Node> toClip, List<Node> marks) {
        if (!toClip.isEmpty()) {
            // A pixel more keeps a line that runs along the edge whole.
            marks.add(GroupNode.of("clipped", toClip).clip(layout.plot().grow(1)));
            toClip.clear();
        }
    }
}
