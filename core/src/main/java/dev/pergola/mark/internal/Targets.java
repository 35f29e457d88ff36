package dev.pergola.mark.internal;

import dev.pergola.mark.Frame;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Collects the invisible markers that give a crowd its tooltips, into one node for each series. */
public final class Targets {
    private final Map<String, List<Target>> bySeries = new LinkedHashMap<>();

    private record Target(double x, double y, int key) {}

    public void add(String series, double x, double y, int key) {
        bySeries.computeIfAbsent(series, any -> new ArrayList<>()).add(new Target(x, y, key));
    }

    /** Adds the markers to a frame, given how to find a datum from a key. */
    public void addTo(Frame frame, IntFunction<Datum> datums) {
        bySeries.forEach((series, targets) -> {
            MarkersNode.Builder markers = MarkersNode.builder(targets.size());
            targets.forEach(target -> markers.add(target.x, target.y, target.key));
            TaggingFrame.startSeries(frame, series);
            frame.add(markers.build().datums(datums));
        });
    }
}
