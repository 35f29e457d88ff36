package dev.pergola.io;

import dev.pergola.data.Dataset;
import dev.pergola.internal.WarningLog;
import java.util.List;

/**
 * The outcome of an import.
 *
 * @param headerLine the line of the column names; 0 if there is none
 */
record Imported(Dataset data, List<ColumnInfo> columns, long headerLine) {
    /** Logs the warnings and returns the dataset. */
    Dataset logged() {
        WarningLog.log(data.warnings());
        return data;
    }
}
