package dev.pergola.web.internal.html;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.MarkerTargets;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.scene.internal.Rects;
import dev.pergola.web.internal.svg.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes the links of a scene as an HTML image map, for a picture that is shown at the scene's size. */
public final class ImageMap {
    private final Deque<String> areas = new ArrayDeque<>();

    private ImageMap() {}

    /** Returns the {@code map} element; it has no areas if the scene has no links. */
    public static String of(Scene scene, String name) {
        ImageMap map = new ImageMap();
        map.collect(scene.root(), Rect.of(scene.size()));
        return "<map name=\"" + Markup.escape(name) + "\">\n" + String.join("", map.areas) + "</map>\n";
    }

    /** Returns an {@code img} of a scene with its alternative text, followed by its map if it has links. */
    public static String withImage(Scene scene, String name, String source, LayoutContext context) {
        String map = of(scene, name);
        boolean linked = map.contains("<area");
        String text = Stream.of(scene.title(), scene.description(), Summary.of(Plots.of(scene), context))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        // A map does not shrink with its picture.
        return "<img src=\"" + source + "\" width=\"" + Math.round(scene.size().width()) + "\" height=\""
                + Math.round(scene.size().height()) + "\" alt=\"" + Markup.escape(text)
                + "\" style=\"border:0;vertical-align:middle"
                + (linked ? "\" usemap=\"#" + name + "\">\n" + map : ";max-width:100%;height:auto\">");
    }

    private void collect(GroupNode group, Rect outer) {
        Rect visible = group.clip().map(clip -> Rects.within(clip, outer)).orElse(outer);
        for (Node node : group.children()) {
            if (node instanceof GroupNode inner) {
                collect(inner, visible);
            } else if (node instanceof ShapeNode shape
                    && Links.areSet(shape.datum().orElse(null))) {
                shape(shape.outline(), shape.datum().orElseThrow(), visible);
            } else if (node instanceof MarkersNode markers && MarkerTargets.mayHaveLinks(List.of(markers))) {
                for (MarkerTargets.Target target : MarkerTargets.of(List.of(markers), visible)) {
                    add(
                            "circle",
                            DoubleStream.of(target.center().x(), target.center().y(), target.radius()),
                            target.datum().link(),
                            target.datum().text());
                }
            } else if (node instanceof TextNode text) {
                add(
                        "poly",
                        text.corners().stream().flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y())),
                        text.link(),
                        text.text());
            }
        }
    }

    private void shape(Outline outline, Datum datum, Rect visible) {
        Rect box = outline.bounds();
        if (!box.grow(1).intersects(visible)) {
            return;
        }
        boolean hairline = Math.min(box.width(), box.height()) < 2;
        for (List<Point> ring : Polygons.of(hairline ? Outline.rect(box.grow(1.5)) : outline)) {
            add(
                    "poly",
                    ring.stream()
                            .flatMapToDouble(point -> DoubleStream.of(
                                    Math.max(visible.x(), Math.min(visible.right(), point.x())),
                                    Math.max(visible.y(), Math.min(visible.bottom(), point.y())))),
                    datum.link(),
                    datum.text());
        }
    }

    /** The first area wins, so the top mark goes first. */
    private void add(String shape, DoubleStream coordinates, Optional<String> link, String text) {
        link.ifPresent(address -> areas.push("<area shape=\"" + shape + "\" coords=\""
                + coordinates
                        .mapToObj(value -> Long.toString(Math.round(value)))
                        .collect(Collectors.joining(",")) + "\" href=\"" + Markup.escape(address) + "\" alt=\""
                + Markup.escape(text) + "\" title=\"" + Markup.escape(text) + "\">\n"));
    }
}
