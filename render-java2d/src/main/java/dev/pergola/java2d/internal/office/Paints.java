package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.POINTS_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.emu;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.family;
import static dev.pergola.java2d.internal.office.Xml.hex;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.internal.TextDirection;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Colours, fills, pens and fonts in DrawingML. */
final class Paints {
    static final String NO_FILL = "<a:noFill/>";
    static final String RECTANGLE = "<a:prstGeom prst='rect'><a:avLst/></a:prstGeom>";

    /** In DrawingML's thousandths of a percent. */
    private static final int WHOLE = 100_000;

    private Paints() {}

    static String color(Color color) {
        return "<a:srgbClr val='" + hex(color) + "'>"
                + when(color.opacity() < 1, val("a:alpha", Math.round(WHOLE * color.opacity()))) + "</a:srgbClr>";
    }

    static String fill(Color color) {
        return color.isVisible() ? tag("a:solidFill", color(color)) : NO_FILL;
    }

    static String hatch(Fill.Hatched fill) {
        String preset = switch (fill.hatch()) {
            case RISING -> "ltUpDiag";
            case DOTS -> "pct10";
            case FALLING -> "ltDnDiag";
            case HORIZONTAL -> "ltHorz";
            case CROSSED -> "openDmnd";
            case VERTICAL -> "ltVert";
            case GRID -> "smGrid";
        };
        return "<a:pattFill prst='" + preset + "'>" + tag("a:fgClr", color(fill.ink()))
                + tag("a:bgClr", color(fill.ground())) + "</a:pattFill>";
    }

    /** Office stretches a gradient over its shape, so this gives the stretch of it that lies on a box. */
    static String gradient(Fill.Linear fill, Rect box) {
        double dx = fill.to().x() - fill.from().x();
        double dy = fill.to().y() - fill.from().y();
        double squared = dx * dx + dy * dy;
        double middle = ((box.centerX() - fill.from().x()) * dx
                        + (box.centerY() - fill.from().y()) * dy)
                / squared;
        double reach = (box.width() * Math.abs(dx) + box.height() * Math.abs(dy)) / squared;
        if (!(reach > 0) || Double.isInfinite(reach)) {
            return fill(fill.color());
        }
        int last = fill.colors().size() - 1;
        double start = middle - reach / 2;
        SortedMap<Long, Color> stops = new TreeMap<>();
        for (int i = 0; i <= last; i++) {
            double share = ((double) i / last - start) / reach;
            if (share > 0 && share < 1) {
                stops.put(Math.round(WHOLE * share), fill.colors().get(i));
            }
        }
        for (long end = 0; end <= 1; end++) {
            double at = last * Math.max(0, Math.min(1, start + end * reach));
            int below = Math.min((int) at, last - 1);
            stops.put(end * WHOLE, fill.colors().get(below).mix(fill.colors().get(below + 1), at - below));
        }
        return tag(
                "a:gradFill",
                tag(
                        "a:gsLst",
                        each(
                                List.copyOf(stops.entrySet()),
                                stop -> "<a:gs pos='" + stop.getKey() + "'>" + color(stop.getValue()) + "</a:gs>")),
                "<a:lin ang='" + angle(Math.toDegrees(StrictMath.atan2(dy, dx))) + "' scaled='0'/>");
    }

