package dev.pergola.web.internal.svg;

import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.MarkerTargets;
import dev.pergola.scene.internal.NodeBounds;
import dev.pergola.scene.internal.VisibleMarkers;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes shapes and markers with what their data gives them: a link, a tooltip, a series and a row. */
final class SvgMarks {
    /** XML parsers limit the length of an attribute. */
    private static final int MARKERS_PER_ELEMENT = 5000;

    /** A marker written out takes ten times the bytes of a stamp. */
    private static final int MOST_UNSTAMPED = 1000;

    /** The limit for each run when the scene as a whole is over that, as with the outliers of many box plots. */
    private static final int MOST_UNSTAMPED_AMONG_MANY = 50;

    private static final int FEWEST_STAMPS = 4;

    /** On a page, the points of lines are elements while there are no more than this. */
    private static final int MOST_TAGGED_POINTS = 400;

    /** A page with more markers than this has a dense crowd. */
    private static final int DENSE = 20_000;

    private static final String TARGET = " pointer-events=\"all\"";

    private final SvgElements svg;
    private final StringBuilder out;
    private final SvgOptions options;
    private final SvgFills fills;
    private final int mostUnstamped;
    private final boolean tagsPoints;

    /** The markers that show of the dense crowds on a page. They are found over all series at once, as those are mingled. */
    private final Map<MarkersNode, BitSet> dense = new HashMap<>();

    private boolean hasLinks;

    SvgMarks(SvgElements svg, Scene scene) {
        this.svg = svg;
        out = svg.out;
        options = svg.options;
        fills = new SvgFills(svg);
        List<MarkersNode> all = scene.root().find(MarkersNode.class);
        mostUnstamped = count(all, true) > MOST_UNSTAMPED ? MOST_UNSTAMPED_AMONG_MANY : MOST_UNSTAMPED;
        tagsPoints = options.tagsPoints && count(all, false) <= MOST_TAGGED_POINTS;
        if (options.isForPage() && count(all, true) > DENSE) {
            dense.putAll(VisibleMarkers.of(scene.root().find(Node.class), Rect.of(scene.size()), 1));
        }
    }

    boolean hasLinks() {
        return hasLinks;
    }

    void shape(ShapeNode node) {
        Datum datum = node.datum().orElse(null);
        Fill fill = node.paint().orElse(null);
        String tags = datum == null ? "" : tags(datum);
        int number = options.markNumbers == null || datum == null ? -1 : options.markNumbers.applyAsInt(node);
        tags += number < 0 ? "" : " data-mark=\"" + number + "\"";
        String end = datum == null ? "" : wrap(datum);
        if (fill != null) {
            fills.shape(node, fill, tags);
        } else if (node.fill().isVisible() || node.pen().isVisible()) {
            svg.shape(node.outline(), node.fill(), node.pen(), tags);
        } else if (!end.isEmpty() || number >= 0) {
            svg.shape(node.outline(), Color.TRANSPARENT, Pen.NONE, tags + TARGET);
        }
        out.append(end);
    }

    /** Writes markers that follow one another. The node above them, if there is one, may hide some. */
    void markers(List<MarkersNode> run, Rect visible, @Nullable Node above) {
        boolean targets = options.tooltips != null || MarkerTargets.mayHaveLinks(run);
        Map<MarkersNode, BitSet> showing = dense;
        if (!dense.containsKey(run.get(0)) && count(run, true) > mostUnstamped) {
            showing = VisibleMarkers.of(
                    above == null
                            ? run
                            : Stream.concat(run.stream(), Stream.of(above)).toList(),
                    visible,
                    2);
        }
        for (MarkersNode node : run) {
            BitSet indices = showing.get(node);
            if (indices == null) {
                indices = new BitSet();
                indices.set(0, VisibleMarkers.arePainted(node) ? node.count() : 0);
                each(node, indices, visible, !targets);
            } else if (dense.containsKey(node)) {
                stampOnPixels(node, indices);
            } else if (indices.cardinality() < FEWEST_STAMPS) {
                each(node, indices, visible, !targets);
            } else {
                stamp(node, indices);
            }
        }
        // The script follows the links of a dense crowd, which would otherwise weigh more than its picture.
        targets &= !dense.containsKey(run.get(0));
        if (targets || (tagsPoints && count(run, true) == 0)) {
            for (MarkerTargets.Target target : MarkerTargets.of(run, visible)) {
                String end = wrap(target.datum());
                if (!end.isEmpty() || options.isForPage()) {
                    svg.circle(
                            target.center(),
                            target.radius(),
                            Color.TRANSPARENT,
                            Pen.NONE,
                            tags(target.datum()) + TARGET);
                }
                out.append(end);
            }
        }
    }

