package dev.pergola.label;

import dev.pergola.internal.Printable;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.internal.Prose;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A text and the style of each of its characters, which can be cut and measured like a string. */
final class StyledText {
    private static final RunStyle[] NO_STYLES = {};

    private final String text;

    /** One for each {@code char}, or none if all are plain. */
    private final RunStyle[] styles;

    private StyledText(String text, RunStyle[] styles) {
        this.text = text;
        this.styles = styles;
    }

    static StyledText plain(String text) {
        return new StyledText(text, NO_STYLES);
    }

    String text() {
        return text;
    }

    int length() {
        return text.length();
    }

    StyledText plus(String more, RunStyle style) {
        if (styles.length == 0 && style.equals(RunStyle.PLAIN)) {
            return plain(text + more);
        }
        RunStyle[] all = new RunStyle[length() + more.length()];
        Arrays.setAll(all, i -> i < length() ? style(i) : style);
        return new StyledText(text + more, all);
    }

    StyledText plus(StyledText more) {
        RunStyle[] all = new RunStyle[length() + more.length()];
        Arrays.setAll(all, i -> i < length() ? style(i) : more.style(i - length()));
        return new StyledText(text + more.text, all);
    }

    /** Characters that shared a style still do, and so stay one run. */
    StyledText restyled(UnaryOperator<RunStyle> edit) {
        RunStyle[] edited = new RunStyle[styles.length];
        for (int i = 0; i < styles.length; i++) {
            edited[i] = i > 0 && styles[i].equals(styles[i - 1]) ? edited[i - 1] : edit.apply(styles[i]);
        }
        return new StyledText(text, edited);
    }

    boolean isPlain() {
        return styles.length == 0;
    }

    StyledText slice(int from, int to) {
        return new StyledText(
                text.substring(from, to), styles.length == 0 ? styles : Arrays.copyOfRange(styles, from, to));
    }

    StyledText stripTrailing() {
        return slice(0, text.stripTrailing().length());
    }

    StyledText strip() {
        return slice(length() - text.stripLeading().length(), length()).stripTrailing();
    }

    StyledText asOneLine() {
        return new StyledText(Printable.line(text), styles);
    }

    /** Shows the soft hyphen that this ends with. */
    StyledText hyphenated() {
        return new StyledText(text.substring(0, length() - 1) + '-', styles);
    }

    /** Puts marks of direction before and after the text. */
    StyledText between(String before, String after) {
        RunStyle[] all = new RunStyle[styles.length == 0 ? 0 : before.length() + length() + after.length()];
        for (int i = 0; i < all.length; i++) {
            all[i] = styles[Math.max(0, Math.min(length() - 1, i - before.length()))];
        }
        return new StyledText(before + text + after, all);
    }

    /**
     * Returns another text. It keeps the styles if it is this one broken into other lines, or cut short with an
     * ellipsis.
     */
    StyledText replacedBy(String other) {
        if (styles.length == 0) {
            return plain(other);
        }
        RunStyle[] kept = new RunStyle[other.length()];
        Arrays.fill(kept, RunStyle.PLAIN);
        int at = 0;
        for (int i = 0; i < other.length(); i++) {
            if (at < length() && text.charAt(at) == Printable.SOFT_HYPHEN && other.charAt(i) == '-') {
                kept[i] = styles[at++];
            } else if (TextDirection.isControl(other.charAt(i))
                    && (at == length() || text.charAt(at) != other.charAt(i))) {
                kept[i] = styles[Math.min(at, length() - 1)];
            } else if (!Character.isWhitespace(other.charAt(i))) {
                while (at < length() && Character.isWhitespace(text.charAt(at))) {
                    at++;
                }
                if (at == length() || text.charAt(at) != other.charAt(i)) {
                    kept[i] = kept[Math.max(0, i - 1)];
                    return other.substring(i).equals(Truncation.ELLIPSIS) ? new StyledText(other, kept) : plain(other);
                }
                kept[i] = styles[at++];
            } else if (at < length() && Character.isWhitespace(text.charAt(at))) {
                kept[i] = styles[at++];
            }
        }
        return new StyledText(other, kept);
    }

    double width(Font font, LayoutContext context) {
        if (styles.length == 0) {
            return context.width(text, font);
        }
        double width = 0;
        for (Run run : runs()) {
            width += context.width(run.text, run.style.font(font));
        }
        return width;
    }

    /** Returns how far lowered runs reach below the box of a line, in whole pixels. */
    double overhang(Font font) {
        double bottom = font.height();
        for (RunStyle style : styles) {
            bottom = Math.max(bottom, style.drop(font) + style.font(font).height());
        }
        return Math.ceil(bottom) - Math.ceil(font.height());
    }

    /** Returns the stretches of one style, from left to right. */
    List<Run> runs() {
        if (styles.length == 0) {
            return List.of(new Run(text, RunStyle.PLAIN));
        }
        Bidi directions = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Run> logical = new ArrayList<>();
        byte[] levels = new byte[length()];
        for (int from = 0, to = 1; from < length(); from = to++) {
            int level = directions.getLevelAt(from);
            while (to < length() && styles[to].equals(styles[from]) && directions.getLevelAt(to) == level) {
                to++;
            }
            String part = TextDirection.withoutControls(text.substring(from, to));
            if (!part.isEmpty()) {
                // On its own, punctuation would be read from the left.
                boolean needsMark =
                        level % 2 == 1 && !part.isBlank() && part.chars().noneMatch(Character::isLetter);
                levels[logical.size()] = (byte) level;
                logical.add(new Run(needsMark ? TextDirection.RIGHT_TO_LEFT_MARK + part : part, styles[from]));
            }
        }
        Run[] runs = logical.toArray(new Run[0]);
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return List.of(runs);
    }

    /** Returns the stretches of one style, in reading order. */
    List<Prose.Run> inProse(Font font, Color color, Color ofLinks) {
        List<Prose.Run> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < length(); from = to++) {
            while (to < length() && style(to).equals(style(from))) {
                to++;
            }
            RunStyle style = style(from);
            runs.add(style.inProse(text.substring(from, to), font, style.link().isEmpty() ? color : ofLinks));
        }
        return runs;
    }

    private RunStyle style(int index) {
        return styles.length == 0 ? RunStyle.PLAIN : styles[index];
    }

    /** A stretch in one style and one direction. */
    record Run(String text, RunStyle style) {}
}
