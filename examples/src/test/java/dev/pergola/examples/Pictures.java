package dev.pergola.examples;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Stores the manual's pictures small and seldom, since the repository keeps every version of each. */
final class Pictures {
    private Pictures() {}

    /** Writes a PNG file, unless the one that is there looks the same. Returns whether it did. */
    static boolean renew(Path file, BufferedImage image) throws IOException {
        Bitmap drawn = new Bitmap(image);
        if (Files.exists(file) && drawn.looksLike(new Bitmap(ImageIO.read(file.toFile())))) {
            return false;
        }
        BufferedImage indexed = Quantiser.indexed(drawn);
        // What 256 colours cannot show keeps all of its own, or it would be renewed every time.
        Files.write(file, png(drawn.looksLike(new Bitmap(indexed)) ? indexed : image));
        return true;
    }

    private static byte[] png(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam smallest = writer.getDefaultWriteParam();
        smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        smallest.setCompressionQuality(0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), smallest);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
