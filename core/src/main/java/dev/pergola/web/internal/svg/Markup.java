package dev.pergola.web.internal.svg;

import dev.pergola.internal.Printable;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers and text as they are written in SVG and HTML. */
public final class Markup {
    private static final long[] POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000};

    private Markup() {}

    /** Returns a coordinate to a hundredth of a pixel. */
    public static String number(double value) {
        return number(value, 2);
    }

    /** Returns a number with at most six decimals, and no zeros at their end. */
    public static String number(double value, int decimals) {
        return scaled(new StringBuilder(), Math.round(value * POWERS[decimals]), decimals)
                .toString();
    }

    /** Appends {@code name="value"}, after a space. */
    static StringBuilder attribute(StringBuilder out, String name, double value) {
        return scaled(out.append(' ').append(name).append("=\""), Math.round(value * 100), 2)
                .append('"');
    }

    /** Appends a number that is given in units of its last decimal. */
    static StringBuilder scaled(StringBuilder out, long units, int decimals) {
        long size = Math.abs(units);
        if (units < 0) {
            out.append('-');
        }
        out.append(size / POWERS[decimals]);
        long rest = size % POWERS[decimals];
        if (rest > 0) {
            out.append('.');
        }
        for (int place = decimals - 1; rest > 0; place--) {
            out.append((char) ('0' + rest / POWERS[place]));
            rest %= POWERS[place];
        }
        return out;
    }

    /** Returns text that is safe in an element or attribute. Line ends are kept. */
    public static String escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
                return printable(text)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;");
            }
        }
        return text;
    }

    /** Returns text with no control character but {@code \n}, so that the others are free to serve as placeholders. */
    public static String printable(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return Printable.line(text);
        }
        return Arrays.stream(text.split("\r\n?|\n", -1)).map(Printable::line).collect(Collectors.joining("\n"));
    }
}
