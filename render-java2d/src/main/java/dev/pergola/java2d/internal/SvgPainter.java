package dev.pergola.java2d.internal;

import dev.pergola.internal.Printable;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import java.nio.charset.StandardCharsets;
import org.jfree.svg.SVGGraphics2D;

/** Writes a scene as SVG through JFreeSVG. */
public final class SvgPainter extends ScenePainter {
    private final StringBuilder body;
    private final boolean tooltips;

    private SvgPainter(SVGGraphics2D graphics, StringBuilder body, Fonts fonts, boolean tooltips) {
        super(graphics, fonts);
        this.body = body;
        this.tooltips = tooltips;
    }

    /** Returns the document, in UTF-8. */
    public static byte[] encode(Scene scene, Fonts fonts, boolean tooltips) {
        StringBuilder body = new StringBuilder();
        SVGGraphics2D graphics =
                new SVGGraphics2D(scene.size().width(), scene.size().height(), null, body);
        graphics.setGeomDoubleConverter(SvgPainter::number);
        graphics.setFontFunction(family -> "\"Liberation Sans\", Arial, Helvetica, sans-serif");
        graphics.setDefsKeyPrefix("pergola");
        new SvgPainter(graphics, body, fonts, tooltips).scene(scene);
        String width = number(scene.size().width());
        String height = number(scene.size().height());
        return ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                        + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" xml:space=\"preserve\""
                        + " style=\"font-kerning:none;font-variant-ligatures:none\" text-rendering=\"geometricPrecision\">"
                        + "<title>" + escape(scene.title()) + "</title><desc>" + escape(scene.description()) + "</desc>"
                        + body + "</svg>\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    void group(GroupNode group) {
        if (group.clip().isEmpty()) {
            children(group);
            return;
        }
        Rect clip = group.clip().get();
        String box =
                number(clip.x()) + " " + number(clip.y()) + " " + number(clip.width()) + " " + number(clip.height());
        body.append("<svg x='" + number(clip.x()) + "' y='" + number(clip.y()) + "' width='" + number(clip.width())
                + "' height='" + number(clip.height()) + "' viewBox='" + box + "'>");
        children(group);
        body.append("</svg>");
    }

    @Override
    void shape(ShapeNode node) {
        if (tooltips && node.datum().isPresent()) {
            body.append("<g><title>" + escape(node.datum().get().text()) + "</title>");
            super.shape(node);
            body.append("</g>");
        } else {
            super.shape(node);
        }
    }

    @Override
    void letters(TextNode node, float x, float y) {
        Font font = node.font();
        int style = (font.isBold() ? java.awt.Font.BOLD : 0) | (font.isItalic() ? java.awt.Font.ITALIC : 0);
        graphics.setFont(new java.awt.Font(java.awt.Font.SANS_SERIF, style, font.size()));
        graphics.drawString(node.text().replace("&", "&amp;"), x, y);
    }

    private static String number(double value) {
        return java.math.BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escape(String text) {
        return Printable.line(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
