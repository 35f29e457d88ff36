package dev.pergola.java2d.internal.fonts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The AWT fonts in a font file. They are created on first use, and again if the temporary copy of the file has
 * been deleted.
 */
final class FontFile {
    private final byte[] content;
    private final String source;
    private List<Font> fonts = List.of();
    private @Nullable Path madeAfter;

    /** The source is named in errors. */
    FontFile(byte[] content, String source) {
        this.content = content;
        this.source = source;
    }

    /** Returns the fonts, of which a collection has several. */
    synchronized List<Font> fonts() {
        Path start = FontSystem.start();
        if (!start.equals(madeAfter)) {
            fonts = FontSystem.call(() -> load(start));
            madeAfter = start;
        }
        return fonts;
    }

    private List<Font> load(Path start) {
        try {
            // The JDK's own copy outlives the application, but on Windows only the JDK can delete a file that it has
            // open.
            return List.of(
                    start.getFileSystem().supportedFileAttributeViews().contains("posix")
                            ? Font.createFonts(TemporaryFiles.createAfter(start, content, this)
                                    .toFile())
                            : Font.createFonts(new ByteArrayInputStream(content)));
        } catch (FontFormatException e) {
            throw new UncheckedIOException(new IOException(source + " is not a TrueType or OpenType font", e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
