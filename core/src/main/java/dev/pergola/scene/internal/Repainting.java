package dev.pergola.scene.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.Node;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Scene;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes to a scene between layout and writing. */
public final class Repainting {
    private Repainting() {}

    /** Returns a scene with another ground and other nodes, which says of itself what it did. */
    public static Scene of(Scene scene, Color background, List<Node> nodes) {
        Map<String, List<PlotAxis>> axes = new HashMap<>();
        for (String area : scene.plotAreas().keySet()) {
            axes.put(area, scene.plotAxes(area));
        }
        return Scene.of(scene.size(), background, nodes)
                .title(scene.title())
                .description(scene.description())
                .plotAreas(scene.plotAreas())
                .plotAxes(axes);
    }
}
