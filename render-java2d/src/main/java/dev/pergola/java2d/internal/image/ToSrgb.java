package dev.pergola.java2d.internal.image;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a picture's own colours into those of sRGB, in which everything is drawn. */
@FunctionalInterface
interface ToSrgb {
    /** Converts ARGB pixels in place, and keeps their opacity. */
    void convert(int[] pixels);

    /** Returns whether any of a spread of colours moves by more than profiles of sRGB differ among themselves. */
    default boolean changesColors(boolean grey) {
        int[] colors = IntStream.range(0, 512)
                .map(i -> grey ? i / 2 * 0x010101 : 36 * ((i / 64) << 16 | (i / 8 % 8) << 8 | (i % 8)))
                .toArray();
        int[] converted = colors.clone();
        convert(converted);
        return IntStream.range(0, 3 * colors.length)
                .anyMatch(i -> Math.abs(level(colors[i / 3], i % 3) - level(converted[i / 3], i % 3)) > 2);
    }

    /** Returns nothing if an ICC profile is garbled, or is for another kind of picture. */
    static Optional<ToSrgb> ofProfile(byte[] content, boolean grey) {
        try {
            ICC_Profile profile = ICC_Profile.getInstance(content);
            if (profile.getColorSpaceType() != (grey ? ColorSpace.TYPE_GRAY : ColorSpace.TYPE_RGB)) {
                return Optional.empty();
            }
            ColorConvertOp operation =
                    new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
            ToSrgb conversion = pixels -> convert(pixels, operation, grey ? 1 : 3);
            // Much of a profile is read only when it is used.
            conversion.convert(new int[1]);
            return Optional.of(conversion);
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    private static void convert(int[] pixels, ColorConvertOp operation, int bands) {
        int batch = Math.min(pixels.length, 1 << 16);
        WritableRaster source = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, batch, 1, bands, null);
        WritableRaster target = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, batch, 1, 3, null);
        byte[] in = ((DataBufferByte) source.getDataBuffer()).getData();
        byte[] out = ((DataBufferByte) target.getDataBuffer()).getData();
        for (int first = 0; first < pixels.length; first += batch) {
            int count = Math.min(batch, pixels.length - first);
            for (int i = 0; i < count * bands; i++) {
                in[i] = (byte) level(pixels[first + i / bands], i % bands);
            }
            operation.filter(source, target);
            for (int i = 0; i < count; i++) {
                pixels[first + i] = (pixels[first + i] & 0xff000000)
                        | (out[3 * i] & 0xff) << 16
                        | (out[3 * i + 1] & 0xff) << 8
                        | (out[3 * i + 2] & 0xff);
            }
        }
    }

    /**
     * Follows a PNG's {@code gAMA} and {@code cHRM}. Programs write a gamma of 1/2.2 when they mean sRGB's curve.
     *
     * @param chromaticities x and y of white, red, green and blue; none for those of sRGB
     */
    static ToSrgb ofGamma(double gamma, double[] chromaticities) {
        boolean usual = Math.abs(gamma * 2.2 - 1) < 0.01;
        double[] light = IntStream.range(0, 256)
                .mapToDouble(i -> usual ? decoded(i / 255.0) : Math.pow(i / 255.0, 1 / gamma))
                .toArray();
        double[][] mix = mix(chromaticities);
        int steps = 1 << 14;
        int[] levels = IntStream.rangeClosed(0, steps)
                .map(i -> (int) Math.round(255 * encoded((double) i / steps)))
                .toArray();
        return pixels -> Arrays.setAll(pixels, i -> {
            int pixel = pixels[i] >>> 24;
            for (double[] row : mix) {
                double sum = row[0] * light[level(pixels[i], 0)]
                        + row[1] * light[level(pixels[i], 1)]
                        + row[2] * light[level(pixels[i], 2)];
                pixel = pixel << 8 | levels[(int) Math.round(steps * Math.max(0, Math.min(1, sum)))];
            }
            return pixel;
        });
    }

    /** Returns how much of each primary goes into sRGB's red, green and blue, so that white stays white (von Kries). */
    private static double[][] mix(double[] xy) {
        double[][] same = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        if (xy.length == 0) {
            return same;
        }
        double[] white = inSrgb(xy[0], xy[1]);
        double[][] primaries = {inSrgb(xy[2], xy[3]), inSrgb(xy[4], xy[5]), inSrgb(xy[6], xy[7])};
        double[][] mix = new double[3][3];
        for (int primary = 0; primary < 3; primary++) {
            // Cramer's rule gives its share of white.
            double[][] swapped = primaries.clone();
            swapped[primary] = white;
            double share = determinant(swapped) / determinant(primaries);
            for (int row = 0; row < 3; row++) {
                mix[row][primary] = share * primaries[primary][row] / white[row];
                if (!(share > 0 && white[row] > 0 && Double.isFinite(share))) {
                    return same;
                }
            }
        }
        return mix;
    }

    /** The matrix is that of IEC 61966-2-1. */
    private static double[] inSrgb(double x, double y) {
        double z = 1 - x - y;
        return new double[] {
            3.2406 * x - 1.5372 * y - 0.4986 * z,
            -0.9689 * x + 1.8758 * y + 0.0415 * z,
            0.0557 * x - 0.2040 * y + 1.0570 * z
        };
    }

    private static double determinant(double[][] m) {
        return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
                - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
                + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
    }

    private static double decoded(double level) {
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    private static double encoded(double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    private static int level(int pixel, int band) {
        return (pixel >> (16 - 8 * band)) & 0xff;
    }
}
