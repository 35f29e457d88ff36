package dev.pergola.charts.internal.pie;

import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.HoleText;
import dev.pergola.mark.internal.Inks;
import dev.pergola.mark.internal.Polar;
import dev.pergola.mark.internal.Sector;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Draws a pie or donut of one or two rings, with the names of the outer ring round it or on it. */
public record Pie(
        List<Wedge> inner, List<Wedge> outer, Optional<String> hole, Arc arc, boolean labelsInside, Labels style) {
    private static final double HOLE = 0.6;
    private static final double HOLE_UNDER_LABELS = 0.5;
    private static final double HOLE_IN_TWO_RINGS = 0.34;
    private static final double INNER_RING = 0.7;
    private static final int TRIES = 3;

    public void draw(PlainFrame frame) {
        LayoutContext context = frame.context();
        Rect bounds = frame.area();
        Font font = style.font(PieLabels.font(outer.size(), bounds, context.theme()));
        Set<Wedge> within = Collections.newSetFromMap(new IdentityHashMap<>());
        within.addAll(labelsInside ? outer : List.of());
        PieLabels beside = beside(within, bounds, context);
        // Each label that moves outside may shrink the pie, and so drive out another.
        for (int tries = 1; evict(within, beside.polar(), font, context); tries++) {
            if (tries > TRIES) {
                within.clear();
            }
            beside = beside(within, bounds, context);
        }
        PieLabels labels = beside;
        Polar polar = labels.polar();
        inner.forEach(wedge -> frame.add(wedge.look(), shape(innerSector(polar, wedge), wedge, context)));
        outer.forEach(wedge -> frame.add(wedge.look(), shape(outerSector(polar, wedge), wedge, context)));
        inner.forEach(wedge -> drawEdge(frame, innerSector(polar, wedge), wedge));
        outer.forEach(wedge -> drawEdge(frame, outerSector(polar, wedge), wedge));
        for (Wedge wedge : inner) {
            Sector sector = innerSector(polar, wedge);
            List<TextNode> named = label(sector, wedge, wedge.name(), font, context);
            // The legend has the name too.
            (named.isEmpty() ? label(sector, wedge, "", font, context) : named).forEach(frame.labels()::add);
        }
        outer.stream()
                .filter(within::contains)
                .forEach(wedge -> label(outerSector(polar, wedge), wedge, wedge.name(), font, context)
                        .forEach(frame.labels()::add));
        labels.draw(frame, style.color(context.theme().textColor()));
        hole.ifPresent(text -> HoleText.draw(frame.labels(), text, polar, holeReach()));
    }

    private PieLabels beside(Set<Wedge> within, Rect bounds, LayoutContext context) {
        return PieLabels.best(
                outer.stream().filter(wedge -> !within.contains(wedge)).toList(), arc, bounds, style, context);
    }

    private boolean evict(Set<Wedge> within, Polar polar, Font font, LayoutContext context) {
        return within.removeIf(wedge -> label(outerSector(polar, wedge), wedge, wedge.name(), font, context)
                .isEmpty());
    }

    private double holeReach() {
        return hole.isEmpty() ? 0 : !inner.isEmpty() ? HOLE_IN_TWO_RINGS : labelsInside ? HOLE_UNDER_LABELS : HOLE;
    }

    private double between() {
        return inner.isEmpty() ? holeReach() : hole.isEmpty() ? INNER_RING : INNER_RING + 0.04;
    }

    private Sector innerSector(Polar polar, Wedge wedge) {
        return new Sector(polar, wedge.from(), wedge.to(), holeReach(), between());
    }

    private Sector outerSector(Polar polar, Wedge wedge) {
        return new Sector(polar, wedge.from(), wedge.to(), between(), 1);
    }

    /** An edge that the user asked for is drawn last, where the gap beside the next slice cannot cover it. */
    private static void drawEdge(PlainFrame frame, Sector sector, Wedge wedge) {
        Pen edge = LookAccess.edge(wedge.look(), 1, Pen.NONE);
        if (edge.isVisible()) {
            frame.add(wedge.look(), ShapeNode.of(sector.outline()).pen(edge));
        }
    }

    private static ShapeNode shape(Sector sector, Wedge wedge, LayoutContext context) {
        ShapeNode plain = sector.shape(context.theme());
        return wedge.paint().apply(plain).pen(plain.pen()).datum(wedge.datum());
    }

    private List<TextNode> label(Sector sector, Wedge wedge, String name, Font font, LayoutContext context) {
        ShapeNode shape = shape(sector, wedge, context);
        return sector.label(name, wedge.value(), font, shape.fill(), context).stream()
                .map(text -> Inks.on(shape, text, context.theme()))
                .map(text -> text.color(style.color(text.color())))
                .toList();
    }
}