    static String line(Pen pen, double zoom) {
        if (!pen.isVisible()) {
            return tag("a:ln", NO_FILL);
        }
        List<Double> dashes = pen.dashes();
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < dashes.size() * (1 + dashes.size() % 2); i += 2) {
            pattern.append("<a:ds d='%s' sp='%s'/>"
                    .formatted(
                            Math.max(1000, Math.round(WHOLE * dashes.get(i % dashes.size()) / pen.width())),
                            Math.max(1000, Math.round(WHOLE * dashes.get((i + 1) % dashes.size()) / pen.width()))));
        }
        return "<a:ln w='%s' cap='%s'>%s%s<a:round/></a:ln>"
                .formatted(
                        Math.min(emu(2000), emu(zoom * pen.width())),
                        pen.hasRoundEnds() ? "rnd" : "flat",
                        fill(pen.color()),
                        when(!dashes.isEmpty(), tag("a:custDash", pattern.toString())));
    }

    /** Returns the properties of text, as an element of some name that ends with more children. */
    static String font(String name, TextNode text, double zoom, String more) {
        Font font = text.font();
        String halo =
                "<a:effectLst><a:glow rad='" + emu(2 * zoom) + "'>" + color(text.halo()) + "</a:glow></a:effectLst>";
        return "<%s sz='%s' b='%s' i='%s'>%s%s<a:latin typeface='%s'/>%s</%s>"
                .formatted(
                        name,
                        size(zoom * font.exactSize()),
                        font.isBold() ? 1 : 0,
                        font.isItalic() ? 1 : 0,
                        fill(text.color()),
                        when(text.halo().isVisible(), halo),
                        family(font),
                        more,
                        name);
    }

    /** Returns a font size in hundredths of a point, within Office's limits. */
    static long size(double pixels) {
        return Math.max(100, Math.min(400_000, Math.round(100 * POINTS_PER_PIXEL * pixels)));
    }

    /** Returns texts that were laid out one by one as paragraphs, one for each line. */
    static String paragraphs(List<TextNode> texts, double zoom, String align) {
        StringBuilder lines = new StringBuilder();
        String start = "<a:p><a:pPr algn='" + align + "'/>";
        TextNode first = texts.get(0);
        for (TextNode text : texts) {
            double turn = Math.toRadians(text.angle());
            double down = (text.origin().y() - first.origin().y()) * StrictMath.cos(turn)
                    - (text.origin().x() - first.origin().x()) * StrictMath.sin(turn);
            boolean breaks = down > 0.7 * first.font().exactSize();
            first = breaks ? text : first;
            // Office makes raised and lowered text smaller by itself.
            boolean shifted = !breaks
                    && Math.abs(down) > 1
                    && text.font().exactSize() < first.font().exactSize();
            String style = font(
                    "a:rPr",
                    text,
                    shifted ? zoom * first.font().exactSize() / text.font().exactSize() : zoom,
                    "");
            lines.append(when(breaks, "</a:p>" + start))
                    .append(tag(
                            "a:r",
                            shifted
                                    ? style.replace("<a:rPr", "<a:rPr baseline='" + (down < 0 ? 30_000 : -25_000) + "'")
                                    : style,
                            tag("a:t", escaped(text.text()))));
        }
        return start + lines + "</a:p>";
    }

    /** Returns the body of a text box that shows one line just where a scene has it, however wide the font is. */
    static String line(TextNode text, double zoom, String link) {
        boolean fromRight = TextDirection.readsFromRight(text.text());
        Align align = TextDirection.hasRightToLeft(text.text()) ? Align.CENTER : SceneAccess.align(text);
        return """
                <a:bodyPr wrap='square' lIns='0' tIns='0' rIns='0' bIns='0' anchor='ctr'><a:noAutofit/></a:bodyPr>
                <a:p><a:pPr algn='%s' rtl='%s'/><a:r>%s<a:t>%s</a:t></a:r></a:p>
                """.formatted(align(align), fromRight ? 1 : 0, font("a:rPr", text, zoom, link), escaped(text.text()));
    }

    /** Returns a line's box before it is turned. It has room to spare, so that a wider font is not wrapped. */
    static Rect box(TextNode text) {
        double spare = 0.12 * text.size().width() + text.font().exactSize() / 2;
        Align align = TextDirection.hasRightToLeft(text.text()) ? Align.CENTER : SceneAccess.align(text);
        double shift = align == Align.START ? spare / 2 : align == Align.END ? -spare / 2 : 0;
        double turn = Math.toRadians(text.angle());
        Point center = Anchor.CENTER.on(text.bounds()).plus(shift * StrictMath.cos(turn), shift * StrictMath.sin(turn));
        return Anchor.CENTER.place(
                new Size(text.size().width() + spare, text.size().height()), center);
    }

    static String align(Align align) {
        return align == Align.START ? "l" : align == Align.END ? "r" : "ctr";
    }

    static String place(Rect box) {
        return "<a:off x='%s' y='%s'/><a:ext cx='%s' cy='%s'/>"
                .formatted(emu(box.x()), emu(box.y()), emu(box.width()), emu(box.height()));
    }

    static String transform(Rect box, double degrees) {
        return "<a:xfrm" + when(degrees != 0, " rot='" + angle(degrees) + "'") + ">" + place(box) + "</a:xfrm>";
    }

    static String picture(String prefix, String id) {
        return tag(prefix + ":blipFill", "<a:blip r:embed='" + id + "'/><a:stretch><a:fillRect/></a:stretch>");
    }

    private static int angle(double degrees) {
        return Math.floorMod(Math.round(60_000 * degrees), 360 * 60_000);
    }
}
