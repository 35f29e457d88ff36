package dev.pergola.label;

import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Breaks text into lines of one width. */
final class LineBreaker {
    private static final int BALANCING_STEPS = 10;
    private static final double ROUNDING = 1e-6;
    private static final int SHORTEST_START = 128;

    private final ToDoubleFunction<StyledText> measure;
    private final double width;
    private final Locale locale;

    LineBreaker(ToDoubleFunction<StyledText> measure, double width, Locale locale) {
        this.measure = measure;
        this.width = width;
        this.locale = locale;
    }

    static LineBreaker of(Font font, double width, LayoutContext context) {
        return new LineBreaker(text -> text.width(font, context), width, context.locale());
    }

    /** Splits a text at its own line ends. */
    static List<StyledText> paragraphs(StyledText whole) {
        if (lineBreak(whole.text(), 0) == whole.length()) {
            return List.of(whole);
        }
        StyledText text = whole.strip();
        List<StyledText> paragraphs = new ArrayList<>();
        for (int from = 0; from <= text.length(); ) {
            int to = lineBreak(text.text(), from);
            paragraphs.add(text.slice(from, to));
            from = to + (text.text().startsWith("\r\n", to) ? 2 : 1);
        }
        return paragraphs;
    }

    /** Returns the lines of a paragraph, marked so that each reads by itself as it does in the whole. */
    static List<StyledText> directed(StyledText paragraph, List<StyledText> lines) {
        return lines.size() > 1 && TextDirection.hasRightToLeft(paragraph.text())
                ? new LineDirections(paragraph.text()).mark(lines)
                : lines;
    }

    private static int lineBreak(String text, int from) {
        int at = from;
        while (at < text.length() && "\n\r\u2028\u2029".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    boolean fits(String line) {
        return fits(StyledText.plain(line));
    }

    boolean fits(StyledText line) {
        // A start that is far too wide settles it, whatever shaping does at its end.
        for (int length = SHORTEST_START; length < line.length() / 2; length *= 2) {
            if (measure.applyAsDouble(line.slice(0, length)) > 2 * width + ROUNDING) {
                return false;
            }
        }
        return measure.applyAsDouble(line) <= width + ROUNDING;
    }

    /** Does as {@link TextFit#shorten}. */
    Optional<StyledText> shorten(StyledText text) {
        StyledText line = text.asOneLine();
        return fits(line)
                ? Optional.of(line)
                : Truncation.END
                        .longest(line.text().strip(), 0, cut -> fits(line.replacedBy(cut)))
                        .map(line::replacedBy);
    }

    /** Returns at most {@code maxLines} lines. The last takes whatever is left, so it may be too wide. */
    List<String> wrap(String text, int maxLines) {
        List<StyledText> paragraphs = paragraphs(StyledText.plain(text));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < paragraphs.size(); i++) {
            if (lines.size() == maxLines) {
                StringBuilder rest = new StringBuilder(lines.get(maxLines - 1));
                paragraphs
                        .subList(i, paragraphs.size())
                        .forEach(more -> rest.append(' ').append(more.text()));
                lines.set(maxLines - 1, rest.toString());
                break;
            }
            StyledText paragraph = paragraphs.get(i);
            for (StyledText line : directed(paragraph, wrapParagraph(paragraph, maxLines - lines.size()))) {
                lines.add(line.text());
            }
        }
        return List.copyOf(lines);
    }

    /** Does as {@link #wrap} for a text with no line ends. */
    List<StyledText> wrapParagraph(StyledText text, int maxLines) {
        return wrapParagraph(text, maxLines, false);
    }

    /** Does the same, filling each line before the next if asked to. */
    List<StyledText> wrapParagraph(StyledText text, int maxLines, boolean fill) {
        if (maxLines == 1 || text.length() == 0 || fits(text)) {
            return List.of(text);
        }
        List<Word> words = words(text, maxLines);
        int needed = lineCount(words, width);
        double limit = fill || needed > maxLines ? width : narrowest(words, needed);
        List<StyledText> lines = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int to = lines.size() == maxLines - 1 ? words.size() : lineEnd(text, words, from, limit);
            lines.add(join(text, words, from, to));
            from = to;
        }
        return lines;
    }

    /** Measures words until they are sure to overflow the lines; the rest of the text is then one endless word. */
    private List<Word> words(StyledText styled, int maxLines) {
        String text = styled.text();
        LineEnds ends = new LineEnds(text, locale);
        List<Word> words = new ArrayList<>();
        double filled = 0;
        int start = 0;
        for (int end = 0; end < text.length(); ) {
            end = ends.after(end);
            if (filled > maxLines * width && words.size() >= maxLines) {
                words.add(new Word(start, text.length(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
                break;
            }
            boolean insideIndent =
                    start == 0 && end < text.length() && text.substring(0, end).isBlank();
            if (!insideIndent) {
                StyledText spaced = styled.slice(start, end);
                double ink = measure.applyAsDouble(line(styled, start, end));
                words.add(new Word(start, end, ink, measure.applyAsDouble(spaced)));
                filled += Math.min(ink, width);
                start = end;
            }
        }
        return words;
    }

    /** Balances the lines, by finding about the least width that needs no more of them. */
    private double narrowest(List<Word> words, int lines) {
        double tooNarrow = 0;
        double enough = width;
        for (int step = 0; step < BALANCING_STEPS; step++) {
            double middle = (tooNarrow + enough) / 2;
            if (lineCount(words, middle) <= lines) {
                enough = middle;
            } else {
                tooNarrow = middle;
            }
        }
        return enough;
    }

    private int lineEnd(StyledText text, List<Word> words, int from, double limit) {
        boolean restFits = estimatedEnd(words, from, width) == words.size();
        int to = restFits ? words.size() : estimatedEnd(words, from, limit);
        // With kerning, a line can be wider than the sum of its words.
        while (to > from + 1 && !fits(join(text, words, from, to))) {
            to--;
        }
        boolean strandsLastWord = to == words.size() - 1 && to - from > 2;
        return strandsLastWord && fits(join(text, words, to - 1, to + 1)) ? to - 1 : to;
    }

    private static int lineCount(List<Word> words, double limit) {
        int lines = 0;
        for (int from = 0; from < words.size(); from = estimatedEnd(words, from, limit)) {
            lines++;
        }
        return lines;
    }

    private static int estimatedEnd(List<Word> words, int from, double limit) {
        double used = words.get(from).advance();
        int to = from + 1;
        while (to < words.size() && used + words.get(to).ink() <= limit + ROUNDING) {
            used += words.get(to++).advance();
        }
        return to;
    }

    private static StyledText join(StyledText text, List<Word> words, int from, int to) {
        return line(text, words.get(from).start(), words.get(to - 1).end());
    }

    private static StyledText line(StyledText text, int from, int to) {
        StyledText line = text.slice(from, to);
        return to < text.length() && text.text().charAt(to - 1) == Printable.SOFT_HYPHEN
                ? line.hyphenated()
                : line.stripTrailing();
    }

    /** The text between two places where a line may end, with its width without and with the spaces after it. */
    private record Word(int start, int end, double ink, double advance) {}
}
