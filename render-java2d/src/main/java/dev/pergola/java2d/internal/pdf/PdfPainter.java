package dev.pergola.java2d.internal.pdf;

import dev.pergola.internal.Deadline;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.fonts.TextLine;
import dev.pergola.java2d.internal.image.Devices;
import dev.pergola.java2d.internal.paint.ScenePainter;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.MarkerTargets;
import dev.pergola.scene.internal.NodeBounds;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.VisibleMarkers;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints one scene as the content of a page, with each node inside the mark of its tag or of an artefact. */
final class PdfPainter {
    /** A pixel is 1/96 inch, as in SVG. */
    private static final double POINTS_PER_PIXEL = 0.75;

    /** No page may have more units on a side. A longer one has larger units. */
    private static final double LONGEST_SIDE = 14_400;

    // PDF/A's limits.
    private static final double SHORTEST_SIDE = 3;
    private static final int DEEPEST_NESTING = 27;

    private static final int FEWEST_STAMPS = 4;

    /** What all pages of a document are written with. */
    record Tools(
            PdfFile file,
            Fonts fonts,
            PdfText text,
            PdfPaints paints,
            TagTree tree,
            Tagger tagger,
            PdfLinks links,
            Conformance conformance) {}

    private final Tools tools;
    private final Scene scene;
    private final int page;
    private final double unit;
    private final AffineTransform toPage;
    private final String matrix;
    private final Content content = new Content();
    private Rectangle2D visible;

    /** The tag, or the operator of the artefact, whose marked content is open. */
    private @Nullable Object marked;

    PdfPainter(Tools tools, Scene scene, int page) {
        this.tools = tools;
        this.scene = scene;
        this.page = page;
        unit = Math.max(
                1,
                Math.ceil(POINTS_PER_PIXEL
                        * Math.max(scene.size().width(), scene.size().height())
                        / LONGEST_SIDE));
        double scale = POINTS_PER_PIXEL / unit;
        double top = scale * scene.size().height();
        toPage = new AffineTransform(scale, 0, 0, -scale, 0, top);
        matrix = Content.numbers(scale, 0, 0, -scale, 0, top);
        visible = Shapes.rectangle(Rect.of(scene.size()));
    }

    /** Returns the place at a height on this page, for a link or a bookmark to lead to. */
    String destination(double y) {
        double top = Math.ceil(toPage.getTranslateY() + y * toPage.getScaleY());
        return "[" + PdfFile.ref(page) + "/XYZ null " + Content.numbers(top) + "null]";
    }

    /** Paints the scene, and returns the entries of the page's dictionary. */
    String paint() {
        Rectangle2D sheet = onPage(visible);
        Scope scope = tools.tagger.page(scene);
        content.save().add(matrix + "cm");
        mark(null, scope);
        content.fill(visible, scene.background());
        group(scene.root(), scope);
        tools.tagger.leave(scene.root(), scope, scope);
        unmark();
        content.restore();
        if (Math.min(sheet.getWidth(), sheet.getHeight()) < SHORTEST_SIDE) {
            tools.conformance.notArchival("the paper is too narrow");
        }
        if (content.deepest() > DEEPEST_NESTING) {
            tools.conformance.notArchival("clips lie too deep within each other");
        }
        return "/MediaBox" + Content.box(sheet) + (unit == 1 ? "" : "/UserUnit " + Content.numbers(unit))
                + "/Contents " + PdfFile.ref(tools.file.stream("", content.operators())) + content.resources()
                + "/Group<</S/Transparency/CS/DeviceRGB>>/Tabs/S" + tools.links.endPage()
                + "/StructParents " + tools.tree.endPage();
    }

    private void group(GroupNode group, Scope scope) {
        String anchor = SceneAccess.structure(group).anchor();
        if (!anchor.isEmpty()) {
            double top = group.find(TextNode.class).stream()
                    .mapToDouble(text -> text.bounds().y())
                    .min()
                    .orElse(0);
            tools.links.anchor(anchor, destination(top));
        }
        Rectangle2D before = visible;
        Rect clip = group.clip().orElse(null);
        if (clip != null) {
            visible = visible.createIntersection(Shapes.rectangle(clip));
            unmark();
            content.save().clip(Shapes.rectangle(clip));
        }
        List<Node> nodes = new ArrayList<>();
        addChildren(group, nodes);
        for (int done = 0; done < nodes.size(); ) {
            Deadline.check();
            done += next(nodes.subList(done, nodes.size()), scope);
        }
        if (clip != null) {
            unmark();
            content.restore();
        }
        visible = before;
    }

