package dev.pergola.plot;

import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the panels of a faceted chart draw. */
interface FacetBodies {
    /** Returns the titles that are drawn once, round all the panels. */
    Map<Side, Label> titles(LayoutContext context);

    /** Returns the sides of the axes that the panels share, whose labels need not be repeated. */
    Set<Side> sharedSides();

    /** Returns the panels of these numbers, tied to each other. */
    List<Panel> panels(List<Integer> numbers, LayoutContext context);

    /** Returns the height that the tallest of some panels needs at a width; 0 if any will do. */
    double height(List<Integer> numbers, LayoutContext context, double width);

    /** One panel. */
    interface Panel {
        /**
         * Returns the drawing.
         *
         * @param unlabelled the shared sides whose labels are left to a neighbour
         * @param plot the size for which the ticks of shared axes are chosen
         */
        Body.Content content(Set<Side> unlabelled, Size plot);

        /** Returns something that is equal for panels whose margins are, so that only one of them need be measured. */
        Object marginKey();
    }
}
