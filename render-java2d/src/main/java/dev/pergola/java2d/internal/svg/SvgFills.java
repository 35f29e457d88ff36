package dev.pergola.java2d.internal.svg;

import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Rect;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;

/** The markup of gradients, grids and images. */
final class SvgFills {
    /** A grid with more runs of one colour than this would take megabytes as shapes. */
    private static final int MOST_RUNS = 120_000;

    private SvgFills() {}

    static String gradient(Fill.Linear fill, String id) {
        StringBuilder out = new StringBuilder("<linearGradient id=\"" + id + "\" gradientUnits=\"userSpaceOnUse\" x1=\""
                + Markup.number(fill.from().x()) + "\" y1=\""
                + Markup.number(fill.from().y()) + "\" x2=\""
                + Markup.number(fill.to().x()) + "\" y2=\""
                + Markup.number(fill.to().y()) + "\">");
        int last = fill.colors().size() - 1;
        for (int i = 0; i <= last; i++) {
            out.append("<stop offset=\"" + Markup.number((double) i / last, 4) + "\""
                    + paint("stop-color", "stop-opacity", fill.colors().get(i)) + "/>");
        }
        return out.append("</linearGradient>").toString();
    }

    /**
     * Returns a grid as one path for each colour, which also shows where a page's security policy forbids embedded
     * images; or as an image, if it is too fine for that or one is asked for.
     */
    static String grid(Fill.Pixels fill, boolean asImage) {
        int columns = fill.bitmap().width();
        int[] cells = fill.bitmap().argb();
        Map<Integer, Runs> byColor = new LinkedHashMap<>();
        int count = 0;
        for (int from = 0, to = 1; from < cells.length; from = to++) {
            while (to % columns != 0 && cells[to] == cells[from]) {
                to++;
            }
            if (cells[from] >>> 24 != 0) {
                if (++count > (asImage ? 0 : MOST_RUNS)) {
                    return image(Bitmaps.forDocument(fill), fill.area(), " image-rendering=\"optimizeSpeed\"");
                }
                byColor.computeIfAbsent(cells[from], color -> new Runs())
                        .add(from % columns, from / columns, to - from);
            }
        }
        Rect area = fill.area();
        StringBuilder out = new StringBuilder("<g shape-rendering=\"crispEdges\" transform=\""
                + placing(area, columns, fill.bitmap().height()) + "\">\n");
        byColor.forEach((argb, runs) ->
                out.append("<path" + paint("fill", "fill-opacity", new Color(argb)) + " d=\"" + runs.path + "\"/>\n"));
        return out.append("</g>").toString();
    }

    static String image(BufferedImage image, Rect area, String attributes) {
        return image(Bitmaps.png(image, 96, ""), "image/png", area, attributes);
    }

    static String image(byte[] file, String mediaType, Rect area, String attributes) {
        return "<image x=\"" + Markup.number(area.x()) + "\" y=\"" + Markup.number(area.y()) + "\" width=\""
                + Markup.number(area.width()) + "\" height=\"" + Markup.number(area.height())
                + "\" preserveAspectRatio=\"none\"" + attributes + " xlink:href=\"data:" + mediaType + ";base64,"
                + Base64.getEncoder().encodeToString(file) + "\"/>";
    }

    /** Returns the transform that stretches a width and height over an area. */
    static String placing(Rect area, int width, int height) {
        return "matrix(" + Markup.number(area.width() / width, 6) + " 0 0 " + Markup.number(area.height() / height, 6)
                + " " + Markup.number(area.x()) + " " + Markup.number(area.y()) + ")";
    }

    private static String paint(String name, String opacityName, Color color) {
        return " " + name + "=\"" + color.opacity(1) + "\""
                + (color.opacity() == 1 ? "" : " " + opacityName + "=\"" + Markup.number(color.opacity(), 3) + "\"");
    }

    /** The cells of one colour, each run placed from the one before. */
    private static final class Runs {
        final StringBuilder path = new StringBuilder();
        private int x;
        private int y;

        void add(int column, int row, int length) {
            path.append('m').append(column - x).append(' ').append(row - y);
            path.append('h').append(length).append("v1h-").append(length).append('z');
            x = column;
            y = row;
        }
    }
}
