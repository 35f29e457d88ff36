package dev.pergola.java2d.internal.svg;

import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.fonts.TextLine;
import dev.pergola.java2d.internal.image.Pictures;
import dev.pergola.java2d.internal.paint.Hatches;
import dev.pergola.java2d.internal.paint.ScenePainter;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jfree.svg.SVGGraphics2D;

/** Paints through JFreeSVG, and adds to its markup what it cannot write: groups, tooltips, links and stamped markers. */
final class SvgPainter extends ScenePainter {
    /** Arial and Helvetica have the widths of the bundled font. */
    private static final String DEFAULT_FAMILIES = "\"" + Font.DEFAULT_FAMILY + "\", Arial, Helvetica";

    private static final Pattern UNSAFE_IN_FAMILY = Pattern.compile("[^\\p{L}\\p{N} ._+-]");

    /** XML parsers limit the length of an attribute. */
    private static final int MARKERS_PER_ELEMENT = 5000;

    /** A marker written out takes ten times the bytes of a stamp. */
    private static final int MOST_UNSTAMPED = 1000;

    /** The limit for each run when the scene as a whole is over that, as with the outliers of many box plots. */
    private static final int MOST_UNSTAMPED_AMONG_MANY = 50;

    /** How a link starts. */
    static final String LINK = "<a xlink:href=\"";

    private final SVGGraphics2D svg;
    private final StringBuilder body;
    private final SvgOptions options;
    private final Map<Object, String> defined = new HashMap<>();
    private final int mostUnstamped;
    private int ids;

    private SvgPainter(SVGGraphics2D svg, StringBuilder body, Fonts fonts, SvgOptions options, Scene scene) {
        super(svg, fonts);
        mostUnstamped = painted(scene.root().find(MarkersNode.class)) > MOST_UNSTAMPED
                ? MOST_UNSTAMPED_AMONG_MANY
                : MOST_UNSTAMPED;
        this.svg = svg;
        this.body = body;
        this.options = options;
    }

    /** Returns the elements of a scene, one node to a line. */
    static String paint(Scene scene, Fonts fonts, SvgOptions options) {
        StringBuilder body = new StringBuilder();
        SVGGraphics2D svg = new SVGGraphics2D(scene.size().width(), scene.size().height(), null, body);
        svg.setGeomDoubleConverter(Markup::number);
        svg.setTransformDoubleConverter(value -> Markup.number(value, 6));
        new SvgPainter(svg, body, fonts, options, scene).scene(scene);
        return Markup.withoutStyles(body);
    }

    @Override
    protected void background(Rectangle2D page, Color color) {
        super.background(page, color);
        endLine();
    }

    @Override
    protected void group(GroupNode group) {
        String clipping =
                group.clip().map(Shapes::rectangle).map(this::defineClip).orElse("");
        body.append("<g data-part=\"" + Markup.escape(group.name()) + "\"" + clipping + ">\n");
        children(group);
        body.append("</g>\n");
    }

    @Override
    protected void clipped(Shape clip, Runnable content) {
        String clipping = defineClip(clip);
        body.append("<g" + clipping + ">");
        content.run();
        body.append("</g>");
    }

    @Override
    protected void gradient(Shape shape, Fill.Linear fill) {
        fillWith(shape, define(fill, id -> body.append(SvgFills.gradient(fill, id))));
    }

    @Override
    protected void hatch(Shape shape, Fill.Hatched fill) {
        fill(shape, fill.ground());
        fillWith(shape, define(fill, id -> {
            body.append("<pattern id=\"" + id + "\" patternUnits=\"userSpaceOnUse\" width=\"" + Hatches.PERIOD
                    + "\" height=\"" + Hatches.PERIOD + "\">");
            hatchLines(fill, Hatches.TILE);
            body.append("</pattern>");
        }));
    }

    @Override
    protected void grid(Fill.Pixels fill) {
        body.append(SvgFills.grid(fill, options.gridsAsImages()));
    }

    @Override
    protected void image(BufferedImage image, Rect area, boolean smooth) {
        body.append(SvgFills.image(image, area, ""));
    }

