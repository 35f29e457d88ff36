package dev.pergola.java2d.internal;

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
                .replace("\"", "&quot;");
    }
}
