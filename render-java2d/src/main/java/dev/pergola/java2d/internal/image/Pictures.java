package dev.pergola.java2d.internal.image;

import dev.pergola.scene.PictureFile;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.WeakHashMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes and scales PNG and JPEG files. */
public final class Pictures {
    private static final Map<PictureFile, SoftReference<BufferedImage>> DECODED =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** For each Exif orientation, where a step along the stored x and along the stored y goes. */
    private static final int[][] TURNS = {
        {1, 0, 0, 1}, {-1, 0, 0, 1}, {-1, 0, 0, -1}, {1, 0, 0, -1},
        {0, 1, 1, 0}, {0, 1, -1, 0}, {0, -1, -1, 0}, {0, -1, 1, 0}
    };

    private Pictures() {}

    public static boolean isJpeg(PictureFile file) {
        return file.mediaType().equals("image/jpeg");
    }

    /** Returns the file for a document. Not every viewer turns a picture or heeds its profile, so both are done here. */
    public static byte[] normalized(PictureFile file) {
        PictureParts parts = new PictureParts(file);
        if (file.orientation() == 1 && parts.conversion().isEmpty()) {
            return parts.bare();
        }
        return isJpeg(file) ? JpegEncoder.encode(decoded(file), 96, "") : Bitmaps.png(decoded(file), 96, "");
    }

    /** Returns the pixels in sRGB and the right way up. They are shared, and must not be changed. */
    public static BufferedImage decoded(PictureFile file) {
        SoftReference<BufferedImage> known = DECODED.get(file);
        BufferedImage image = known == null ? null : known.get();
        if (image == null) {
            PictureParts parts = new PictureParts(file);
            image = turned(withTrueGreys(read(file, parts.bare())), TURNS[file.orientation() - 1]);
            int[] pixels = PixelGrid.pixelsOf(image);
            parts.conversion().ifPresent(conversion -> conversion.convert(pixels));
            DECODED.put(file, new SoftReference<>(image));
        }
        return image;
    }

    /** Returns the picture at no more than a size. It is halved step by step, as one step would skip pixels. */
    public static BufferedImage reduced(PictureFile file, int width, int height) {
        BufferedImage image = decoded(file);
        while (image.getWidth() > width || image.getHeight() > height) {
            int across = halved(image.getWidth(), width);
            int down = halved(image.getHeight(), height);
            AffineTransform scaling = AffineTransform.getScaleInstance(
                    (double) across / image.getWidth(), (double) down / image.getHeight());
            image = copy(image, across, down, scaling);
        }
        return image;
    }

    public static BufferedImage faded(BufferedImage image, double opacity) {
        if (opacity == 1) {
            return image;
        }
        BufferedImage faded = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = faded.createGraphics();
        graphics.setComposite(AlphaComposite.Src.derive((float) opacity));
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return faded;
    }

    private static int halved(int length, int least) {
        return Math.max(Math.min(length, least), (length + 1) / 2);
    }

    private static BufferedImage read(PictureFile file, byte[] bare) {
        // Plug-ins on the class path may come first, and give other pixels.
        Iterator<ImageReader> readers = ImageIO.getImageReadersByMIMEType(file.mediaType());
        ImageReader reader = readers.next();
        while (!reader.getClass().getModule().equals(ImageIO.class.getModule()) && readers.hasNext()) {
            reader = readers.next();
        }
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bare))) {
            reader.setInput(in, true, true);
            return reader.read(0);
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException("The picture (" + file + ") is broken: " + e.getMessage(), e);
        } finally {
            reader.dispose();
        }
    }

    /** Java takes the levels of a grey file for linear light, and would show them far too bright. */
    private static BufferedImage withTrueGreys(BufferedImage image) {
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image;
        }
        Raster levels = image.getRaster();
        int shift = image.getColorModel().getComponentSize(0) - Byte.SIZE;
        BufferedImage grey = blank(image, image.getWidth(), image.getHeight());
        int[] pixels = PixelGrid.pixelsOf(grey);
        for (int i = 0; i < pixels.length; i++) {
            int x = i % image.getWidth();
            int y = i / image.getWidth();
            int alpha = levels.getNumBands() > 1 ? levels.getSample(x, y, 1) >> shift : 0xff;
            pixels[i] = (alpha << 24) | ((levels.getSample(x, y, 0) >> shift) * 0x010101);
        }
        return grey;
    }

    private static BufferedImage turned(BufferedImage image, int[] turn) {
        int width = turn[0] == 0 ? image.getHeight() : image.getWidth();
        int height = turn[0] == 0 ? image.getWidth() : image.getHeight();
        int left = turn[0] + turn[2] < 0 ? width : 0;
        int top = turn[1] + turn[3] < 0 ? height : 0;
        return copy(image, width, height, new AffineTransform(turn[0], turn[1], turn[2], turn[3], left, top));
    }

    private static BufferedImage copy(BufferedImage image, int width, int height, AffineTransform placing) {
        BufferedImage copy = blank(image, width, height);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, placing, null);
        graphics.dispose();
        return copy;
    }

    private static BufferedImage blank(BufferedImage like, int width, int height) {
        boolean alpha = like.getColorModel().hasAlpha();
        return new BufferedImage(width, height, alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    }
}
