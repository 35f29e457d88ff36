package dev.pergola.java2d.internal.image;

import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Fill;
import dev.pergola.scene.internal.png.PngEncoder;
import java.awt.image.BufferedImage;

/** Turns grids of colours into Java2D's images. */
public final class Bitmaps {
    private static final double MOST_ENLARGED_PIXELS = 2e6;

    private Bitmaps() {}

    /** Returns an image with a pixel for each cell. */
    public static BufferedImage image(Bitmap bitmap) {
        return enlarged(bitmap, 1, 1);
    }

    /** Encodes an image of type {@code INT_RGB} or {@code INT_ARGB}, with alternative text unless that is empty. */
    public static byte[] png(BufferedImage image, double dpi, String description) {
        return PngEncoder.encode(
                PixelGrid.pixelsOf(image),
                image.getWidth(),
                image.getColorModel().hasAlpha(),
                dpi,
                description);
    }

    /** Returns an image in which each cell is several pixels, as some viewers blur whatever they enlarge. */
    public static BufferedImage forDocument(Fill.Pixels fill) {
        Bitmap bitmap = fill.bitmap();
        double most = Math.sqrt(MOST_ENLARGED_PIXELS / bitmap.width() / bitmap.height());
        double across = Devices.VECTOR_SCALE * fill.area().width() / bitmap.width();
        double down = Devices.VECTOR_SCALE * fill.area().height() / bitmap.height();
        return enlarged(bitmap, (int) Math.max(1, Math.min(most, across)), (int) Math.max(1, Math.min(most, down)));
    }

    private static BufferedImage enlarged(Bitmap bitmap, int across, int down) {
        int[] cells = bitmap.argb();
        int all = -1;
        for (int cell : cells) {
            all &= cell;
        }
        int width = bitmap.width() * across;
        int type = all >>> 24 == 0xff ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
        BufferedImage image = new BufferedImage(width, bitmap.height() * down, type);
        int[] pixels = PixelGrid.pixelsOf(image);
        for (int at = 0, cell = 0; at < pixels.length; at += width * down) {
            for (int x = 0; x < width; cell++) {
                for (int end = x + across; x < end; x++) {
                    pixels[at + x] = cells[cell];
                }
            }
            for (int y = 1; y < down; y++) {
                System.arraycopy(pixels, at, pixels, at + y * width, width);
            }
        }
        return image;
    }
}
