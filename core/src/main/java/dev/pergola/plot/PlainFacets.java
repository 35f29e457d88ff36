package dev.pergola.plot;

import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The panels of a faceted chart that has no axes, and so nothing to share. */
final class PlainFacets implements FacetBodies {
    private final Panels panels;
    private final LayoutContext themed;
    private final Map<Integer, Body> bodies = new HashMap<>();

    PlainFacets(Panels panels, LayoutContext themed) {
        this.panels = panels;
        this.themed = themed;
    }

    @Override
    public Map<Side, Label> titles(LayoutContext context) {
        return Map.of();
    }

    @Override
    public Set<Side> sharedSides() {
        return Set.of();
    }

    @Override
    public List<Panel> panels(List<Integer> numbers, LayoutContext context) {
        return numbers.stream().<Panel>map(number -> new Plain(body(number))).toList();
    }

    @Override
    public double height(List<Integer> numbers, LayoutContext context, double width) {
        return numbers.stream()
                .mapToDouble(number -> body(number).height(context, width))
                .max()
                .orElse(0);
    }

    private Body body(int number) {
        return bodies.computeIfAbsent(
                number, unused -> panels.chart().apply(number).laidOut(themed));
    }

    private record Plain(Body marginKey) implements Panel {
        @Override
        public Body.Content content(Set<Side> unlabelled, Size plot) {
            return marginKey.content();
        }
    }
}
