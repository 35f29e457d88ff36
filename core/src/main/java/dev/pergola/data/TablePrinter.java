package dev.pergola.data;

import dev.pergola.internal.Counts;
import java.util.ArrayList;
import java.util.List;

/** Prints the top left corner of a dataset, with numbers flush right. */
final class TablePrinter {
    private static final int MOST_ROWS = 10;
    private static final int MOST_COLUMNS = 12;
    private static final int WIDEST_CELL = 24;

    private TablePrinter() {}

    static String print(Dataset data) {
        int rows = Math.min(MOST_ROWS, data.rowCount());
        List<List<String>> columns = data.columns().stream()
                .limit(MOST_COLUMNS)
                .map(column -> cells(column, rows))
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add(Counts.of(data.rowCount(), "row") + ", "
                + Counts.of(data.columns().size(), "column"));
        for (int line = 0; line <= rows && !columns.isEmpty(); line++) {
            int at = line;
            lines.add(String.join(
                            "  ", columns.stream().map(cells -> cells.get(at)).toList())
                    .stripTrailing());
        }
        if (data.rowCount() > rows) {
            lines.add("... " + Counts.of(data.rowCount() - rows, "more row"));
        }
        if (data.columns().size() > MOST_COLUMNS) {
            lines.add("... " + Counts.of(data.columns().size() - MOST_COLUMNS, "more column"));
        }
        return String.join("\n", lines);
    }

    private static List<String> cells(Column column, int rows) {
        List<String> cells = new ArrayList<>(List.of(shorten(column.name())));
        for (int row = 0; row < rows; row++) {
            cells.add(shorten(column.text(row)));
        }
        int width = cells.stream().mapToInt(TablePrinter::length).max().orElseThrow();
        cells.replaceAll(cell -> {
            String padding = " ".repeat(width - length(cell));
            return column instanceof ContinuousColumn ? padding + cell : cell + padding;
        });
        return cells;
    }

    private static String shorten(String text) {
        String cut = length(text) <= WIDEST_CELL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, WIDEST_CELL - 3)) + "...";
        return cut.replaceAll("\\p{Cc}", " ");
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
