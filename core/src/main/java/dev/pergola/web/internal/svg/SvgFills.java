package dev.pergola.web.internal.svg;

import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.HatchLines;
import dev.pergola.scene.internal.png.PngEncoder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes shapes that are filled with a gradient, a hatch, a grid of colours or a picture. */
final class SvgFills {
    private static final double SHORTEST_GRADIENT = 0.01;

    /** XML parsers limit an attribute to 10 MB, which this many pixels stay under however badly they pack. */
    private static final int PIXELS_PER_IMAGE = 1_500_000;

    private static final double MOST_ENLARGED_PIXELS = 2e6;

    private final SvgElements svg;
    private final StringBuilder out;

    SvgFills(SvgElements svg) {
        this.svg = svg;
        this.out = svg.out;
    }

    void shape(ShapeNode node, Fill fill, String tags) {
        Outline outline = node.outline();
        String paint = "";
        if (fill instanceof Fill.Linear linear) {
            if (linear.from().distanceTo(linear.to()) <= SHORTEST_GRADIENT) {
                svg.shape(outline, node.fill(), node.pen(), tags);
                return;
            }
            paint = " fill=\"url(#" + svg.define(fill, id -> gradient(linear, id)) + ")\"";
        } else if (fill instanceof Fill.Hatched hatched) {
            if (hatched.ground().isVisible()) {
                svg.shape(outline, hatched.ground(), Pen.NONE, "");
            }
            paint = " fill=\"url(#" + svg.define(fill, id -> pattern(hatched, id)) + ")\"";
        } else if (fill instanceof Fill.Pixels pixels) {
            through(outline, pixels.area(), () -> grid(pixels));
        } else if (fill instanceof Fill.Encoded picture) {
            through(outline, picture.area(), () -> picture(picture));
        }
        if (!paint.isEmpty() || !tags.isEmpty() || node.pen().isVisible()) {
            svg.shape(outline, Color.TRANSPARENT, node.pen(), paint + tags);
        }
    }

    private void gradient(Fill.Linear fill, String id) {
        out.append("<linearGradient id=\"").append(id).append("\" gradientUnits=\"userSpaceOnUse\"");
        Markup.attribute(out, "x1", fill.from().x());
        Markup.attribute(out, "y1", fill.from().y());
        Markup.attribute(out, "x2", fill.to().x());
        Markup.attribute(out, "y2", fill.to().y()).append('>');
        int last = fill.colors().size() - 1;
        for (int i = 0; i <= last; i++) {
            out.append("<stop offset=\"")
                    .append(Markup.number((double) i / last, 4))
                    .append('"');
            svg.paint("stop-color", "stop-opacity", fill.colors().get(i), false);
            out.append("/>");
        }
        out.append("</linearGradient>\n");
    }

    private void pattern(Fill.Hatched fill, String id) {
        out.append("<pattern id=\"" + id + "\" patternUnits=\"userSpaceOnUse\" width=\"" + HatchLines.PERIOD
                + "\" height=\"" + HatchLines.PERIOD + "\">");
        svg.shape(HatchLines.over(fill.hatch(), HatchLines.TILE), Color.TRANSPARENT, HatchLines.pen(fill), "");
        out.append("</pattern>\n");
    }

    /** Runs {@code content}, which paints an area, clipped to an outline unless that is the area's own. */
    private void through(Outline outline, Rect area, Runnable content) {
        if (area.width() == 0 || area.height() == 0) {
            return;
        }
        StringBuilder edge = new StringBuilder();
        StringBuilder whole = new StringBuilder();
        PathData.append(edge, outline, false);
        PathData.append(whole, Outline.rect(area), false);
        if (edge.compareTo(whole) == 0) {
            content.run();
        } else {
            String clip = svg.clip(outline);
            out.append("<g").append(clip).append('>');
            content.run();
            out.append("</g>\n");
        }
    }

