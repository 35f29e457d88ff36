package dev.pergola.scene;

import dev.pergola.scene.internal.JpegCheck;
import dev.pergola.scene.internal.PictureHeader;
import dev.pergola.scene.internal.PngCheck;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The content of a PNG or JPEG file, checked but not decoded. Files with the same bytes are equal. */
public final class PictureFile {
    private final byte[] bytes;
    private final PictureHeader header;
    private final int hash;

    private PictureFile(byte[] bytes, PictureHeader header) {
        this.bytes = bytes;
        this.header = header;
        this.hash = Arrays.hashCode(bytes);
    }

    /**
     * Returns a checked copy of a file's content. No memory is taken for its pixels.
     *
     * @throws IllegalArgumentException if it is neither PNG nor JPEG, is broken, or has over 25 million pixels
     */
    public static PictureFile of(byte[] content) {
        byte[] bytes = content.clone();
        if (PngCheck.recognises(bytes)) {
            return new PictureFile(bytes, PngCheck.check(bytes));
        }
        if (JpegCheck.recognises(bytes)) {
            return new PictureFile(bytes, JpegCheck.check(bytes));
        }
        throw new IllegalArgumentException("The picture is neither a PNG nor a JPEG");
    }

    /** Returns the width and height in pixels, once it is the right way up. */
    public Size size() {
        boolean onItsSide = header.orientation() > 4;
        return new Size(onItsSide ? header.height() : header.width(), onItsSide ? header.width() : header.height());
    }

    /** Returns how the stored pixels must be turned, as an Exif orientation from 1, for not at all, to 8. */
    public int orientation() {
        return header.orientation();
    }

    /** Returns {@code "image/png"} or {@code "image/jpeg"}. */
    public String mediaType() {
        return header.mediaType();
    }

    /** Returns a copy of the content. */
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PictureFile file && hash == file.hash && Arrays.equals(bytes, file.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return mediaType() + " of " + header.width() + " x " + header.height() + " pixels";
    }
}
