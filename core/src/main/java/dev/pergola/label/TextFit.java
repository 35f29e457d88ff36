package dev.pergola.label;

import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Font;
import java.util.List;
import java.util.Optional;

/**
 * Wraps and shortens plain text, for chart types that place their own.
 *
 * <pre>{@code
 * List<List<String>> lines = TextFit.fitAll(categories, context.theme().font(), bandWidth, 2, context);
 * }</pre>
 */
public final class TextFit {
    private TextFit() {}

    /**
     * Breaks text into lines of about equal length, at its own line ends and wherever its language allows. A word that
     * is wider than {@code width} stays whole, on a line of its own.
     */
    public static List<String> wrap(String text, Font font, double width, LayoutContext context) {
        return LineBreaker.of(font, width, context).wrap(text, Integer.MAX_VALUE);
    }

    /**
     * Returns the text as one line no wider than {@code width}, ending in an ellipsis if it had to be cut. The result is
     * empty if not even one character fits beside the ellipsis.
     */
    public static Optional<String> shorten(String text, Font font, double width, LayoutContext context) {
        return LineBreaker.of(font, width, context)
                .shorten(StyledText.plain(text))
                .map(StyledText::text);
    }

    /**
     * Returns the lines of each label: at most {@code maxLines}, and none wider than {@code width}. Labels that are too
     * long lose their end, or else their middle or what they share, so that different labels still look different. A
     * label for which that is impossible gets no lines.
     */
    public static List<List<String>> fitAll(
            List<String> labels, Font font, double width, int maxLines, LayoutContext context) {
        return DistinctTruncator.fit(
                labels, LineBreaker.of(font, width, context), Checks.atLeast("maxLines", maxLines, 1));
    }
}
