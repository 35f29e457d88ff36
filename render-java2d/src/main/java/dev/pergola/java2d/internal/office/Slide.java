package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shapes that are written for one slide, layout or master. Its boxes are in pixels, at 96 to the inch. */
final class Slide {
    final Job job;
    final Part part;

    private final Map<String, Slide> anchors;
    private final StringBuilder shapes = new StringBuilder();

    /** Takes the slides that links of {@code #name} lead to. */
    Slide(Job job, Part part, Map<String, Slide> anchors) {
        this.job = job;
        this.part = part;
        this.anchors = anchors;
    }

    String markup() {
        return shapes.toString();
    }

    void add(String shape) {
        shapes.append(shape);
    }

    /** Returns the id, name and alternative text of a shape, from texts that are escaped already. */
    String identity(String name, String alternative, String link) {
        return "<p:cNvPr id='%s' name='%s'%s>%s</p:cNvPr>"
                .formatted(
                        part.nextId(), name, when(!alternative.isEmpty(), " descr='" + alternative + "'"), link(link));
    }

    String link(String address) {
        if (!address.startsWith("#")) {
            return address.isEmpty() ? "" : "<a:hlinkClick r:id='" + part.link(address) + "'/>";
        }
        Slide target = anchors.get(address.substring(1));
        if (target == null) {
            job.unresolved(address);
            return "";
        }
        return "<a:hlinkClick r:id='" + part.slide(target.part) + "' action='ppaction://hlinksldjump'/>";
    }

    /** Adds a box of text, from the properties of its shape and the content of its body. */
    void text(String name, String properties, String body) {
        add(tag(
                "p:sp",
                tag("p:nvSpPr", identity(name, "", ""), "<p:cNvSpPr txBox='1'/><p:nvPr/>"),
                tag("p:spPr", properties),
                tag("p:txBody", body)));
    }

    /** Adds a placeholder with some attributes. Without a box it lies where its layout has it. */
    void placeholder(String name, String attributes, @Nullable Rect box, String body) {
        add(tag(
                "p:sp",
                tag(
                        "p:nvSpPr",
                        identity(name, "", ""),
                        "<p:cNvSpPr><a:spLocks noGrp='1'/></p:cNvSpPr><p:nvPr><p:ph " + attributes + "/></p:nvPr>"),
                tag("p:spPr", box == null ? "" : Paints.transform(box, 0) + Paints.RECTANGLE),
                tag("p:txBody", body)));
    }

    void rectangle(String name, String alternative, Rect box, Color color) {
        add(tag(
                "p:sp",
                tag("p:nvSpPr", identity(name, alternative, ""), "<p:cNvSpPr/><p:nvPr/>"),
                tag(
                        "p:spPr",
                        Paints.transform(box, 0),
                        Paints.RECTANGLE,
                        Paints.fill(color),
                        Paints.line(Pen.NONE, 1))));
    }

    void picture(byte[] png, String alternative, Rect box) {
        add(tag(
                "p:pic",
                tag(
                        "p:nvPicPr",
                        identity("Picture", alternative, ""),
                        "<p:cNvPicPr><a:picLocks noChangeAspect='1'/></p:cNvPicPr><p:nvPr/>"),
                Paints.picture("p", part.picture(png)),
                tag("p:spPr", Paints.transform(box, 0), Paints.RECTANGLE)));
    }

    /** Adds the frame of a table or a chart. */
    void frame(String name, String alternative, Rect box, String graphic) {
        add(tag(
                "p:graphicFrame",
                tag("p:nvGraphicFramePr", identity(name, alternative, ""), "<p:cNvGraphicFramePr/><p:nvPr/>"),
                tag("p:xfrm", Paints.place(box)),
                graphic));
    }
}
