package dev.pergola.report.internal;

import dev.pergola.label.internal.Search;
import dev.pergola.scene.Font;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * The widths that a column could have, without its padding.
 *
 * @param least with all its text wrapped
 * @param body with only its name wrapped
 * @param full with nothing wrapped
 * @param cells of its widest cell
 * @param marks of the footnote marks that hang after its numbers
 */
record ColumnWidths(double least, double body, double full, double cells, double marks) {
    /** In multiples of the font's size. */
    private static final double NARROW_TEXT = 6;

    private static final double WIDE_TEXT = 14;
    private static final double LEAST_GRAPHIC = 4;
    private static final double GRAPHIC = 8;

    /** A label splits a longer word than this by itself. */
    private static final int LONGEST_WORD = 30;

    private static final Pattern SPACES = Pattern.compile("\\s+|(?<=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}])");

    static ColumnWidths of(FormattedColumn field, List<FormattedColumn> fields, List<TableRow> lines, Typesetter type) {
        int column = fields.indexOf(field);
        boolean first = column == 0;
        double cells = 0;
        double word = 0;
        double marks = 0;
        for (TableRow line : lines) {
            // A total's label spans the columns that have no total.
            boolean named = line.sumsUp()
                    && column == Typesetter.covered(fields, line)
                    && Typesetter.labelSpan(fields, line) > 0;
            String text = named ? line.label() : field.text(line);
            Font font = type.font(field, line);
            double mark = type.markWidth(field, line);
            double extra = (first ? type.indent(line) : 0) + (field.kind == FormattedColumn.Kind.NUMBER ? 0 : mark);
            boolean runsOn = named && Typesetter.labelSpan(fields, line) > 1;
            double width = runsOn ? 0 : type.width(text, font) + extra;
            cells = Math.max(cells, width);
            marks = Math.max(marks, field.kind == FormattedColumn.Kind.NUMBER ? mark : 0);
            if (width > word) {
                word = Math.max(
                        word,
                        field.kind == FormattedColumn.Kind.TEXT || named
                                ? longestWord(text, font, type) + extra
                                : width);
            }
        }
        double em = type.font.size();
        boolean graphic = field.bars != null || field.kind == FormattedColumn.Kind.FIGURE;
        double name = type.heading(field)
                .fit(type.context, Typesetter.ANY_ROOM)
                .size()
                .width();
        double nameWord = Math.min(
                name, longestWord(field.heading().text(), type.font.bold(), type) + type.markWidth(field, null) + 1);
        double share =
                fields.stream().filter(other -> other.group.equals(field.group)).count();
        double unbroken =
                Math.max(Math.max(nameWord, name / 4), longestWord(field.group, type.font.bold(), type) / share)
                        + marks;
        if (field.style.width() > 0) {
            double fixed = Math.ceil(Math.max(field.style.width(), Math.max(word + marks, unbroken)));
            return new ColumnWidths(fixed, fixed, fixed, cells, marks);
        }
        double wrapped =
                Math.max(word, Math.min(cells, Math.max(NARROW_TEXT * em, Math.min(WIDE_TEXT * em, cells / 4))));
        double least = Math.ceil(Math.max(unbroken, wrapped + marks + (graphic ? LEAST_GRAPHIC * em : 0)));
        double body = Math.ceil(Math.max(least, cells + marks + (graphic ? GRAPHIC * em : 0)));
        return new ColumnWidths(least, body, Math.max(body, Math.ceil(name + marks)), cells, marks);
    }

    private static double longestWord(String text, Font font, Typesetter type) {
        return SPACES.splitAsStream(text)
                .mapToDouble(word -> Math.min(
                        type.width(word, font),
                        word.length() > LONGEST_WORD ? WIDE_TEXT * font.size() : Double.MAX_VALUE))
                .max()
                .orElse(0);
    }

    /** Returns widths from {@code low} to {@code high} that fill a room, of which the widest give way first. */
    static double[] share(
            List<ColumnWidths> needs,
            ToDoubleFunction<ColumnWidths> low,
            ToDoubleFunction<ColumnWidths> high,
            double room) {
        IntFunction<double[]> capped = cap -> needs.stream()
                .mapToDouble(need -> Math.max(low.applyAsDouble(need), Math.min(high.applyAsDouble(need), cap)))
                .toArray();
        return capped.apply(Search.largest(
                1, (int) room, cap -> Arrays.stream(capped.apply(cap)).sum() <= room));
    }
}
