package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Reading;
import dev.pergola.data.internal.Serving;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of dates or numbers with cells that this package's scanners cannot read, such as {@code 1.2M} or
 * {@code 2024-W05}. If the dataset's second reading of the cells takes them all, it is used in place of the first.
 */
final class Reread implements ColumnDraft {
    private static final Pattern EITHER_STYLE = Pattern.compile("\\D*+[1-9]\\d{0,2}[.,]\\d{3}(?![\\d.,]).*");

    private final ColumnDraft first;
    private final Function<Conventions, Column> cells;
    private final Serving serving;
    private final ColumnLog log;

    /**
     * Takes the cells as text or numbers, and what they are to serve as: {@link Serving#GUESSED} if the first reading was
     * deduced to be numbers.
     */
    Reread(ColumnDraft first, Function<Conventions, Column> cells, Serving serving, ColumnLog log) {
        this.first = first;
        this.cells = cells;
        this.serving = serving;
        this.log = log;
    }

    /** Names what a reading leaves out of the cells. */
    static void warnOfLosses(Reading reading, Column text, ColumnLog log) throws ImportException {
        String orText = "; use ImportInfo." + log.call("continuous") + " to confirm it, or " + log.call("categorical")
                + " for the text alone";
        int[] flagged = reading.flagged();
        if (flagged.length > 0) {
            log.warn(
                    "advice-flags-dropped",
                    flagged[0],
                    "Flags were dropped from " + cells(flagged, text) + " to give numbers; a flag alone is missing"
                            + orText);
        }
        int[] limits = reading.limits();
        if (limits.length > 0) {
            log.warn(
                    "advice-limits-read",
                    limits[0],
                    "The limit itself serves as the number of " + cells(limits, text) + orText);
        }
    }

    /** Names the decimal mark of numbers such as {@code 1,250 kg}, if the other one would read them all too. */
    static void warnOfStyle(Reading reading, Column text, Conventions conventions, ColumnLog log)
            throws ImportException {
        if (conventions.isStyleGiven()
                || conventions.suggestsThousandsCommas()
                || !(reading.column() instanceof ContinuousColumn)) {
            return;
        }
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
            log.warn("advice-number-style-guessed", doubtful, conventions.doubtOfStyle(text.text(doubtful)));
        }
    }

    private static String cells(int[] rows, Column text) {
        return ImportLog.quote(text.text(rows[0])) + (rows.length == 1 ? "" : " and " + (rows.length - 1) + " more");
    }

    @Override
    public @Nullable Enum<?> provenStyle() {
        return first.provenStyle();
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Column written = cells.apply(conventions);
        Reading reading = Meaning.reading(Meaning.served(written, serving)).orElse(null);
        if (reading == null || (serving == Serving.GUESSED && !(reading.column() instanceof ContinuousColumn))) {
            return first.finish(conventions);
        }
        if (serving == Serving.GUESSED) {
            warnOfLosses(reading, written, log);
        }
        warnOfStyle(reading, written, conventions, log);
        return reading.column();
    }

    @Override
    public ColumnReport report() {
        return first.report();
    }
}
