package dev.pergola.java2d.internal.fonts;

import dev.pergola.internal.TextDirection;
import java.awt.geom.Path2D;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A line of text, split by direction and face, and measured at {@link Face#SIZE}.
 *
 * @param runs the stretches from left to right
 * @param rightToLeft whether the line as a whole reads from the right, as its first letter decides
 * @param missing the characters that no face has
 */
public record TextLine(List<TextRun> runs, boolean rightToLeft, String missing) {
    private record Piece(String text, Face face, byte level) {}

    static TextLine of(String text, Face first, Function<String, Optional<Face>> fallback) {
        if (first.covers(text) && (TextRun.isLatin(text) || hasOneDirection(text))) {
            return new TextLine(List.of(new TextRun(text, first, false, 0)), false, "");
        }
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Piece> pieces = new ArrayList<>();
        StringBuilder missing = new StringBuilder();
        Map<String, Face> chosen = new HashMap<>();
        int at = 0;
        for (String grapheme : TextRun.graphemes(text)) {
            Face face = chosen.computeIfAbsent(grapheme, key -> choose(key, first, fallback));
            grapheme.codePoints()
                    .filter(c -> !face.covers(Character.toString(c)))
                    .forEach(missing::appendCodePoint);
            // The levels say all that the marks of direction did, and not every font hides them.
            if (!TextDirection.isControl(grapheme.charAt(0))) {
                append(pieces, new Piece(grapheme, face, (byte) bidi.getLevelAt(at)));
            }
            at += grapheme.length();
        }
        if (pieces.isEmpty()) {
            pieces.add(new Piece("", first, (byte) 0));
        }
        return new TextLine(fromLeftToRight(pieces), !bidi.baseIsLeftToRight(), missing.toString());
    }

    private static boolean hasOneDirection(String text) {
        return !Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                && TextDirection.withoutControls(text).length() == text.length();
    }

    double width() {
        TextRun last = runs.get(runs.size() - 1);
        return last.offset + last.width();
    }

    /** Returns the letters of a font size as a shape, with the left end of the baseline at a point. */
    public Path2D outline(double x, double y, float size) {
        Path2D path = new Path2D.Float();
        for (TextRun run : runs) {
            run.trace(path, x, y, size / Face.SIZE);
        }
        return path;
    }

    /** A grapheme that no face has whole keeps at least its base letter. */
    private static Face choose(String grapheme, Face first, Function<String, Optional<Face>> fallback) {
        for (String wanted : List.of(grapheme, Character.toString(grapheme.codePointAt(0)))) {
            Optional<Face> face = first.covers(wanted) ? Optional.of(first) : fallback.apply(wanted);
            if (face.isPresent()) {
                return face.get();
            }
        }
        return first;
    }

    private static void append(List<Piece> pieces, Piece next) {
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && last.face.equals(next.face) && last.level == next.level) {
            pieces.set(pieces.size() - 1, new Piece(last.text + next.text, next.face, next.level));
        } else {
            pieces.add(next);
        }
    }

    private static List<TextRun> fromLeftToRight(List<Piece> logical) {
        Piece[] pieces = logical.toArray(Piece[]::new);
        byte[] levels = new byte[pieces.length];
        for (int i = 0; i < pieces.length; i++) {
            levels[i] = pieces[i].level;
        }
        Bidi.reorderVisually(levels, 0, pieces, 0, pieces.length);
        List<TextRun> runs = new ArrayList<>();
        double offset = 0;
        for (Piece piece : pieces) {
            TextRun run = new TextRun(piece.text, piece.face, piece.level % 2 == 1, offset);
            runs.add(run);
            offset += run.width();
        }
        return List.copyOf(runs);
    }
}
