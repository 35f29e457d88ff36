package dev.pergola.scene.internal;

import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Wraps marks in groups for their layer and series. The painting order stays, so each change starts a new group. */
public final class SeriesGroups {
    private final List<Node> layerGroups = new ArrayList<>();
    private final List<Node> seriesGroups = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private int layer;
    private String series = "";

    /** Returns the series that a node's datum names, or else the given one. Markers go by the first of them. */
    public static String seriesOf(Node node, String otherwise) {
        Optional<Datum> datum = Optional.empty();
        if (node instanceof ShapeNode shape) {
            datum = shape.datum();
        } else if (node instanceof MarkersNode markers && markers.count() > 0) {
            datum = markers.datum(0);
        }
        return datum.isEmpty() || datum.get().series().isEmpty()
                ? otherwise
                : datum.get().series();
    }

    /** Adds a node above the earlier ones. The series is empty for a node that is in none. */
    public void add(int layer, String series, Node node) {
        if (layer != this.layer) {
            endLayer();
        } else if (!series.equals(this.series)) {
            endSeries();
        }
        this.layer = layer;
        this.series = series;
        nodes.add(node);
    }

    /** Returns the layer groups of the nodes added so far, and starts afresh. */
    public List<Node> take() {
        endLayer();
        List<Node> taken = List.copyOf(layerGroups);
        layerGroups.clear();
        return taken;
    }

    private void endSeries() {
        if (!nodes.isEmpty()) {
            seriesGroups.add(
                    GroupNode.of("", nodes).role(Role.SERIES).series(series).layer(layer));
            nodes.clear();
        }
    }

    private void endLayer() {
        endSeries();
        if (!seriesGroups.isEmpty()) {
            layerGroups.add(GroupNode.of("", seriesGroups).role(Role.LAYER).layer(layer));
            seriesGroups.clear();
        }
    }
}
