package dev.pergola.examples;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * Reduces an image to a palette by weighted farthest-point clustering. Every entry is a colour of the image, so fills
 * keep theirs, and only the smoothed edges between them are rounded. There is no dithering, which would not compress.
 */
final class Quantiser {
    private static final int MOST_COLORS = 256;
    /** An edge's colour is near enough at this distance. Fewer shades compress better. */
    private static final int NEAR_ENOUGH = 12;
    /** How many pixels of an edge one pixel of a fill counts for. */
    private static final int FILL_WEIGHT = 50;
    /** An edge colour with this many pixels is a line, such as a gridline, whose tint would show. */
    private static final int LONG_LINE = 1000;

    private Quantiser() {}

    static BufferedImage indexed(Bitmap image) {
        Map<Integer, Use> uses = uses(image);
        Use[] colors = uses.values().stream()
                .sorted(Comparator.comparingInt(use -> use.argb))
                .toArray(Use[]::new);
        int[] palette = new int[MOST_COLORS];
        int size = 0;
        for (; size < MOST_COLORS; size++) {
            Use worst = colors[0];
            for (Use color : colors) {
                worst = color.harm() > worst.harm() ? color : worst;
            }
            if (worst.harm() == 0) {
                break;
            }
            palette[size] = worst.argb;
            for (Use color : colors) {
                color.offer(size, worst.argb);
            }
        }
        boolean translucent = Arrays.stream(palette, 0, size).anyMatch(argb -> argb >>> 24 != 255);
        BufferedImage indexed = new BufferedImage(
                image.width(),
                image.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, size, palette, 0, translucent, -1, DataBuffer.TYPE_BYTE));
        int[] entries = new int[image.size()];
        Arrays.setAll(entries, i -> uses.get(image.argb(i)).entry);
        indexed.getRaster().setPixels(0, 0, image.width(), image.height(), entries);
        return indexed;
    }

    private static Map<Integer, Use> uses(Bitmap image) {
        Map<Integer, Use> uses = new HashMap<>();
        for (int i = 0; i < image.size(); i++) {
            Use use = uses.computeIfAbsent(image.argb(i), Use::new);
            boolean fill = image.isFill(i);
            use.fill |= fill;
            use.weight += fill ? FILL_WEIGHT : 1;
        }
        return uses;
    }

    /** A colour of the image, and the nearest entry so far. */
    private static final class Use {
        final int argb;
        long weight;
        boolean fill;
        int entry;
        int distance = 256;

        Use(int argb) {
            this.argb = argb;
        }

        void offer(int index, int color) {
            int to = Bitmap.distance(argb, color);
            if (to < distance) {
                distance = to;
                entry = index;
            }
        }

        /** Weight counts for less than distance, so that a rare colour far from the rest still gets an entry. */
        double harm() {
            return !fill && weight < LONG_LINE && distance <= NEAR_ENOUGH
                    ? 0
                    : Math.sqrt((double) weight) * distance * distance;
        }
    }
}
