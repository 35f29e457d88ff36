package dev.pergola.io.internal.xlsx;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import dev.pergola.io.internal.cell.MissingWords;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Carries the labels in a sheet's merged cells down the rows that they span. */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?[A-Z]{1,3}\\$?(\\d{1,7})");
    private static final int COLUMN_BITS = 15;
    private static final int ROW_BITS = 24;

    private record Label(String text, long lastRow) {}

    private final CellKinds kinds = new CellKinds(MissingWords.USUAL);
    private final Map<Integer, Label> open = new HashMap<>();
    // Each is its first row, its column and its last row, in that order of bits.
    private long[] ranges = {};
    private int count;
    private int next = -1;

    /** Adds a range such as {@code A2:A4}, and returns whether it spans rows. */
    boolean add(String reference) {
        Matcher range = RANGE.matcher(reference);
        if (!range.matches() || range.group(2).equals(range.group(3))) {
            return false;
        }
        int column = range.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
        ranges = count < ranges.length ? ranges : Arrays.copyOf(ranges, 2 * count + 2);
        ranges[count++] =
                (Long.parseLong(range.group(2)) << COLUMN_BITS | column) << ROW_BITS | Long.parseLong(range.group(3));
        return true;
    }

    /** Takes each data row in turn, and returns it with the labels from above. */
    Row fill(Row row, Budget budget) throws ImportException {
        if (next < 0) {
            Arrays.sort(ranges, 0, count);
            next = 0;
        }
        open.values().removeIf(label -> label.lastRow < row.line);
        Row filled = open.isEmpty() ? row : withLabels(row, budget);
        for (; next < count && ranges[next] >>> (COLUMN_BITS + ROW_BITS) <= row.line; next++) {
            int column = (int) (ranges[next] >>> ROW_BITS) & ((1 << COLUMN_BITS) - 1);
            if (ranges[next] >>> (COLUMN_BITS + ROW_BITS) == row.line && isLabel(row, column)) {
                open.put(column, new Label(row.cell(column), ranges[next] & ((1 << ROW_BITS) - 1)));
            }
        }
        return filled;
    }

    /** A number such as a year labels its rows if it leads them. Elsewhere it is an amount, which copies would multiply. */
    private boolean isLabel(Row row, int column) {
        boolean year = row.cell(column).matches("\\d{4}");
        IntPredicate leads = left -> row.cell(left).isEmpty() || (year && open.containsKey(left));
        return kinds.of(row.cell(column)) != Kind.NUMBER
                || (column < row.extent - 1 && IntStream.range(0, column).allMatch(leads));
    }

    private Row withLabels(Row row, Budget budget) throws ImportException {
        String[] cells = new String[Math.max(row.size(), Collections.max(open.keySet()) + 1)];
        Arrays.setAll(cells, column -> {
            Label label = open.get(column);
            return label != null && row.cell(column).isEmpty() ? label.text : row.cell(column);
        });
        return Row.of(budget, row.line, cells);
    }
}
