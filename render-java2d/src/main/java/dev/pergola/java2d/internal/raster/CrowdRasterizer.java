package dev.pergola.java2d.internal.raster;

import dev.pergola.Warning;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.image.PixelGrid;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.NodeBounds;
import dev.pergola.scene.internal.PaintOrder;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.VisibleMarkers;
import java.awt.Graphics2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Keeps SVG and PDF files small by replacing each crowd, a run of sibling nodes with very many markers, cells or line
 * segments, with one image.
 */
public final class CrowdRasterizer {
    /** A run is a crowd from this weight up. A marker or cell weighs 1, and a line segment much less. */
    private static final int LEAST_WEIGHT = 1000;

    private static final double SEGMENT_WEIGHT = 0.01;
    private static final double MOST_PIXELS = 16e6;
    private static final int LARGE_FILE = 5_000_000;

    private final Fonts fonts;
    private final double scale;

    private CrowdRasterizer(Fonts fonts, double scale) {
        this.fonts = fonts;
        this.scale = scale;
    }

    /** Returns the nodes of a scene with an image for each crowd. Its marks stay, unpainted, for their tooltips. */
    public static List<Node> asImages(Scene scene, Fonts fonts, double scale) {
        return new CrowdRasterizer(fonts, scale).replace(scene.root(), Shapes.rectangle(Rect.of(scene.size())));
    }

    /** Returns advice if a file is large and its crowds may be why. */
    public static List<Warning> advice(int bytes, List<Scene> pages) {
        return bytes > LARGE_FILE && pages.stream().anyMatch(page -> holdsCrowd(page.root()))
                ? List.of(new Warning(
                        "advice-large-file",
                        String.format(Locale.ROOT, "The file takes %.1f MB", bytes / 1e6)
                                + "; the renderer's rasterCrowds() embeds its cells and crowds as images",
                        ""))
                : List.of();
    }

    public static boolean holdsCrowd(GroupNode group) {
        return runs(group).stream()
                .anyMatch(run -> run.get(0) instanceof GroupNode inner ? holdsCrowd(inner) : isCrowd(run));
    }

    private List<Node> replace(GroupNode group, Rectangle2D outer) {
        Rectangle2D visible = group.clip()
                .map(Shapes::rectangle)
                .map(outer::createIntersection)
                .orElse(outer);
        List<Node> nodes = new ArrayList<>();
        for (List<Node> run : runs(group)) {
            if (run.get(0) instanceof GroupNode inner) {
                nodes.add(holdsCrowd(inner) ? SceneAccess.holding(inner, replace(inner, visible)) : inner);
            } else if (isCrowd(run)) {
                Rectangle2D area = visible.createIntersection(
                                Shapes.rectangle(NodeBounds.of(run).orElseThrow()))
                        .getBounds();
                if (!area.isEmpty()) {
                    nodes.add(image(run, Shapes.rect(area)));
                }
                run.stream().map(CrowdRasterizer::unpainted).forEach(nodes::add);
            } else {
                nodes.addAll(run);
            }
        }
        return nodes;
    }

    private ShapeNode image(List<Node> nodes, Rect area) {
        double detail = Math.min(scale, Math.sqrt(MOST_PIXELS / area.width() / area.height()));
        int width = (int) Math.ceil(area.width() * detail);
        int height = (int) Math.ceil(area.height() * detail);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(detail, detail);
        graphics.translate(-area.x(), -area.y());
        graphics.clip(Shapes.rectangle(area));
        new RasterPainter(graphics, fonts)
                .scene(Scene.of(area.union(new Rect(0, 0, 0, 0)).size(), Color.TRANSPARENT, nodes));
        graphics.dispose();
        Rect covered = new Rect(area.x(), area.y(), width / detail, height / detail);
        return ShapeNode.of(Bitmap.of(width, height, PixelGrid.pixelsOf(image)), covered);
    }

    /** Splits the children into runs of one kind. Lines get their own, so a trend line over a crowd stays sharp. */
    private static List<List<Node>> runs(GroupNode group) {
        List<List<Node>> runs = new ArrayList<>();
        Kind last = Kind.OTHER;
        // One image holds all the series of a crowd, so their groups are dissolved. Other roles stay.
        boolean layered = group.children().stream()
                .anyMatch(child -> child instanceof GroupNode inner && inner.role() == Role.LAYER);
        for (Node node : layered ? PaintOrder.children(group) : group.children()) {
            Kind kind = Kind.of(node, last);
            if (kind != last || kind == Kind.OTHER) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(node);
            last = kind;
        }
        return runs;
    }

    private static boolean isCrowd(List<Node> run) {
        return run.stream().mapToDouble(CrowdRasterizer::weight).sum() >= LEAST_WEIGHT;
    }

    private static double weight(Node node) {
        if (node instanceof MarkersNode markers) {
            return VisibleMarkers.arePainted(markers) ? markers.count() : 0;
        }
        if (!(node instanceof ShapeNode shape) || Kind.of(shape, Kind.OTHER) == Kind.OTHER) {
            return 0;
        }
        if (shape.paint().orElse(null) instanceof Fill.Pixels pixels) {
            return (double) pixels.bitmap().width() * pixels.bitmap().height();
        }
        double weight = 0;
        float[] point = new float[6];
        for (PathIterator path = Shapes.path(shape.outline()).getPathIterator(null); !path.isDone(); path.next()) {
            weight += path.currentSegment(point) == PathIterator.SEG_MOVETO ? 1 : SEGMENT_WEIGHT;
        }
        return weight;
    }

    private static Node unpainted(Node node) {
        return node instanceof MarkersNode markers
                ? markers.fill(Color.TRANSPARENT).pen(Pen.NONE)
                : ((ShapeNode) node).fill(Color.TRANSPARENT).pen(Pen.NONE);
    }

    private enum Kind {
        MARKS,
        LINES,
        OTHER;

        /** An invisible node takes the kind of the one before, so that it does not break a run. */
        static Kind of(Node node, Kind before) {
            if (node instanceof MarkersNode markers) {
                return VisibleMarkers.arePainted(markers) ? MARKS : before;
            }
            if (!(node instanceof ShapeNode shape) || shape.paint().orElse(null) instanceof Fill.Encoded) {
                return OTHER;
            }
            return shape.fill().isVisible() || shape.paint().isPresent()
                    ? MARKS
                    : shape.pen().isVisible() ? LINES : before;
        }
    }
}
