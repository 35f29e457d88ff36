package dev.pergola.io.internal.column;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.Meaning;
import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ImportLog;
import java.util.List;
import java.util.regex.Pattern;

/** Warns of what is dropped or guessed when a text column is coerced to numbers. */
final class CoercionWarnings {
    private static final Pattern EITHER_STYLE = Pattern.compile("\\D*+[1-9]\\d{0,2}[.,]\\d{3}(?![\\d.,]).*");

    private CoercionWarnings() {}

    /** Returns a text column that records the file's decimal mark, for any later coercion to numbers. */
    static Column text(String name, int[] codes, List<String> labels, Conventions conventions) {
        Column column = CategoricalColumn.of(name, codes, StringTable.of(labels));
        return conventions.numberStyle() == NumberStyle.DECIMAL_COMMA ? Meaning.withDecimalComma(column) : column;
    }

    /** Warns of what a coercion drops from the cells, or guesses about them. */
    static void warn(Coercion coercion, Column text, Conventions conventions, ColumnLog log) throws ImportException {
        String options = "; use ImportInfo." + log.call("categorical")
                + " for the text alone, or missingWords(...) to leave such cells out";
        int[] flagged = coercion.flagged();
        if (flagged.length > 0) {
            String loss =
                    "Flags were dropped from " + cells(flagged, text) + " to give numbers; a flag alone is missing";
            log.warn("advice-flags-dropped", flagged[0], loss + options);
        }
        int[] limits = coercion.limits();
        if (limits.length > 0) {
            String guess = "The limit itself serves as the number of " + cells(limits, text);
            log.warn("advice-limits-read", limits[0], guess + options);
        }
        if (coercion.kind() == Coercion.Kind.MINUTES_OR_HOURS) {
            log.warn(
                    "advice-minutes-guessed",
                    "Times of two parts serve as minutes and seconds; if they are hours and minutes, put \"hours\" in the column's name");
        }
        if (!conventions.isStyleGiven()
                && !conventions.suggestsThousandsCommas()
                && coercion.column() instanceof ContinuousColumn) {
            warnOfStyle(text, conventions, log);
        }
    }

    private static String cells(int[] rows, Column text) {
        return ImportLog.quote(text.text(rows[0])) + (rows.length == 1 ? "" : " and its like");
    }

    /** Names the decimal mark of numbers such as {@code 1,250 kg}, if the other one would read them all too. */
    private static void warnOfStyle(Column text, Conventions conventions, ColumnLog log) throws ImportException {
        int doubtful = -1;
        for (int row = 0; row < text.size(); row++) {
            String cell = text.text(row);
            if (cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0) {
                if (!EITHER_STYLE.matcher(cell).matches()) {
                    return;
                }
                doubtful =
                        doubtful < 0 && (cell.indexOf(',') >= 0 || conventions.doubtsDecimalPoint()) ? row : doubtful;
            }
        }
        if (doubtful >= 0) {
            String doubt = Conventions.doubtOfStyle(text.text(doubtful), conventions.numberStyle());
            log.warn("advice-number-style-guessed", doubtful, doubt);
        }
    }
}