    private static void addChildren(GroupNode group, List<Node> nodes) {
        for (Node node : group.children()) {
            if (node instanceof GroupNode inner && Tagger.isTransparent(inner)) {
                addChildren(inner, nodes);
            } else {
                nodes.add(node);
            }
        }
    }

    /** Paints the first node, or all the markers that come first, and returns how many nodes that was. */
    private int next(List<Node> nodes, Scope scope) {
        Node node = nodes.get(0);
        if (node instanceof GroupNode group) {
            Scope inner = tools.tagger.enter(group, scope);
            group(group, inner);
            tools.tagger.leave(group, scope, inner);
        } else if (node instanceof ShapeNode shape
                && shows(shape.outline().bounds(), shape.pen().width())) {
            shape(shape, scope);
        } else if (node instanceof TextNode text
                && shows(text.bounds(), text.font().size())) {
            text(text, scope);
        } else if (node instanceof MarkersNode) {
            List<MarkersNode> run = new ArrayList<>();
            while (run.size() < nodes.size() && nodes.get(run.size()) instanceof MarkersNode markers) {
                run.add(markers);
            }
            markers(run, scope);
            return run.size();
        }
        return 1;
    }

    private void shape(ShapeNode node, Scope scope) {
        Shape shape = Shapes.path(node.outline());
        if (node.fill().isVisible() || node.paint().isPresent() || node.pen().isVisible()) {
            markShape(scope, node.outline().bounds().grow(node.pen().width() / 2));
            tools.paints.shape(content, node, shape, matrix);
        }
        node.datum().filter(Links::areSet).ifPresent(datum -> link(datum, shape, scope));
    }

    private void markers(List<MarkersNode> run, Scope scope) {
        boolean crowded = ScenePainter.painted(run) > ScenePainter.CROWD;
        Map<MarkersNode, BitSet> showing =
                crowded ? VisibleMarkers.of(run, Shapes.rect(visible), Devices.VECTOR_SCALE) : Map.of();
        for (MarkersNode node : run) {
            BitSet indices = crowded ? Objects.requireNonNull(showing.get(node)) : inSight(node);
            indices.stream()
                    .forEach(i -> markShape(scope, new Rect(node.x(i), node.y(i), 0, 0).grow(NodeBounds.reach(node))));
            if (crowded && indices.cardinality() >= FEWEST_STAMPS) {
                tools.paints.stamp(content, node, indices);
            } else {
                indices.stream().forEach(i -> PdfPaints.marker(content, node, node.x(i), node.y(i)));
            }
        }
        if (MarkerTargets.mayHaveLinks(run)) {
            for (MarkerTargets.Target target : MarkerTargets.of(run, Shapes.rect(visible))) {
                link(
                        target.datum(),
                        Shapes.rectangle(
                                Rect.between(target.center(), target.center()).grow(target.radius())),
                        scope);
            }
        }
    }

    private BitSet inSight(MarkersNode node) {
        BitSet indices = new BitSet();
        for (int i = 0; i < node.count() && VisibleMarkers.arePainted(node); i++) {
            indices.set(i, shows(node, i));
        }
        return indices;
    }

    /** A mark's link lies beside its figure, as a screen reader does not look into what has a description. */
    private void link(Datum datum, Shape shape, Scope scope) {
        datum.link().ifPresent(address -> {
            Tag link = new Tag("Link", scope.block);
            link.address = address;
            link.alt = datum.text().strip();
            PdfLinks.cover(shape).forEach(piece -> annotate(link, piece, link.alt));
        });
    }

    private void annotate(Tag link, Rectangle2D area, String text) {
        if (area.intersects(visible)) {
            tools.links.add(link, onPage(area.createIntersection(visible)), text);
        }
    }