    @Override
    protected void picture(Fill.Encoded fill) {
        PictureFile file = fill.file();
        Rect natural = Rect.of(file.size());
        String id = define(
                file,
                name -> body.append("<defs>")
                        .append(SvgFills.image(
                                Pictures.normalized(file), file.mediaType(), natural, " id=\"" + name + "\""))
                        .append("</defs>\n"));
        body.append("<use xlink:href=\"#" + id + "\" transform=\""
                + SvgFills.placing(fill.area(), (int) natural.width(), (int) natural.height()) + "\"");
        if (fill.opacity() < 1) {
            body.append(" opacity=\"" + Markup.number(fill.opacity(), 3) + "\"");
        }
        if (!fill.description().isBlank()) {
            body.append(" role=\"img\" aria-label=\"" + Markup.escape(fill.description()) + "\"");
        }
        // A watermark must not stand between the pointer and the tooltips under it.
        body.append(" pointer-events=\"none\"/>");
    }

    /** Returns the id of something that is written the first time it is used. */
    private String define(Object key, Consumer<String> write) {
        return defined.computeIfAbsent(key, unused -> {
            String id = nextId();
            write.accept(id);
            return id;
        });
    }

    /**
     * Fills in black, then swaps that colour for a reference. JFreeSVG has no patterns, and defines its gradients only
     * in a whole document, which is not used here.
     */
    private void fillWith(Shape shape, String id) {
        String black = "rgb(0,0,0)";
        int start = body.length();
        fill(shape, Color.BLACK);
        int at = body.indexOf(black, start);
        body.replace(at, at + black.length(), "url(#" + id + ")");
    }

    private String defineClip(Shape clip) {
        String id = nextId();
        body.append("<clipPath id=\"" + id + "\">");
        int start = body.length();
        fill(clip, Color.BLACK);
        // JFreeSVG wraps a path in a group, which a clip may not hold.
        int path = body.indexOf("<path", start);
        if (path >= 0) {
            body.setLength(body.lastIndexOf("</g>"));
            body.delete(start, path);
        }
        body.append("</clipPath>\n");
        return " clip-path=\"url(#" + id + ")\"";
    }

    @Override
    protected void shape(ShapeNode node) {
        Datum datum = node.datum().orElse(null);
        Optional<String> link = datum == null ? Optional.empty() : datum.link();
        if (datum != null && (options.tooltips() || link.isPresent())) {
            interactive(datum, link, () -> {
                if (node.fill().isVisible() || node.pen().isVisible()) {
                    super.shape(node);
                } else {
                    target(Shapes.path(node.outline()));
                }
            });
        } else {
            super.shape(node);
        }
        endLine();
    }

    @Override
    protected int mostUnstamped() {
        return mostUnstamped;
    }

    @Override
    protected void markers(List<MarkersNode> run) {
        super.markers(run);
        endLine();
        if (options.tooltips() || mayHaveLinks(run)) {
            forEachTarget(run, (datum, shape) -> {
                Optional<String> link = datum.link();
                if (options.tooltips() || link.isPresent()) {
                    interactive(datum, link, () -> target(shape));
                }
            });
        }
    }

    /** Wraps a mark in its link, or else in a group if it has a tooltip. */
    private void interactive(Datum datum, Optional<String> link, Runnable paint) {
        String tooltip = options.tooltips() ? options.tooltipWriter().apply(datum) : "";
        String title = tooltip.isBlank() ? "" : "<title>" + Markup.escape(tooltip) + "</title>";
        if (link.isPresent()) {
            // A screen reader names a link by its title, and needs a label where there is none.
            String label = title.isEmpty() ? " aria-label=\"" + Markup.escape(datum.text()) + "\"" : "";
            body.append(LINK + Markup.escape(link.get()) + "\"" + label + " pointer-events=\"all\">" + title);
            paint.run();
            body.append("</a>\n");
        } else if (!title.isEmpty()) {
            body.append("<g pointer-events=\"all\">" + title);
            paint.run();
            body.append("</g>\n");
        } else {
            paint.run();
        }
    }

