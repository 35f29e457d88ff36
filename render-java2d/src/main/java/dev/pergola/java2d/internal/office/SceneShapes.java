package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.tag;

import dev.pergola.Warning;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.java2d.internal.raster.Painting;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.MarkerTargets;
import java.awt.Shape;
import java.awt.geom.Area;
import java.util.List;
import java.util.Optional;

/** Writes the nodes of a scene as the shapes and text boxes of a slide. */
final class SceneShapes {
    /** Each link of a mark that is not itself a shape takes a clear one, and PowerPoint slows down with many. */
    private static final int MOST_CLEAR_LINKS = 1000;

    /** Unlike a shape with no fill, one with a clear fill can be clicked. */
    private static final String CLEAR = tag("a:solidFill", Paints.color(Color.TRANSPARENT));

    private final Slide slide;
    private final Scene scene;
    private final Rect box;
    private final double zoom;
    private int clearLinks;

    private SceneShapes(Slide slide, Scene scene, Rect box, double zoom) {
        this.slide = slide;
        this.scene = scene;
        this.box = box;
        this.zoom = zoom;
    }

    /** Adds a figure that fills a box: a native chart, or else one group of shapes. */
    static void figure(Slide slide, Job.Drawn figure, Rect box) {
        double zoom = box.width() / figure.scene().size().width();
        NativeChart chart = figure.chart();
        if (chart != null) {
            slide.frame(
                    figure.name(), figure.alternative(), box, ChartPart.add(slide.part, chart, figure.scene(), zoom));
            return;
        }
        String place = Paints.place(box);
        slide.add("<p:grpSp>"
                + tag(
                        "p:nvGrpSpPr",
                        slide.identity(figure.name(), figure.alternative(), ""),
                        "<p:cNvGrpSpPr/><p:nvPr/>")
                + tag(
                        "p:grpSpPr",
                        tag("a:xfrm", place, place.replace("a:off", "a:chOff").replace("a:ext", "a:chExt"))));
        // Office sizes a group by what is in it, so even a clear ground is a shape.
        slide.rectangle("Ground", "", box, figure.scene().background());
        new SceneShapes(slide, figure.scene(), box, zoom).write();
        slide.add("</p:grpSp>");
    }

    private void write() {
        slide.job.source.crowdsAsImages(scene).forEach(node -> node(node, Rect.of(scene.size())));
    }

    private void node(Node node, Rect clip) {
        if (node instanceof GroupNode group) {
            Rect inner = group.clip().map(own -> Geometry.within(own, clip)).orElse(clip);
            group.children().forEach(child -> node(child, inner));
        } else if (node instanceof ShapeNode shape) {
            shape(shape, clip);
        } else if (node instanceof MarkersNode markers) {
            markers(markers, clip);
        } else if (node instanceof TextNode text
                && !text.text().isBlank()
                && clip.contains(Anchor.CENTER.on(text.bounds()))) {
            slide.text(
                    "Text",
                    Paints.transform(placed(Paints.box(text)), text.angle()) + Paints.RECTANGLE,
                    Paints.line(text, zoom, slide.link(text.link().orElse(""))));
        }
    }

    private void markers(MarkersNode markers, Rect clip) {
        boolean linked = MarkerTargets.mayHaveLinks(List.of(markers));
        if (!markers.fill().isVisible() && !markers.pen().isVisible()) {
            for (MarkerTargets.Target target :
                    linked ? MarkerTargets.of(List.of(markers), clip) : List.<MarkerTargets.Target>of()) {
                shape(
                        ShapeNode.of(Outline.circle(target.center(), target.radius()))
                                .fill(Color.TRANSPARENT)
                                .datum(target.datum()),
                        clip);
            }
            return;
        }
        for (int i = 0; i < markers.count(); i++) {
            Outline outline = markers.marker().outline(new Point(markers.x(i), markers.y(i)), markers.radius());
            Optional<Datum> datum = linked ? markers.datum(i) : Optional.empty();
            if (clip.contains(outline.bounds())) {
                add(
                        Shapes.marker(markers, markers.x(i), markers.y(i)),
                        Paints.fill(markers.fill()),
                        markers.pen(),
                        datum);
            } else {
                ShapeNode cut = ShapeNode.of(outline).fill(markers.fill()).pen(markers.pen());
                shape(datum.map(cut::datum).orElse(cut), clip);
            }
        }
    }

    private void shape(ShapeNode node, Rect clip) {
        Outline outline = node.outline();
        if (outline.isEmpty()) {
            return;
        }
        Fill paint = node.paint().orElse(null);
        boolean pictured = paint instanceof Fill.Pixels || paint instanceof Fill.Encoded;
        if (pictured) {
            picture(node, Geometry.within(outline.bounds(), clip));
        }
        boolean painted = !pictured && (paint != null || node.fill().isVisible());
        if (painted || (!node.pen().isVisible() && takesClearLink(node))) {
            Shape inside = Geometry.filled(outline, clip);
            String fill = paint instanceof Fill.Linear linear
                    ? Paints.gradient(linear, Shapes.rect(inside.getBounds2D()))
                    : paint instanceof Fill.Hatched hatched
                            ? Paints.hatch(hatched)
                            : painted ? Paints.fill(node.fill()) : CLEAR;
            // A shape that had to be cut or merged has other edges than those that are stroked.
            boolean whole = !(inside instanceof Area);
            add(inside, fill, whole ? node.pen() : Pen.NONE, node.datum());
            if (whole) {
                return;
            }
        }
        if (node.pen().isVisible()) {
            add(Geometry.stroked(outline, clip), Paints.NO_FILL, node.pen(), node.datum());
        }
    }

    private boolean takesClearLink(ShapeNode node) {
        if (node.datum().flatMap(Datum::link).isEmpty()) {
            return false;
        }
        if (++clearLinks == MOST_CLEAR_LINKS + 1) {
            slide.job.warn(new Warning(
                    "advice-links-dropped",
                    "Only " + MOST_CLEAR_LINKS + " marks of a crowd keep their links on a slide",
                    scene.title()));
        }
        return clearLinks <= MOST_CLEAR_LINKS;
    }

    private void picture(ShapeNode node, Rect area) {
        if (area.width() > 0 && area.height() > 0) {
            Scene alone = Scene.of(scene.size(), Color.TRANSPARENT, List.of(node.pen(Pen.NONE)));
            slide.picture(slide.job.png(alone, area), escaped(Painting.pictureDescriptions(alone)), placed(area));
        }
    }

    private void add(Shape shape, String fill, Pen pen, Optional<Datum> datum) {
        if (shape.getPathIterator(null).isDone()) {
            return;
        }
        Rect bounds = Shapes.rect(shape.getBounds2D());
        String identity = slide.identity(
                datum.isPresent() ? "Mark" : "Shape",
                datum.map(own -> escaped(own.text())).orElse(""),
                datum.flatMap(Datum::link).orElse(""));
        slide.add(tag(
                "p:sp",
                tag("p:nvSpPr", identity, "<p:cNvSpPr/><p:nvPr/>"),
                tag(
                        "p:spPr",
                        Paints.transform(placed(bounds), 0),
                        Geometry.of(shape, bounds, !fill.equals(Paints.NO_FILL)),
                        fill,
                        Paints.line(pen, zoom))));
    }

    private Rect placed(Rect area) {
        return new Rect(
                box.x() + zoom * area.x(), box.y() + zoom * area.y(), zoom * area.width(), zoom * area.height());
    }
}
