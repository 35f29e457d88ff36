package dev.pergola.web.internal.svg;

import dev.pergola.internal.Deadline;
import dev.pergola.scene.Color;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.NodeBounds;
import dev.pergola.scene.internal.Rects;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Walks a scene, and writes it as an SVG element that works as a file and inline in a page. */
public final class SvgWriter {
    private static final double MILLIMETERS_PER_PIXEL = 25.4 / 96;

    private final SvgElements svg;
    private final StringBuilder out;
    private final SvgOptions options;
    private final SvgMarks marks;
    private boolean hasTextLinks;

    private SvgWriter(Scene scene, SvgOptions options) {
        this.options = options;
        svg = new SvgElements(options);
        out = svg.out;
        marks = new SvgMarks(svg, scene);
    }

    public static String write(Scene scene, SvgOptions options) {
        return withIds(draft(scene, options), options.idPrefix);
    }

    /** Returns the element with placeholders in its ids, for {@link #withIds} to fill in. */
    public static String draft(Scene scene, SvgOptions options) {
        return new SvgWriter(scene, options).document(scene);
    }

    /** Sets the ids of a draft apart from those of the others that will share its prefix. */
    public static String withOwnIds(String draft, String name) {
        return draft.replace(SvgElements.ID, SvgElements.ID + "-" + name);
    }

    /** The same chart gets the same ids on every run, and different charts in one page share none. The hash is FNV-1a. */
    public static String withIds(String draft, String prefix) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < draft.length(); i++) {
            hash = (hash ^ draft.charAt(i)) * 0x100000001b3L;
        }
        return draft.replace(SvgElements.ID, prefix + "-" + HexFormat.of().toHexDigits(hash ^ (hash >>> 32), 12));
    }

    private String document(Scene scene) {
        Size size = scene.size();
        if (scene.background().isVisible()) {
            svg.shape(Outline.rect(Rect.of(size)), scene.background(), Pen.NONE, "");
        }
        children(scene.root(), Rect.of(size));
        String id = SvgElements.ID;
        String title = Markup.escape(scene.title().isEmpty() ? scene.description() : scene.title());
        // A screen reader does not look inside an image, so it would miss the links.
        String role = marks.hasLinks() || hasTextLinks ? "group" : "img";
        // A browser would show a title as a tooltip of its own.
        String name = options.isForPage() ? " aria-label=\"" + title + "\"" : " aria-labelledby=\"" + id + "-title\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\""
                + (out.indexOf(" xlink:href=\"") < 0 ? "" : " xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
                + " width=\"" + length(size.width()) + "\" height=\"" + length(size.height()) + "\" viewBox=\"0 0 "
                + Markup.number(size.width()) + " " + Markup.number(size.height()) + "\" role=\"" + role + "\"" + name
                + " aria-describedby=\"" + id + "-desc\">\n"
                + (options.isForPage() ? "" : "<title id=\"" + id + "-title\">" + title + "</title>\n")
                + "<desc id=\"" + id + "-desc\">" + Markup.escape(scene.description()) + "</desc>\n"
                // These would be inherited from the page round it.
                + "<g fill=\"none\" stroke=\"none\" stroke-linejoin=\"round\" font-family=\"" + SvgText.DEFAULT_FAMILIES
                + "\" font-style=\"normal\" font-weight=\"normal\" letter-spacing=\"normal\" direction=\"ltr\""
                + " text-rendering=\"geometricPrecision\">\n" + out + "</g>\n</svg>\n";
    }

    private String length(double pixels) {
        return options.millimeters ? Markup.number(pixels * MILLIMETERS_PER_PIXEL, 4) + "mm" : Markup.number(pixels);
    }

    private void children(GroupNode group, Rect visible) {
        List<Node> nodes = new ArrayList<>();
        flatten(group, nodes);
        for (int i = 0; i < nodes.size(); i++) {
            Deadline.check();
            Node node = nodes.get(i);
            if (node instanceof GroupNode inner) {
                group(inner, visible);
            } else if (node instanceof MarkersNode first) {
                List<MarkersNode> run = new ArrayList<>(List.of(first));
                while (i + 1 < nodes.size() && nodes.get(i + 1) instanceof MarkersNode next) {
                    run.add(next);
                    i++;
                }
                marks.markers(run, visible, i + 1 < nodes.size() ? nodes.get(i + 1) : null);
            } else if (node instanceof ShapeNode shape) {
                if (shape.outline().bounds().grow(shape.pen().width() + 1).intersects(visible)) {
                    marks.shape(shape);
                }
            } else if (node instanceof TextNode text
                    && text.bounds().grow(text.font().size()).intersects(visible)) {
                hasTextLinks |= text.link().isPresent();
                SvgText.write(text, svg);
            }
        }
    }

    /** Passes through the groups that need no element, so that markers which follow one another are one run. */
    private void flatten(GroupNode group, List<Node> nodes) {
        for (Node child : group.children()) {
            if (child instanceof GroupNode inner
                    && inner.name().isEmpty()
                    && inner.clip().isEmpty()
                    && !isTagged(inner)) {
                flatten(inner, nodes);
            } else {
                nodes.add(child);
            }
        }
    }

    private boolean isTagged(GroupNode group) {
        return options.tagsMarks && (!group.series().isEmpty() || group.role() == Role.FIGURE);
    }

    private void group(GroupNode group, Rect visible) {
        Rect clip = group.clip().orElse(null);
        String clipping = clip == null ? "" : svg.clip(Outline.rect(clip));
        boolean entry = group.role() == Role.LEGEND_ENTRY;
        boolean inSeries = svg.inSeries;
        String part = group.name().isEmpty() && group.role() == Role.FIGURE ? "figure" : group.name();
        out.append("<g")
                .append(part.isEmpty() ? "" : " data-part=\"" + Markup.escape(part) + "\"")
                .append(clipping);
        if (options.tagsMarks && !group.series().isEmpty()) {
            svg.inSeries = true;
            out.append(entry ? " data-legend=\"" : " data-series=\"")
                    .append(Markup.escape(group.series()))
                    .append('"');
        }
        boolean skipped = options.isForPage() && (group.role() == Role.AXIS || group.role() == Role.DECORATION);
        out.append(skipped ? " aria-hidden=\"true\">\n" : ">\n");
        if (entry && options.isForPage()) {
            NodeBounds.of(group.children())
                    .ifPresent(box -> svg.shape(
                            Outline.rect(box.grow(2)), Color.TRANSPARENT, Pen.NONE, " pointer-events=\"all\""));
        }
        children(group, clip == null ? visible : Rects.within(clip, visible));
        out.append("</g>\n");
        svg.inSeries = inSeries;
    }
}
