package dev.pergola.java2d.internal.svg;

import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.scene.Scene;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Wraps a painted scene in an SVG element that also works inline in a web page. */
public final class SvgEncoder {
    /** A placeholder for the ids' prefix, which is a hash of the finished content. Text never holds this character. */
    static final String ID = "\0";

    private static final int ID_BYTES = 6;

    private SvgEncoder() {}

    /** Returns the document, in UTF-8. */
    public static byte[] encode(Scene scene, Fonts fonts, SvgOptions options) {
        String width = Markup.number(scene.size().width());
        String height = Markup.number(scene.size().height());
        String title = scene.title().isEmpty() ? scene.description() : scene.title();
        String body = SvgPainter.paint(scene, fonts, options);
        String links = body.contains(" xlink:href=\"") ? " xmlns:xlink=\"http://www.w3.org/1999/xlink\"" : "";
        // A screen reader does not look inside an image, so it would miss the links.
        String role = !links.isEmpty() && body.contains(SvgPainter.LINK) ? "group" : "img";
        String svg = "<svg xmlns=\"http://www.w3.org/2000/svg\"" + links + " width=\""
                + length(scene.size().width(), options) + "\" height=\""
                + length(scene.size().height(), options)
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"" + role + "\" aria-labelledby=\"" + ID + "-title\" aria-describedby=\"" + ID + "-desc\""
                // These would be inherited from the page round it.
                + " text-rendering=\"geometricPrecision\" font-style=\"normal\" font-weight=\"normal\""
                + " letter-spacing=\"normal\" direction=\"ltr\">\n"
                + "<title id=\"" + ID + "-title\">" + Markup.escape(title) + "</title>\n"
                + "<desc id=\"" + ID + "-desc\">" + Markup.escape(scene.description()) + "</desc>\n"
                + body
                + "</svg>\n";
        return svg.replace(ID, options.idPrefix() + "-" + digest(svg)).getBytes(StandardCharsets.UTF_8);
    }

    private static String length(double pixels, SvgOptions options) {
        return options.millimeters() ? Markup.number(pixels * 25.4 / 96, 4) + "mm" : Markup.number(pixels);
    }

    /** The same chart gets the same ids on every run, and different charts in one page share none. */
    private static String digest(String content) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, ID_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every JDK has SHA-256", e);
        }
    }
}