    private void target(Shape shape) {
        svg.setColor(Shapes.color(Color.TRANSPARENT));
        svg.fill(shape);
    }

    /** Defines one SVG marker and places it at the vertices of invisible polylines, so each costs only its x and y. */
    @Override
    protected void crowd(MarkersNode node, BitSet indices) {
        String id = define(look(node), name -> {
            body.append("<marker id=\"" + name + "\" markerUnits=\"userSpaceOnUse\" overflow=\"visible\">");
            marker(node, 0, 0);
            body.append("</marker>\n");
        });
        int i = indices.nextSetBit(0);
        while (i >= 0) {
            body.append("<polyline fill=\"none\" marker-mid=\"url(#" + id + ")\" points=\"0,0 ");
            for (int written = 0; i >= 0 && written < MARKERS_PER_ELEMENT; written++, i = indices.nextSetBit(i + 1)) {
                body.append(Markup.number(node.x(i), 1))
                        .append(',')
                        .append(Markup.number(node.y(i), 1))
                        .append(' ');
            }
            body.append("0,0\"/>\n");
        }
    }

    @Override
    protected void letters(TextNode node, TextLine line, Point origin) {
        Set<String> families = new LinkedHashSet<>();
        families.add(node.font().family());
        line.runs().forEach(run -> families.add(run.face.family()));
        boolean bundledOnly = families.equals(Set.of(Font.DEFAULT_FAMILY));
        families.add(Font.DEFAULT_FAMILY);
        String cssFamilies =
                families.stream().map(SvgPainter::css).collect(Collectors.joining(", ", "", ", sans-serif"));
        svg.setFontFunction(ignored -> cssFamilies);
        svg.setFont(new NamelessFont(node.font()));

        int start = body.length();
        // JFreeSVG would leave an ampersand that starts an entity as it is.
        svg.drawString(node.text().replace("&", "&amp;"), (float) origin.x(), (float) origin.y());
        // JFreeSVG writes whole sizes.
        int size = body.indexOf("font-size: ", start) + "font-size: ".length();
        body.replace(size, body.indexOf("px", size), Markup.number(node.font().exactSize(), 4));
        body.insert(body.indexOf("<text", start) + "<text".length(), attributes(node, line, bundledOnly));
        endLine();
    }

    private static String attributes(TextNode node, TextLine line, boolean bundledOnly) {
        String text = node.text();
        StringBuilder attributes = new StringBuilder();
        if (text.startsWith(" ") || text.endsWith(" ") || text.contains("  ")) {
            attributes.append(" xml:space=\"preserve\"");
        }
        if (line.rightToLeft()) {
            attributes.append(" direction=\"rtl\" text-anchor=\"end\"");
        }
        // Text was measured without kerning, which only a style could turn off, and the viewer may lack the fonts.
        if (!bundledOnly || text.length() > 1) {
            attributes.append(" textLength=\"" + Markup.number(node.size().width()) + "\"");
        }
        if (!bundledOnly) {
            attributes.append(" lengthAdjust=\"spacingAndGlyphs\"");
        }
        return attributes.toString();
    }

    private static String css(String family) {
        return family.equals(Font.DEFAULT_FAMILY)
                ? DEFAULT_FAMILIES
                : "\"" + UNSAFE_IN_FAMILY.matcher(family).replaceAll("") + "\"";
    }

    /** JFreeSVG asks a font for its family, which would start the JDK's font system for nothing. */
    private static final class NamelessFont extends java.awt.Font {
        private static final long serialVersionUID = 1L;

        NamelessFont(Font font) {
            super(SANS_SERIF, Fonts.style(font), font.size());
        }

        @Override
        public String getFamily() {
            return SANS_SERIF;
        }
    }

    private String nextId() {
        return SvgEncoder.ID + "-" + ++ids;
    }

    private void endLine() {
        if (!body.isEmpty() && body.charAt(body.length() - 1) != '\n') {
            body.append('\n');
        }
    }
}
