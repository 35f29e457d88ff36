package dev.pergola.label;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text as the characters that a reader sees, so that no cut parts a letter from its accent or splits an emoji. */
final class Graphemes {
    private static final char FIRST_COMBINING_MARK = '\u0300';

    private final String text;
    private final int[] starts;

    Graphemes(String text) {
        this.text = text;
        int[] found = new int[text.length() + 1];
        int count = 0;
        while (count < text.length() && text.charAt(count) < FIRST_COMBINING_MARK) {
            found[count] = count;
            count++;
        }
        if (count < text.length()) {
            Matcher matcher = Clusters.GRAPHEME.matcher(text);
            for (count = 0; matcher.find(); count++) {
                found[count] = matcher.start();
            }
        }
        found[count] = text.length();
        starts = Arrays.copyOf(found, count + 1);
    }

    int count() {
        return starts.length - 1;
    }

    /** Returns the graphemes from one index up to another. */
    String slice(int from, int to) {
        return text.substring(starts[from], starts[to]);
    }

    /** Returns the offset in {@code char}s at which a grapheme starts. */
    int offset(int index) {
        return starts[index];
    }

    /** Returns the index of the grapheme that holds a {@code char}. */
    int indexAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    boolean isBoundary(int offset) {
        return Arrays.binarySearch(starts, offset) >= 0;
    }

    /** Compiled when first needed. BreakIterator knows emoji sequences only from Java 20 on. */
    private static final class Clusters {
        static final Pattern GRAPHEME = Pattern.compile("\\X");
    }
}
