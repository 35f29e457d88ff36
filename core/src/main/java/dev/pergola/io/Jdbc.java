package dev.pergola.io;

import dev.pergola.data.Dataset;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.table.TableReader;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * Reads the result of a query. Numeric columns become continuous, dates and timestamps become dates (instants if they
 * have a time zone), intervals become durations, and the rest become categories. SQL's NULL is missing, and binary columns are skipped.
 *
 * <pre>{@code
 * try (Statement statement = connection.createStatement();
 *         ResultSet rows = statement.executeQuery("select region, amount from sales")) {
 *     Dataset data = Jdbc.read(rows);
 * }
 * }</pre>
 */
public final class Jdbc {
    private Jdbc() {}

    /** Reads the remaining rows, and leaves the result set open. */
    public static Dataset read(ResultSet rows) throws SQLException, IOException {
        return read(rows, ImportInfo.create());
    }

    /** Reads the remaining rows with settings. Those for a file's encoding, separator, header and footer do not apply. */
    public static Dataset read(ResultSet rows, ImportInfo info) throws SQLException, IOException {
        ImportLog log = info.log("", "row");
        // The labels are on line 0, and every other row is data.
        Settings settings = info.headerRows(1).footerRows(0).settings().edit(copy -> copy.headerLine = 0);
        try {
            return new TableReader(new JdbcSource(rows, settings, log), settings, log)
                    .read()
                    .logged();
        } catch (IOException e) {
            if (e.getCause() instanceof SQLException cause) {
                throw cause;
            }
            throw e;
        }
    }
}