    private void text(TextNode node, Scope scope) {
        TextLine line = tools.fonts.line(node.text(), node.font());
        if (!line.missing().isEmpty()) {
            String cause = "no font has a glyph for some of the text; register one that does";
            tools.conformance.notAccessible(cause);
            tools.conformance.notArchival(cause);
        }
        Tag tag = tools.tagger.ofText(scope);
        boolean isRead = tag != null && !scope.isFigure();
        if (tag != null && isRead) {
            separate(node, tag, scope);
        }
        Tag link = node.link()
                .map(address -> linkIn(tag != null && isRead ? tag : scope.block, address))
                .orElse(null);
        mark(isRead && link != null ? link : tag, scope);
        include(tag, node.bounds());
        tools.text.paint(content, node, line, 0);
        if (link != null) {
            annotate(link, Shapes.rectangle(node.bounds()), node.text());
        }
    }

    /** The lines and styles of one link share a tag. */
    private static Tag linkIn(Tag parent, String address) {
        if (!parent.kids.isEmpty()
                && parent.kids.get(parent.kids.size() - 1) instanceof Tag last
                && last.address.equals(address)) {
            return last;
        }
        Tag link = new Tag("Link", parent);
        link.address = address;
        return link;
    }

    /** Writes the space that wrapping took out, or a screen reader would run the words together. */
    private void separate(TextNode node, Tag tag, Scope scope) {
        TextNode last = tag.lastText;
        if (last != null && needsSpace(last, node)) {
            boolean withinLink = last.link().isPresent() && last.link().equals(node.link());
            mark(withinLink ? linkIn(tag, last.link().get()) : tag, scope);
            TextNode beside = tag.lastPage == page ? last : node;
            double along = tag.lastPage == page ? last.size().width() : -tools.fonts.width(" ", node.font());
            tools.text.paint(content, beside, tools.fonts.line(" ", beside.font()), along);
        }
        tag.lastText = node;
        tag.lastPage = page;
    }

    private static boolean needsSpace(TextNode last, TextNode next) {
        if (last.text().isEmpty() || last.text().endsWith(" ") || next.text().startsWith(" ")) {
            return false;
        }
        if (last.bounds().grow(0.5).intersects(next.bounds()) && adjoin(last, next)) {
            return false;
        }
        int end = last.text().codePointBefore(last.text().length());
        // Chinese and Japanese wrap where there was no space.
        return end != '-' && !Character.isIdeographic(end) && !(end >= '\u3000' && end <= '\u30ff');
    }

    /** Returns whether a text starts where another ends, though it may be raised or lowered. */
    private static boolean adjoin(TextNode last, TextNode next) {
        double angle = Math.toRadians(last.angle());
        double dx = next.origin().x() - last.origin().x();
        double dy = next.origin().y() - last.origin().y();
        return Math.abs(dx * StrictMath.cos(angle)
                        + dy * StrictMath.sin(angle)
                        - last.size().width())
                < 0.5;
    }

    private void markShape(Scope scope, Rect bounds) {
        Tag tag = tools.tagger.ofShape(scope);
        mark(tag, scope);
        include(tag, bounds);
    }

    /** Grows the box of a figure, which a viewer needs to reflow the page. */
    private void include(@Nullable Tag tag, Rect bounds) {
        if (tag != null && tag.type.equals("Figure") && visible.intersects(Shapes.rectangle(bounds))) {
            Rectangle2D box = onPage(visible.createIntersection(Shapes.rectangle(bounds)));
            tag.box = tag.box == null ? box : tag.box.createUnion(box);
        }
    }

    /** Makes what is painted next the content of a tag, or an artefact if there is none. */
    private void mark(@Nullable Tag tag, Scope scope) {
        Object wanted = tag == null ? scope.artifact : tag;
        if (!wanted.equals(marked)) {
            unmark();
            content.add(tag == null ? scope.artifact : "/" + tag.type + "<</MCID " + tools.tree.mark(tag) + ">>BDC");
            marked = wanted;
        }
    }

    private void unmark() {
        if (marked != null) {
            content.add("EMC");
            marked = null;
        }
    }

    private Rectangle2D onPage(Rectangle2D area) {
        return toPage.createTransformedShape(area).getBounds2D();
    }

    private boolean shows(MarkersNode node, int index) {
        return shows(new Rect(node.x(index), node.y(index), 0, 0), NodeBounds.reach(node));
    }

    private boolean shows(Rect bounds, double reach) {
        return visible.intersects(Shapes.rectangle(bounds.grow(reach + 1)));
    }
}
