package dev.pergola.label;

import dev.pergola.label.internal.Search;
import java.util.Optional;
import java.util.function.Predicate;

/** The ways to shorten a text with an ellipsis, from the most readable to the last resort. */
enum Truncation {
    /** "Northern reg…" */
    END,
    /** "Nort…region 12" */
    MIDDLE,
    /** "…region 12, ea…", from the word in which the text departs from the others. */
    SHARED_WORDS,
    /** "Nor…12, east…", round the character at which the text departs from the others. */
    SHARED_MIDDLE,
    /** "…12, east…" */
    SHARED_START,
    /** "…eastern part" */
    START;

    static final String ELLIPSIS = "\u2026";

    private static final int SHORTEST_HEAD = 3;

    /**
     * Returns the longest form of a line that passes a test, unless none that keeps some of the text does.
     *
     * @param shared the number of leading {@code char}s that the line has in common with another
     */
    Optional<String> longest(String line, int shared, Predicate<String> fits) {
        Graphemes text = new Graphemes(line);
        int departure = Math.min(text.indexAt(Math.min(shared, line.length())), text.count() - 1);
        int kept = Search.largest(1, text.count() - 1, count -> fits.test(keep(text, count, departure)));
        return kept < 1
                ? Optional.empty()
                : Optional.of(keep(text, kept, departure))
                        .filter(cut -> !cut.replace(ELLIPSIS, "").isBlank());
    }

    private String keep(Graphemes text, int count, int departure) {
        return switch (this) {
            case END -> parts(text, count, text.count(), 0);
            case MIDDLE -> {
                int tail = tailLength(text, count);
                yield parts(text, count - tail, text.count(), tail);
            }
            case SHARED_WORDS -> parts(text, 0, wordStart(text, departure), count);
            case SHARED_MIDDLE -> parts(text, count / 3, departure, count - count / 3);
            case SHARED_START -> parts(text, 0, departure, count);
            case START -> parts(text, 0, text.count(), count);
        };
    }

    /** Keeps {@code head} graphemes from the start, and {@code length} from about {@code from}. */
    private static String parts(Graphemes text, int head, int from, int length) {
        int start = Math.max(head, Math.min(from, text.count() - length));
        int end = start + length;
        String after = end < text.count() ? ELLIPSIS : "";
        return start == head
                ? text.slice(0, end).stripTrailing() + after
                : text.slice(0, head).stripTrailing()
                        + ELLIPSIS
                        + text.slice(start, end).strip()
                        + after;
    }

    /** Returns about half of {@code count}, such that the end of the text is kept in whole words if it can be. */
    private static int tailLength(Graphemes text, int count) {
        int half = count - count / 2;
        int longer = text.count() - wordStart(text, text.count() - half);
        if (longer <= count - SHORTEST_HEAD) {
            return longer;
        }
        int shorter = half;
        while (shorter > 0 && !startsWord(text, text.count() - shorter)) {
            shorter--;
        }
        return shorter > 0 ? shorter : half;
    }

    private static boolean startsWord(Graphemes text, int index) {
        return index == 0 || text.slice(index - 1, index).isBlank();
    }

    private static int wordStart(Graphemes text, int index) {
        int start = index;
        while (!startsWord(text, start)) {
            start--;
        }
        return start;
    }
}
