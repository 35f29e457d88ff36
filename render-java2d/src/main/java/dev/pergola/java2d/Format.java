package dev.pergola.java2d;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A kind of file that a {@link ChartRenderer} writes. */
public enum Format {
    /** Lossless pixels, which may be transparent. */
    PNG("image/png", "png"),

    /** Lossy pixels, always opaque. For charts PNG is both sharper and smaller. */
    JPEG("image/jpeg", "jpg", "jpeg"),

    /** Vector graphics with real text. JFreeSVG writes its shapes, if the application has that. */
    SVG("image/svg+xml", "svg"),

    /** Tagged vector pages with selectable text. Needs the optional {@code org.apache.pdfbox:pdfbox}. */
    PDF("application/pdf", "pdf");

    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    Format(String mediaType, String... extensions) {
        this.mediaType = mediaType;
        this.extensions = List.of(extensions);
    }

    /** Returns the value of an HTTP {@code Content-Type} header, such as {@code "image/png"}. */
    public String mediaType() {
        return mediaType;
    }

    /** Returns the endings of file names, without the dot and with the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<String> known = new ArrayList<>();
        for (Format format : values()) {
            for (String extension : format.extensions) {
                if (name.endsWith("." + extension)) {
                    return format;
                }
                known.add("." + extension);
            }
        }
        throw new IllegalArgumentException("Cannot tell the format of " + file + ": its name must end in one of "
                + String.join(", ", known) + ", .html, .pptx, .docx");
    }
}
