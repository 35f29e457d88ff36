package dev.pergola.web.internal.svg;

import dev.pergola.internal.TextDirection;
import dev.pergola.scene.Align;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes lines of text so that they keep to their places in viewers that kern them or lack their fonts. */
public final class SvgText {
    /** Arial and Helvetica have the widths of the bundled font. */
    static final String DEFAULT_FAMILIES = "'" + Font.DEFAULT_FAMILY + "', Arial, Helvetica, sans-serif";

    private static final List<String> BUNDLED = List.of(Font.DEFAULT_FAMILY);
    private static final char RIGHT_TO_LEFT_EMBEDDING = '\u202b';
    private static final char END_OF_EMBEDDING = '\u202c';

    private SvgText() {}

    /** Returns the value of {@code font-family} for some families, with nothing in it that could end a style or an attribute. */
    public static String css(List<String> families) {
        return families.stream()
                .distinct()
                .filter(family -> !family.equals(Font.DEFAULT_FAMILY))
                .map(family -> "'" + family.replaceAll("[^\\p{L}\\p{N} ._+-]", "") + "', ")
                .collect(Collectors.joining("", "", DEFAULT_FAMILIES));
    }

    static void write(TextNode node, SvgElements svg) {
        StringBuilder out = svg.out;
        String text = node.text();
        Font font = node.font();
        List<String> families = svg.options.resources.families(node);
        boolean bundled = families.equals(BUNDLED) && font.family().equals(Font.DEFAULT_FAMILY);
        node.link()
                .ifPresent(link ->
                        out.append("<a").append(svg.href(Markup.escape(link))).append('>'));
        String id = "";
        if (node.halo().isVisible() && !svg.options.isForPage()) {
            // Not every viewer knows paint-order. With a reference the text is still there only once, to select and
            // search.
            id = svg.nextId();
            out.append("<use").append(svg.href("#" + id));
            halo(node, svg);
            out.append(" aria-hidden=\"true\"/>");
        }
        out.append("<text").append(id.isEmpty() ? "" : " id=\"" + id + "\"");
        place(node, out);
        if (!bundled) {
            out.append(" font-family=\"")
                    .append(css(Stream.concat(Stream.of(font.family()), families.stream())
                            .toList()))
                    .append('"');
        }
        out.append(" font-size=\"").append(Markup.number(font.exactSize(), 4)).append('"');
        out.append(font.isBold() ? " font-weight=\"bold\"" : "")
                .append(font.isItalic() ? " font-style=\"italic\"" : "");
        svg.paint("fill", "fill-opacity", node.color(), true);
        if (node.halo().isVisible() && svg.options.isForPage()) {
            halo(node, svg);
            out.append(" paint-order=\"stroke\"");
        }
        if (text.startsWith(" ") || text.endsWith(" ") || text.contains("  ")) {
            out.append(" xml:space=\"preserve\"");
        }
        // Text was measured without kerning, which only a style could turn off. An estimated width must not stretch it.
        if (!families.isEmpty() && (!bundled || text.length() > 1)) {
            Markup.attribute(out, "textLength", node.size().width())
                    .append(bundled ? "" : " lengthAdjust=\"spacingAndGlyphs\"");
        }
        // Batik and LibreOffice misplace text whose direction is set by an attribute.
        boolean fromRight = TextDirection.hasRightToLeft(text) && TextDirection.readsFromRight(text);
        out.append('>').append(Markup.escape(fromRight ? RIGHT_TO_LEFT_EMBEDDING + text + END_OF_EMBEDDING : text));
        out.append(node.link().isPresent() ? "</text></a>\n" : "</text>\n");
    }

    /** Text hangs on the end or the middle that it was placed by, since some viewers ignore its length. */
    private static void place(TextNode node, StringBuilder out) {
        Align align = SceneAccess.align(node);
        Point origin = node.origin();
        Markup.attribute(out, "x", origin.x() + align.fraction() * node.size().width());
        Markup.attribute(out, "y", origin.y());
        if (align != Align.START) {
            out.append(align == Align.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        }
        if (node.angle() != 0) {
            out.append(" transform=\"rotate(")
                    .append(Markup.number(node.angle(), 3))
                    .append(' ');
            out.append(Markup.number(origin.x()))
                    .append(' ')
                    .append(Markup.number(origin.y()))
                    .append(")\"");
        }
    }

    private static void halo(TextNode node, SvgElements svg) {
        svg.paint("stroke", "stroke-opacity", node.halo(), false);
        svg.out.append(" stroke-width=\"3\"");
    }
}
