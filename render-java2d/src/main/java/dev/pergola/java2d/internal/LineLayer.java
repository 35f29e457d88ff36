package dev.pergola.java2d.internal;

import dev.pergola.scene.Pen;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/**
 * Strokes a line of very many straight segments. Java2D sorts all their edges on every row of pixels, which is slow for
 * the upright zigzag of a long series. Here each segment and round corner sets bits in columns of samples, 8 by 8 to a
 * pixel, so that overlaps cost nothing and translucent ink is laid only once.
 */
final class LineLayer {
    private static final int SAMPLES = 8;

    /** Stands in for the zero step of a level or upright segment, which is divided by. */
    private static final double ALMOST_ZERO = 1e-9;

    private final PixelGrid grid;
    private final double radius;
    private final int columns;
    private final int wordsPerColumn;
    private final long[] samples;

    private record Heading(double cos, double sin) {}

    private LineLayer(PixelGrid grid, Pen pen) {
        this.grid = grid;
        radius = pen.width() / 2 * grid.scale() * SAMPLES;
        columns = grid.width() * SAMPLES;
        wordsPerColumn = (grid.height() * SAMPLES + Long.SIZE - 1) / Long.SIZE;
        samples = new long[columns * wordsPerColumn];
    }

    /** Returns the number of segments, or 0 if the shape has a curve or a closed piece. */
    static int straightSegments(Shape shape) {
        double[] point = new double[6];
        int count = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            if (kind == PathIterator.SEG_LINETO) {
                count++;
            } else if (kind != PathIterator.SEG_MOVETO) {
                return 0;
            }
        }
        return count;
    }

    static BufferedImage paint(Shape shape, Pen pen, PixelGrid grid) {
        LineLayer layer = new LineLayer(grid, pen);
        layer.trace(shape.getPathIterator(null), pen.hasRoundEnds());
        return layer.toImage(pen);
    }

    private void trace(PathIterator path, boolean roundEnds) {
        double[] point = new double[6];
        double lastX = 0;
        double lastY = 0;
        Heading before = null;
        for (; !path.isDone(); path.next()) {
            boolean draws = path.currentSegment(point) == PathIterator.SEG_LINETO;
            // Samples lie at whole coordinates.
            double x = grid.x(point[0]) * SAMPLES - 0.5;
            double y = grid.y(point[1]) * SAMPLES - 0.5;
            double length = Math.sqrt((x - lastX) * (x - lastX) + (y - lastY) * (y - lastY));
            if (!draws) {
                before = null;
            } else if (length > 0) {
                Heading heading = new Heading(nonZero((x - lastX) / length), nonZero((y - lastY) / length));
                if (before != null) {
                    corner(lastX, lastY, before, heading);
                }
                segment((lastX + x) / 2, (lastY + y) / 2, heading, length);
                before = heading;
            }
            if (draws && roundEnds) {
                disc(lastX, lastY);
                disc(x, y);
            }
            lastX = x;
            lastY = y;
        }
    }

    private void disc(double x, double y) {
        int last = lastColumn(x + radius);
        for (int column = firstColumn(x - radius); column <= last; column++) {
            double half = halfChord(column - x);
            cover(column, y - half, y + half);
        }
    }

    /** Covers the slice of a disc that lies past the end of one segment and short of the start of the next. */
    private void corner(double x, double y, Heading in, Heading out) {
        int last = lastColumn(x + radius);
        for (int column = firstColumn(x - radius); column <= last; column++) {
            double half = halfChord(column - x);
            double end = (x - column) * in.cos / in.sin;
            double start = (x - column) * out.cos / out.sin;
            double top = Math.max(in.sin > 0 ? end : -half, out.sin < 0 ? start : -half);
            double bottom = Math.min(in.sin < 0 ? end : half, out.sin > 0 ? start : half);
            cover(column, y + Math.max(top, -half), y + Math.min(bottom, half));
        }
    }

    private double halfChord(double offset) {
        return Math.sqrt(Math.max(0, radius * radius - offset * offset));
    }

    /** Covers the rectangle where the band along a segment meets the band between its ends. */
    private void segment(double middleX, double middleY, Heading heading, double length) {
        double cos = heading.cos;
        double sin = heading.sin;
        double alongSlope = sin / cos;
        double alongHalf = radius / Math.abs(cos);
        double acrossSlope = -cos / sin;
        double acrossHalf = length / 2 / Math.abs(sin);
        double reach = length / 2 * Math.abs(cos) + radius * Math.abs(sin);
        int last = lastColumn(middleX + reach);
        for (int column = firstColumn(middleX - reach); column <= last; column++) {
            double along = (column - middleX) * alongSlope;
            double across = (column - middleX) * acrossSlope;
            cover(
                    column,
                    middleY + Math.max(along - alongHalf, across - acrossHalf),
                    middleY + Math.min(along + alongHalf, across + acrossHalf));
        }
    }

    private static double nonZero(double step) {
        return Math.abs(step) < ALMOST_ZERO ? ALMOST_ZERO : step;
    }

    private int firstColumn(double x) {
        return Math.max(0, (int) Math.ceil(x));
    }

    private int lastColumn(double x) {
        return Math.min(columns - 1, (int) Math.floor(x));
    }

    private void cover(int column, double top, double bottom) {
        int from = Math.max(0, (int) Math.ceil(top));
        int to = Math.min(grid.height() * SAMPLES, (int) Math.ceil(bottom));
        if (from >= to) {
            return;
        }
        int word = column * wordsPerColumn + from / Long.SIZE;
        int lastWord = column * wordsPerColumn + (to - 1) / Long.SIZE;
        long bits = -1L << from;
        for (; word < lastWord; word++) {
            samples[word] |= bits;
            bits = -1L;
        }
        samples[lastWord] |= bits & (-1L >>> -to);
    }

    private BufferedImage toImage(Pen pen) {
        int[] inks = new int[SAMPLES * SAMPLES + 1];
        Arrays.setAll(
                inks,
                count -> PixelGrid.premultiplied(pen.color(), pen.color().opacity() * count / (SAMPLES * SAMPLES)));
        BufferedImage image = grid.newLayer();
        int[] pixels = PixelGrid.pixelsOf(image);
        for (int x = 0; x < grid.width(); x++) {
            for (int word = 0; word < wordsPerColumn; word++) {
                // Each byte of a word is one pixel, so eight pixels are counted at once.
                long counts = 0;
                for (int column = x * SAMPLES; column < (x + 1) * SAMPLES; column++) {
                    counts += bitsInEachByte(samples[column * wordsPerColumn + word]);
                }
                for (int y = word * Long.BYTES; counts != 0; y++, counts >>>= Byte.SIZE) {
                    pixels[y * grid.width() + x] = inks[(int) counts & 0xff];
                }
            }
        }
        return image;
    }

    private static long bitsInEachByte(long word) {
        long pairs = word - ((word >>> 1) & 0x5555555555555555L);
        long nibbles = (pairs & 0x3333333333333333L) + ((pairs >>> 2) & 0x3333333333333333L);
        return (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
    }
}
