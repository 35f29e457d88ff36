package dev.pergola.java2d.internal.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOInvalidTreeException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Node;

/** Writes JPEG with settings that keep text and thin lines clean. */
public final class JpegEncoder {
    /** The most pixels that the format allows in either direction. */
    public static final int LONGEST_SIDE = 65_500;

    private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final float QUALITY = 0.92f;
    private static final int LONGEST_COMMENT = 65_000;
    private static final int HIGHEST_DPI = 0xffff;

    private JpegEncoder() {}

    /** Encodes an image that has no alpha channel, with alternative text as its comment unless that is empty. */
    public static byte[] encode(BufferedImage image, double dpi, String description) {
        ImageWriter writer = jdkWriter();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO's default stream would go through a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
            describe(metadata, dpi, description);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot encode the JPEG", e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** Plug-ins on the class path may come first, and write other bytes. */
    private static ImageWriter jdkWriter() {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("jpeg");
        ImageWriter writer = writers.next();
        while (!writer.getClass().getModule().equals(ImageIO.class.getModule()) && writers.hasNext()) {
            writer = writers.next();
        }
        return writer;
    }

    private static void describe(IIOMetadata metadata, double dpi, String description) throws IIOInvalidTreeException {
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(METADATA_FORMAT);
        String density = Long.toString(Math.max(1, Math.min(HIGHEST_DPI, Math.round(dpi))));
        IIOMetadataNode header = first(root, "app0JFIF");
        header.setAttribute("resUnits", "1");
        header.setAttribute("Xdensity", density);
        header.setAttribute("Ydensity", density);
        // Turns off chroma subsampling (4:4:4 for the default 4:2:0), which smears thin lines.
        IIOMetadataNode brightness = first(root, "componentSpec");
        brightness.setAttribute("HsamplingFactor", "1");
        brightness.setAttribute("VsamplingFactor", "1");
        if (!description.isEmpty()) {
            byte[] text = description.getBytes(StandardCharsets.UTF_8);
            IIOMetadataNode comment = new IIOMetadataNode("com");
            comment.setUserObject(Arrays.copyOf(text, Math.min(text.length, LONGEST_COMMENT)));
            Node sequence = first(root, "markerSequence");
            sequence.insertBefore(comment, sequence.getFirstChild());
        }
        metadata.setFromTree(METADATA_FORMAT, root);
    }

    private static IIOMetadataNode first(IIOMetadataNode root, String name) {
        return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
    }
}
