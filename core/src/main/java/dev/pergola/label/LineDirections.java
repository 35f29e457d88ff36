package dev.pergola.label;

import dev.pergola.internal.TextDirection;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * UAX #9 settles directions for a whole paragraph, but each line is drawn by itself, and a browser takes it for a
 * paragraph. So a line that would read otherwise gets marks that stand for the text round it.
 */
final class LineDirections {
    private static final String LEFT = String.valueOf(TextDirection.LEFT_TO_RIGHT_MARK);
    private static final String RIGHT = String.valueOf(TextDirection.RIGHT_TO_LEFT_MARK);
    private static final String ARABIC = String.valueOf(TextDirection.ARABIC_LETTER_MARK);
    private static final char POP_EMBEDDING = '\u202c';

    private final String paragraph;
    private final Bidi whole;

    /** The isolates and embeddings that are open where the reading has got to. */
    private final StringBuilder open = new StringBuilder();

    private int read;

    LineDirections(String paragraph) {
        this.paragraph = paragraph;
        whole = bidi(paragraph);
    }

    /** Takes the lines in their order. Each is a stretch of the paragraph, but may end in an added hyphen. */
    List<StyledText> mark(List<StyledText> lines) {
        List<StyledText> marked = new ArrayList<>();
        for (StyledText line : lines) {
            String stem = line.text().substring(0, Math.max(0, line.length() - 1));
            readTo(paragraph.indexOf(stem, read));
            marked.add(line.text().isBlank() ? line : mark(line));
        }
        return marked;
    }

    private StyledText mark(StyledText line) {
        int start = read;
        String base = whole.baseIsLeftToRight() ? LEFT : RIGHT;
        String reopened = open.toString();
        readTo(start + line.length());
        StringBuilder closed = new StringBuilder();
        for (int i = open.length() - 1; i >= 0; i--) {
            closed.append(
                    open.charAt(i) >= TextDirection.LEFT_TO_RIGHT_ISOLATE ? TextDirection.POP_ISOLATE : POP_EMBEDDING);
        }
        for (String after : around(closed.toString(), List.of("", LEFT, RIGHT))) {
            for (String before : around(reopened, List.of("", LEFT, RIGHT, ARABIC))) {
                for (String first : List.of("", base)) {
                    if (readsAlike(first + before, line.text(), after, start)) {
                        return line.between(first + before, after);
                    }
                }
            }
        }
        return line.between(base + reopened, closed.toString());
    }

    /** Returns some controls with each choice of a mark on either side. */
    private static Set<String> around(String controls, List<String> marks) {
        Set<String> choices = new LinkedHashSet<>();
        for (String first : controls.isEmpty() ? List.of("") : marks) {
            for (String last : marks) {
                choices.add(first + controls + last);
            }
        }
        return choices;
    }

    private boolean readsAlike(String before, String line, String after, int start) {
        Bidi alone = bidi(before + line + after);
        int length = line.stripTrailing().length();
        for (int i = 0; i < length; i++) {
            char c = line.charAt(i);
            if (c == paragraph.charAt(start + i)
                    && Character.getType(c) != Character.FORMAT
                    && alone.getLevelAt(before.length() + i) != whole.getLevelAt(start + i)) {
                return false;
            }
        }
        return alone.baseIsLeftToRight() == whole.baseIsLeftToRight();
    }

    private void readTo(int offset) {
        for (; read < offset; read++) {
            char c = paragraph.charAt(read);
            if (c == TextDirection.POP_ISOLATE || c == POP_EMBEDDING) {
                open.setLength(Math.max(0, open.length() - 1));
            } else if (c == TextDirection.FIRST_STRONG_ISOLATE) {
                open.append(
                        !TextDirection.readsFromRight(isolateAt(read))
                                ? TextDirection.LEFT_TO_RIGHT_ISOLATE
                                : TextDirection.RIGHT_TO_LEFT_ISOLATE);
            } else if (c > TextDirection.RIGHT_TO_LEFT_MARK && TextDirection.isControl(c)) {
                open.append(c);
            }
        }
    }

    /** Returns the text inside the isolate that opens at an offset. */
    private String isolateAt(int start) {
        int end = start + 1;
        for (int depth = 1; end < paragraph.length(); end++) {
            char c = paragraph.charAt(end);
            if (c >= TextDirection.LEFT_TO_RIGHT_ISOLATE && c < TextDirection.POP_ISOLATE) {
                depth++;
            } else if (c == TextDirection.POP_ISOLATE && --depth == 0) {
                break;
            }
        }
        return paragraph.substring(start + 1, end);
    }

    private static Bidi bidi(String text) {
        return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    }
}
