package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides what the panels of a faceted chart share, and takes over the titles of their axes. */
record FacetAxes(boolean freeX, boolean freeY) {
    /** Returns the titles of the vertical and the horizontal axis, each drawn once for all panels. */
    static Map<Side, Label> titles(XyChart<?> chart, LayoutContext context) {
        Map<Side, Label> titles = new EnumMap<>(Side.class);
        for (AxisPair pair : chart.frame(context).axes().pairs()) {
            if (!pair.first().spec().hidden) {
                titles.put(pair.first().side(), pair.first().title());
            }
        }
        return titles;
    }

    /** Returns what ties the panels' vertical and horizontal axes together. */
    List<Sharing> sharings(XyChart<?> whole, List<XyChart<?>> panels, LayoutContext context) {
        FrameAxes all = whole.frame(context).axes();
        List<FrameAxes> parts =
                panels.stream().map(panel -> panel.frame(context).axes()).toList();
        List<Sharing> sharings = new ArrayList<>();
        for (boolean vertical : new boolean[] {true, false}) {
            // Categories keep the order of the whole; sums and counts must come from the panels themselves.
            Domain entire = all.domain(vertical);
            Optional<Domain> domain = isFree(all, vertical)
                    ? Optional.empty()
                    : AxisAccess.extent(entire).kind == Extent.Kind.CATEGORY
                            ? Optional.of(entire)
                            : parts.stream().map(part -> part.domain(vertical)).reduce(Domain::include);
            boolean isY = all.layers().base().plot().horizontal != vertical;
            Optional<Domain> overlaid = isY && !freeY
                    ? parts.stream()
                            .flatMap(part -> part.layers().y(true).stream())
                            .reduce(Domain::include)
                    : Optional.empty();
            sharings.add(new Sharing(
                    vertical,
                    unused -> domain,
                    overlaid,
                    isFree(all, vertical),
                    spec -> spec.edit(s -> s.title = Label.of(""))));
        }
        return sharings;
    }

    boolean isFree(FrameAxes axes, boolean vertical) {
        return axes.layers().base().plot().horizontal == vertical ? freeX : freeY;
    }
}
