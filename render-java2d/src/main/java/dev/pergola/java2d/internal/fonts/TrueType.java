package dev.pergola.java2d.internal.fonts;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Reads widths and outlines from a bundled font, exactly as the JDK would, but without the time that its font system
 * takes to start. It trusts the file, so it is not for users' fonts.
 */
final class TrueType {
    private static final int ON_CURVE = 1;
    private static final int SHORT_X = 2;
    private static final int SHORT_Y = 4;
    private static final int REPEATS = 8;
    private static final int SAME_X = 16;
    private static final int SAME_Y = 32;

    private static final int PART_HAS_WORDS = 1;
    private static final int PART_HAS_SCALE = 8;
    private static final int MORE_PARTS = 32;
    private static final int PART_HAS_TWO_SCALES = 64;
    private static final int PART_HAS_MATRIX = 128;

    /** A glyph starts with its number of contours and its box. */
    private static final int GLYPH_HEADER = 10;

    private final ByteBuffer file;
    private final float scale;
    private final boolean longOffsets;
    private final int offsets;
    private final int glyphs;
    private final int metrics;
    private final int metricCount;
    private final int characters;

    TrueType(byte[] content, float size) {
        file = ByteBuffer.wrap(content);
        scale = size / file.getChar(table("head") + 18);
        longOffsets = file.getShort(table("head") + 50) == 1;
        offsets = table("loca");
        glyphs = table("glyf");
        metrics = table("hmtx");
        metricCount = file.getChar(table("hhea") + 34);
        int maps = table("cmap");
        int entry = maps + 4;
        while (file.getShort(maps + file.getInt(entry + 4)) != 4) {
            entry += 8;
        }
        characters = maps + file.getInt(entry + 4);
    }

    /** Returns the glyph of a character, or 0 if there is none. */
    int glyph(int codePoint) {
        int column = file.getChar(characters + 6);
        int ends = characters + 14;
        for (int at = ends; at < ends + column; at += 2) {
            if (codePoint <= file.getChar(at)) {
                int start = file.getChar(at + 2 + column);
                int shift = file.getShort(at + 2 + 2 * column);
                int link = at + 2 + 3 * column;
                if (codePoint < start) {
                    return 0;
                }
                int index = file.getChar(link) == 0
                        ? codePoint
                        : file.getChar(link + file.getChar(link) + 2 * (codePoint - start));
                return index == 0 ? 0 : (index + shift) & 0xffff;
            }
        }
        return 0;
    }

    /** Returns the width of a glyph. */
    float advance(int glyph) {
        return scale * file.getChar(metrics + 4 * Math.min(glyph, metricCount - 1));
    }

    /** Returns the shape of a glyph, with y running down. */
    Path2D outline(int glyph) {
        Path2D path = inFontUnits(glyph);
        path.transform(AffineTransform.getScaleInstance(scale, -scale));
        return path;
    }

    private Path2D inFontUnits(int glyph) {
        Path2D path = new Path2D.Float();
        if (offset(glyph) < offset(glyph + 1)) {
            int contours = file.getShort(offset(glyph));
            ByteBuffer in = file.duplicate().position(offset(glyph) + GLYPH_HEADER);
            if (contours < 0) {
                addParts(in, path);
            } else if (contours > 0) {
                addContours(in, contours, path);
            }
        }
        return path;
    }

    private void addParts(ByteBuffer in, Path2D path) {
        int flags;
        do {
            flags = in.getChar();
            int glyph = in.getChar();
            int dx = (flags & PART_HAS_WORDS) != 0 ? in.getShort() : in.get();
            int dy = (flags & PART_HAS_WORDS) != 0 ? in.getShort() : in.get();
            boolean matrix = (flags & PART_HAS_MATRIX) != 0;
            double xx = matrix || (flags & (PART_HAS_SCALE | PART_HAS_TWO_SCALES)) != 0 ? fraction(in) : 1;
            double yx = matrix ? fraction(in) : 0;
            double xy = matrix ? fraction(in) : 0;
            double yy = matrix || (flags & PART_HAS_TWO_SCALES) != 0 ? fraction(in) : xx;
            path.append(inFontUnits(glyph).getPathIterator(new AffineTransform(xx, yx, xy, yy, dx, dy)), false);
        } while ((flags & MORE_PARTS) != 0);
    }

    private static double fraction(ByteBuffer in) {
        return in.getShort() / 16384.0;
    }

    private static void addContours(ByteBuffer in, int contours, Path2D path) {
        int[] ends = new int[contours];
        for (int i = 0; i < contours; i++) {
            ends[i] = in.getChar() + 1;
        }
        int hints = in.getChar();
        in.position(in.position() + hints);
        int[] flags = new int[ends[contours - 1]];
        for (int i = 0; i < flags.length; ) {
            int flag = in.get();
            for (int count = (flag & REPEATS) == 0 ? 0 : in.get() & 0xff; count >= 0; count--) {
                flags[i++] = flag;
            }
        }
        float[] x = coordinates(in, flags, SHORT_X, SAME_X);
        float[] y = coordinates(in, flags, SHORT_Y, SAME_Y);
        int first = 0;
        for (int end : ends) {
            // Between two points that are both off the curve lies one that is on it.
            int last = end - 1;
            int start = (flags[first] & ON_CURVE) != 0 ? first : last;
            int other = (flags[start] & ON_CURVE) != 0 ? start : first;
            path.moveTo((x[start] + x[other]) / 2, (y[start] + y[other]) / 2);
            for (int i = first; i < end; i++) {
                int next = i == last ? first : i + 1;
                if ((flags[i] & ON_CURVE) == 0) {
                    int toward = (flags[next] & ON_CURVE) != 0 ? next : i;
                    path.quadTo(x[i], y[i], (x[next] + x[toward]) / 2, (y[next] + y[toward]) / 2);
                } else if ((flags[next] & ON_CURVE) != 0) {
                    path.lineTo(x[next], y[next]);
                }
            }
            path.closePath();
            first = end;
        }
    }

    private static float[] coordinates(ByteBuffer in, int[] flags, int isShort, int isSameOrPositive) {
        float[] values = new float[flags.length];
        int value = 0;
        for (int i = 0; i < flags.length; i++) {
            boolean same = (flags[i] & isSameOrPositive) != 0;
            if ((flags[i] & isShort) != 0) {
                value += (same ? 1 : -1) * (in.get() & 0xff);
            } else if (!same) {
                value += in.getShort();
            }
            values[i] = (float) value;
        }
        return values;
    }

    private int offset(int glyph) {
        return glyphs + (longOffsets ? file.getInt(offsets + 4 * glyph) : 2 * file.getChar(offsets + 2 * glyph));
    }

    private int table(String name) {
        int entry = 12;
        while (!name.equals(new String(file.array(), entry, 4, StandardCharsets.US_ASCII))) {
            entry += 16;
        }
        return file.getInt(entry + 8);
    }
}
