package dev.pergola.label;

import dev.pergola.label.internal.Search;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Font;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The lines of a label in a room, before they are turned: widths run along the text and heights across it. */
final class TextBlock {
    /** A word this long is an address or a code, which reads better split over lines than cut. */
    private static final int LONGEST_WORD = 30;

    private final Label label;
    private final LayoutContext context;
    private final Size room;
    private final List<Line> lines = new ArrayList<>();
    private double nextTop;
    private double width;
    private double height;
    private boolean cut;

    private TextBlock(Label label, LayoutContext context, Size room, Font font) {
        this.label = label;
        this.context = context;
        this.room = room;
        if (label.header != null && !label.header.text().isBlank()) {
            add(label.header, label.header.fontEdit.apply(font.bold()), font.size());
            nextTop += label.ruling == Ruling.NONE ? Math.round(font.size() / 5.0) : 0;
        }
        if (!cut && !label.text().isBlank()) {
            add(label, font, font.size());
        }
    }

    static TextBlock fit(Label label, LayoutContext context, Size room) {
        Font font = label.fontIn(context.theme());
        TextBlock whole = new TextBlock(label, context, room, font);
        if (!whole.cut || !label.shrinks || font.size() <= Theme.SMALLEST_FONT_SIZE) {
            return whole;
        }
        IntFunction<TextBlock> atSize = size -> new TextBlock(label, context, room, font.size(size));
        return atSize.apply(
                Search.largest(Theme.SMALLEST_FONT_SIZE + 1, font.size() - 1, size -> !atSize.apply(size).cut));
    }

    List<Line> lines() {
        return lines;
    }

    Size size() {
        return new Size(width, height);
    }

    boolean isCut() {
        return cut;
    }

    private void add(Label source, Font font, int textSize) {
        double ruleRoom = label.ruling == Ruling.NONE ? 0 : Math.ceil(textSize / 2.0);
        double lineHeight = Math.ceil(font.height()) + source.content.overhang(font) + ruleRoom;
        double pitch = Math.max(lineHeight, Math.rint(font.lineHeight() * label.lineSpacing) + ruleRoom);
        int capacity = (int) Math.floor((room.height() - nextTop - lineHeight) / pitch + 1 + 1e-9);
        LineBreaker wrapper = LineBreaker.of(font, room.width(), context);
        List<Piece> pieces = pieces(source, wrapper, capacity);
        int shown = Math.min(pieces.size(), capacity);
        int first = lines.size();
        for (int i = 0; i < shown; i++) {
            Piece piece = pieces.get(i);
            Optional<StyledText> text = wrapper.shorten(piece.text());
            cut |= !wrapper.fits(piece.text());
            if (text.isEmpty()) {
                break;
            }
            append(new Line(text.get(), font, source, nextTop, lineHeight, piece.endsParagraph()));
            nextTop += pitch;
        }
        if (lines.size() - first < pieces.size()) {
            cut = true;
            endWithEllipsis();
        }
    }

    private void append(Line line) {
        lines.add(line);
        width = Math.max(width, line.text().width(line.font(), context));
        height = line.top() + line.height();
    }

    /** Shows on the last line with any text that more was to follow. */
    private void endWithEllipsis() {
        while (!lines.isEmpty()) {
            Line last = lines.remove(lines.size() - 1);
            StyledText text = last.text().stripTrailing();
            Optional<StyledText> marked = text.length() == 0
                    ? Optional.empty()
                    : LineBreaker.of(last.font(), room.width(), context)
                            .shorten(
                                    text.text().endsWith(Truncation.ELLIPSIS)
                                            ? text
                                            : text.replacedBy(text.text() + Truncation.ELLIPSIS));
            if (marked.isPresent()) {
                append(new Line(marked.get(), last.font(), last.source(), last.top(), last.height(), true));
                return;
            }
        }
    }

    /** Returns the lines of a text. There are more than {@code capacity} only if some must be left out. */
    private List<Piece> pieces(Label source, LineBreaker wrapper, int capacity) {
        List<Piece> pieces = new ArrayList<>();
        for (StyledText paragraph : LineBreaker.paragraphs(source.content)) {
            List<StyledText> lines = new ArrayList<>();
            int left = capacity - pieces.size();
            for (StyledText part : split(source, paragraph)) {
                if (lines.size() >= left) {
                    lines.add(part);
                    break;
                }
                for (StyledText line : wrapper.wrapParagraph(part, left - lines.size(), source.fillsLines)) {
                    addSplittingLongWords(line, wrapper, left, lines);
                }
            }
            List<StyledText> directed = LineBreaker.directed(paragraph, lines);
            for (int i = 0; i < directed.size(); i++) {
                pieces.add(new Piece(directed.get(i), i == directed.size() - 1));
            }
            if (pieces.size() > capacity) {
                break;
            }
        }
        return pieces;
    }

    private static void addSplittingLongWords(
            StyledText line, LineBreaker wrapper, int capacity, List<StyledText> lines) {
        StyledText rest = line;
        if (line.length() > LONGEST_WORD && !wrapper.fits(line)) {
            Graphemes word = new Graphemes(line.text());
            int done = 0;
            while (lines.size() < capacity - 1) {
                int from = done;
                int to = Search.largest(
                        from + 1, word.count(), end -> wrapper.fits(line.slice(word.offset(from), word.offset(end))));
                if (to == from || to == word.count()) {
                    break;
                }
                lines.add(line.slice(word.offset(from), word.offset(to)));
                done = to;
            }
            rest = line.slice(word.offset(done), line.length());
        }
        lines.add(rest);
    }

    /** Applies the splits that the label asks for, whatever the room. */
    private List<StyledText> split(Label source, StyledText paragraph) {
        if (source.splitsByCharacter && paragraph.length() > 0) {
            Graphemes characters = new Graphemes(paragraph.text());
            return IntStream.range(0, characters.count())
                    .mapToObj(i -> paragraph.slice(characters.offset(i), characters.offset(i + 1)))
                    .toList();
        }
        return source.lineLength == 0
                ? List.of(paragraph)
                : new LineBreaker(text -> new Graphemes(text.text()).count(), source.lineLength, context.locale())
                        .wrapParagraph(paragraph, Integer.MAX_VALUE);
    }

    private record Piece(StyledText text, boolean endsParagraph) {}

    /** One line, with the label or header whose style it takes. Its height includes the room for a rule. */
    record Line(StyledText text, Font font, Label source, double top, double height, boolean endsParagraph) {}
}
