package dev.pergola.java2d.internal.svg;

import dev.pergola.internal.Printable;
import java.math.BigDecimal;
import java.util.stream.Collectors;

/** Numbers and text as they are written in SVG. */
final class Markup {
    private Markup() {}

    /** Returns a coordinate to a hundredth of a pixel. */
    static String number(double value) {
        return number(value, 2);
    }

    static String number(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns text that is safe in an element or attribute. Line ends are kept. */
    static String escape(String text) {
        return text.lines()
                .map(Printable::line)
                .collect(Collectors.joining("\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /**
     * Returns JFreeSVG's markup with each declaration of a style as an attribute, since a page's security policy may
     * forbid styles. No text holds a bare apostrophe, so none is taken for a style.
     */
    static String withoutStyles(StringBuilder svg) {
        String opening = "style='";
        StringBuilder out = new StringBuilder(svg.length());
        int done = 0;
        for (int at = svg.indexOf(opening); at >= 0; at = svg.indexOf(opening, done)) {
            int end = svg.indexOf("'", at + opening.length());
            out.append(svg, done, at);
            String space = "";
            for (String declaration : svg.substring(at + opening.length(), end).split(";", -1)) {
                int colon = declaration.indexOf(':');
                if (colon > 0) {
                    out.append(space).append(declaration.substring(0, colon).strip());
                    out.append("='")
                            .append(declaration.substring(colon + 1).strip())
                            .append('\'');
                    space = " ";
                }
            }
            done = end + 1;
        }
        return out.append(svg, done, svg.length()).toString();
    }
}