    private void each(MarkersNode node, BitSet indices, Rect visible, boolean tagged) {
        Rect near = visible.grow(NodeBounds.reach(node) + 1);
        for (int i = indices.nextSetBit(0); i >= 0; i = indices.nextSetBit(i + 1)) {
            Point center = new Point(node.x(i), node.y(i));
            if (near.contains(center)) {
                Datum datum = tagged && options.tagsMarks ? node.datum(i).orElse(null) : null;
                svg.marker(node, center, datum == null ? "" : tags(datum));
            }
        }
    }

    /** Defines one SVG marker and places it at the vertices of invisible polylines, so each costs only its x and y. */
    private void stamp(MarkersNode node, BitSet indices) {
        String id = define(node);
        int i = indices.nextSetBit(0);
        while (i >= 0) {
            out.append("<polyline marker-mid=\"url(#" + id + ")\" points=\"0,0 ");
            for (int written = 0; i >= 0 && written < MARKERS_PER_ELEMENT; written++, i = indices.nextSetBit(i + 1)) {
                Markup.scaled(out, Math.round(10.0 * node.x(i)), 1).append(',');
                Markup.scaled(out, Math.round(10.0 * node.y(i)), 1).append(' ');
            }
            out.append("0,0\"/>\n");
        }
    }

    /** Does as {@link #stamp} on whole pixels and row by row, so that a marker costs two or three bytes. */
    private void stampOnPixels(MarkersNode node, BitSet indices) {
        if (indices.isEmpty()) {
            return;
        }
        String id = define(node);
        out.append("<path marker-mid=\"url(#" + id + ")\" d=\"M0 0");
        long x = 0;
        long y = 0;
        for (long place : indices.stream()
                .mapToLong(i -> ((long) Math.round(node.y(i)) << 32) + Math.round(node.x(i)) + Integer.MAX_VALUE)
                .sorted()
                .toArray()) {
            long toX = (place & 0xffffffffL) - Integer.MAX_VALUE;
            long toY = place >> 32;
            out.append(toY == y ? 'h' : 'l').append(toX - x).append(toY == y ? "" : " " + (toY - y));
            x = toX;
            y = toY;
        }
        out.append("h0\"/>\n");
    }

    private String define(MarkersNode node) {
        return svg.define(List.of(node.marker(), node.radius(), node.fill(), node.pen()), name -> {
            out.append("<marker id=\"" + name + "\" markerUnits=\"userSpaceOnUse\" overflow=\"visible\">");
            svg.marker(node, new Point(0, 0), "");
            out.append("</marker>\n");
        });
    }

    private String tags(Datum datum) {
        return options.tagsMarks
                ? " data-series=\"" + Markup.escape(datum.series()) + "\" data-row=\"" + datum.row() + "\""
                : "";
    }

    /** Opens a mark's link, or else a group if it has a tooltip, and returns the tag that closes it; empty if there is neither. */
    private String wrap(Datum datum) {
        String tooltip = options.tooltips == null ? "" : options.tooltips.apply(datum);
        String title = tooltip.isBlank() ? "" : "<title>" + Markup.escape(tooltip) + "</title>";
        Optional<String> link = datum.link();
        if (link.isPresent()) {
            hasLinks = true;
            // A screen reader names a link by its title, and needs a label where there is none.
            String label = title.isEmpty() ? " aria-label=\"" + Markup.escape(datum.text()) + "\"" : "";
            out.append("<a")
                    .append(svg.href(Markup.escape(link.get())))
                    .append(label)
                    .append(TARGET + ">")
                    .append(title);
            return "</a>\n";
        }
        out.append(title.isEmpty() ? "" : "<g" + TARGET + ">").append(title);
        return title.isEmpty() ? "" : "</g>\n";
    }

    private static long count(List<MarkersNode> nodes, boolean painted) {
        long count = 0;
        for (MarkersNode node : nodes) {
            count += VisibleMarkers.arePainted(node) == painted ? node.count() : 0;
        }
        return count;
    }
}
