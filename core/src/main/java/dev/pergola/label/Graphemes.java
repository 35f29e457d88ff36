package dev.pergola.label;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text as the characters that a reader sees, so that no cut parts a letter from its accent or splits an emoji. */
final class Graphemes {
    // BreakIterator knows emoji sequences only from Java 20 on.
    private static final Pattern GRAPHEME = Pattern.compile("\\X");
    private static final char FIRST_COMBINING_MARK = '\u0300';

    private final String text;
    private final int[] starts;

    Graphemes(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder();
        if (text.chars().allMatch(c -> c < FIRST_COMBINING_MARK)) {
            IntStream.range(0, text.length()).forEach(found);
        } else {
            Matcher matcher = GRAPHEME.matcher(text);
            while (matcher.find()) {
                found.add(matcher.start());
            }
        }
        starts = found.add(text.length()).build().toArray();
    }

    int count() {
        return starts.length - 1;
    }

    /** Returns the graphemes from one index up to another. */
    String slice(int from, int to) {
        return text.substring(starts[from], starts[to]);
    }

    /** Returns the index of the grapheme that holds a {@code char}. */
    int indexAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    boolean isBoundary(int offset) {
        return Arrays.binarySearch(starts, offset) >= 0;
    }
}
