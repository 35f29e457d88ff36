package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.label.RunStyle;
import dev.pergola.report.internal.TableSpec.Footnote;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The notes of a table, lettered in reading order. A raised digit after a number would read as a power. */
final class Footnotes {
    private static final int LETTERS = 26;

    private final List<Footnote> notes;
    private final List<String> texts = new ArrayList<>();

    Footnotes(List<Footnote> notes, List<FormattedColumn> fields, List<TableRow> lines) {
        this.notes = notes;
        if (!notes.isEmpty()) {
            Set<String> met = new LinkedHashSet<>();
            fields.forEach(field -> met.addAll(on(field, null)));
            lines.forEach(line -> fields.forEach(field -> met.addAll(on(field, line))));
            texts.addAll(met);
        }
    }

    private List<String> on(FormattedColumn field, @Nullable TableRow line) {
        List<String> found = new ArrayList<>();
        for (Footnote note : notes) {
            BitSet rows = note.rows();
            boolean applies =
                    line == null ? rows == null : rows != null && field.row(line) >= 0 && rows.get(field.row(line));
            if (applies && note.column().equals(field.name)) {
                found.add(note.text());
            }
        }
        return found;
    }

    /** Returns the numbers of the notes on some cells of a line, or without a line on the names of their columns. */
    private BitSet numbers(List<FormattedColumn> fields, @Nullable TableRow line) {
        BitSet numbers = new BitSet();
        fields.forEach(field -> on(field, line).forEach(text -> numbers.set(texts.indexOf(text))));
        return numbers;
    }

    /** Returns the letters to raise after a cell, or without a line after the column's name. */
    String marks(FormattedColumn field, @Nullable TableRow line) {
        return notes.isEmpty()
                ? ""
                : numbers(List.of(field), line).stream()
                        .mapToObj(Footnotes::letter)
                        .collect(Collectors.joining(","));
    }

    /** Returns the notes on some columns' names and on their cells in some lines, one under the other. */
    Label label(List<FormattedColumn> fields, List<TableRow> lines) {
        BitSet numbers = numbers(fields, null);
        lines.forEach(line -> numbers.or(numbers(fields, line)));
        Label all = Label.of("");
        for (int number : numbers.stream().toArray()) {
            all = all.append(all.isEmpty() ? "" : "\n")
                    .append(letter(number), RunStyle::raised)
                    .append(" " + texts.get(number));
        }
        return all;
    }

    private static String letter(int number) {
        return (number < LETTERS ? "" : letter(number / LETTERS - 1)) + (char) ('a' + number % LETTERS);
    }
}