    /** A path for each colour also shows where a page's security policy forbids embedded images. */
    private void grid(Fill.Pixels fill) {
        int columns = fill.bitmap().width();
        int[] cells = fill.bitmap().argb();
        Map<Integer, Runs> byColor = new LinkedHashMap<>();
        int count = 0;
        for (int from = 0, to = 1; from < cells.length; from = to++) {
            while (to % columns != 0 && cells[to] == cells[from]) {
                to++;
            }
            if (cells[from] >>> 24 != 0) {
                if (++count > svg.options.mostRuns) {
                    gridAsImages(fill);
                    return;
                }
                byColor.computeIfAbsent(cells[from], color -> new Runs())
                        .add(from % columns, from / columns, to - from);
            }
        }
        out.append("<g shape-rendering=\"crispEdges\"")
                .append(placing(fill.area(), columns, fill.bitmap().height()))
                .append(">\n");
        byColor.forEach((argb, runs) -> {
            out.append("<path");
            svg.paint("fill", "fill-opacity", new Color(argb), false);
            out.append(" d=\"").append(runs.path).append("\"/>\n");
        });
        out.append("</g>\n");
    }

    /** For a file, each cell becomes several pixels, as some viewers blur whatever they enlarge. */
    private void gridAsImages(Fill.Pixels fill) {
        Bitmap bitmap = fill.bitmap();
        Rect area = fill.area();
        double most = svg.options.isForPage() ? 1 : Math.sqrt(MOST_ENLARGED_PIXELS / bitmap.width() / bitmap.height());
        int across = (int) Math.max(1, Math.min(most, 2 * area.width() / bitmap.width()));
        int down = (int) Math.max(1, Math.min(most, 2 * area.height() / bitmap.height()));
        int width = across * bitmap.width();
        int height = down * bitmap.height();
        int[] cells = bitmap.argb();
        out.append("<g image-rendering=\"")
                .append(svg.options.isForPage() ? "pixelated" : "optimizeSpeed")
                .append('"');
        out.append(placing(area, width, height)).append(">\n");
        int band = Math.max(1, PIXELS_PER_IMAGE / width);
        for (int top = 0; top < height; top += band) {
            int[] pixels = new int[width * Math.min(band, height - top)];
            int opaque = -1;
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = cells[(top + i / width) / down * bitmap.width() + i % width / across];
                opaque &= pixels[i];
            }
            byte[] png = PngEncoder.encode(pixels, width, opaque >>> 24 != 0xff, 96, "");
            image(png, "image/png", new Size(width, Math.floorDiv(pixels.length, width)), " y=\"" + top + "\"");
        }
        out.append("</g>\n");
    }

    private void picture(Fill.Encoded fill) {
        PictureFile file = fill.file();
        String id = svg.define(file, name -> {
            out.append("<defs>");
            image(svg.options.resources.picture(file), file.mediaType(), file.size(), " id=\"" + name + "\"");
            out.append("</defs>\n");
        });
        out.append("<use")
                .append(svg.href("#" + id))
                .append(placing(fill.area(), file.size().width(), file.size().height()));
        if (fill.opacity() < 1) {
            out.append(" opacity=\"").append(Markup.number(fill.opacity(), 3)).append('"');
        }
        if (!fill.description().isBlank()) {
            out.append(" role=\"img\" aria-label=\"")
                    .append(Markup.escape(fill.description()))
                    .append('"');
        }
        // A watermark must not stand between the pointer and the tooltips under it.
        out.append(" pointer-events=\"none\"/>\n");
    }

    private void image(byte[] file, String mediaType, Size size, String tags) {
        Markup.attribute(out.append("<image").append(tags), "width", size.width());
        Markup.attribute(out, "height", size.height()).append(" preserveAspectRatio=\"none\"");
        out.append(svg.href(
                        "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(file)))
                .append("/>");
    }

    /** Returns the attribute that stretches a width and height over an area. */
    private static String placing(Rect area, double width, double height) {
        return " transform=\"matrix(" + Markup.number(area.width() / width, 6) + " 0 0 "
                + Markup.number(area.height() / height, 6) + " " + Markup.number(area.x()) + " "
                + Markup.number(area.y()) + ")\"";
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
