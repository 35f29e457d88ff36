package dev.pergola.java2d;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** Compares images. */
final class Pixels {
    private Pixels() {}

    static int[] of(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Asserts the largest and the mean difference between pixels, in levels of their worst channel. */
    static void assertAlike(BufferedImage expected, BufferedImage actual, int largest, double mean) {
        assertEquals(expected.getWidth() + "x" + expected.getHeight(), actual.getWidth() + "x" + actual.getHeight());
        int[] left = of(expected);
        int[] right = of(actual);
        java.util.IntSummaryStatistics found = IntStream.range(0, left.length)
                .map(i -> distance(left[i], right[i]))
                .summaryStatistics();
        assertTrue(found.getMax() <= largest && found.getAverage() <= mean, found.toString());
    }

    static int distance(int first, int second) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs(((first >>> shift) & 0xff) - ((second >>> shift) & 0xff)))
                .max()
                .orElseThrow();
    }

    /** Returns the box round all pixels that are not white. */
    static java.awt.Rectangle ink(BufferedImage image) {
        java.awt.Rectangle box = new java.awt.Rectangle(0, 0, -1, -1);
        int[] pixels = of(image);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != 0xffffffff) {
                box.add(new java.awt.Rectangle(i % image.getWidth(), i / image.getWidth(), 1, 1));
            }
        }
        return box;
    }
}
