package dev.pergola.java2d.swing.internal;

import java.util.stream.Collectors;
import javax.swing.plaf.basic.BasicHTML;

/** Keeps Swing from reading users' text as HTML, which can restyle a window and fetch images. */
public final class PlainText {
    private static final String ZERO_WIDTH_SPACE = "\u200b";

    private PlainText() {}

    /** Returns text that a label shows as it is written. */
    public static String label(String text) {
        return BasicHTML.isHTMLString(text) ? ZERO_WIDTH_SPACE + text : text;
    }

    /** Returns text that a tooltip or a dialog shows as it is written, line by line. */
    public static String lines(String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return escaped.lines().collect(Collectors.joining("<br>", "<html>", "</html>"));
    }
}
