package dev.pergola.report.internal.document;

import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.report.PaperSize;
import dev.pergola.scene.Insets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a report says, in order, and what its pages have besides.
 *
 * @param cover whether the title has a page of its own
 * @param paper that of the first section; null leaves it to the renderer, as it does the margins
 * @param header no text, one for the middle, or one for each end, with fields such as {@code {page}}; so has the footer
 */
public record Document(
        Label title,
        Label subtitle,
        @Nullable Picture logo,
        boolean cover,
        About about,
        String watermark,
        @Nullable PaperSize paper,
        @Nullable Insets margins,
        List<String> header,
        List<String> footer,
        List<Block> blocks) {

    /** What a file says of itself. The author and the subject may be empty. */
    public record About(String author, String subject, Locale language) {}
}
