package dev.pergola.io.internal.table;

import dev.pergola.data.Dataset;
import dev.pergola.internal.WarningLog;
import dev.pergola.io.internal.column.ColumnReport;
import java.util.List;

/**
 * The outcome of an import.
 *
 * @param headerLine the line of the column names; 0 if there is none
 */
public record Imported(Dataset data, List<ColumnReport> columns, long headerLine) {
    /** Logs the warnings and returns the dataset. */
    public Dataset logged() {
        WarningLog.log(data.warnings());
        return data;
    }
}
