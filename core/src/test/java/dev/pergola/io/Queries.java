package dev.pergola.io;

import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnMetadata;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;

/** A database, and what every database that has the types must give. */
final class Queries {
    private final String url;
    private final List<String> setUp;

    Queries(String url, String... setUp) {
        this.url = url;
        this.setUp = List.of(setUp);
    }

    /** Stores SQL values in the column "v", and reads them in several zones of the JVM, which must all agree. */
    Dataset column(ImportInfo info, String type, String... values) throws SQLException, IOException {
        TimeZone own = TimeZone.getDefault();
        List<Dataset> reads = new ArrayList<>();
        for (String zone : List.of("UTC", "Europe/Berlin", "America/New_York", "America/Sao_Paulo")) {
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            try (Connection connection = DriverManager.getConnection(url);
                    Statement statement = connection.createStatement()) {
                for (String sql : setUp) {
                    statement.execute(sql);
                }
                statement.execute("create temporary table t (k integer, v " + type + ")");
                for (int row = 0; row < values.length; row++) {
                    statement.execute("insert into t values (" + row + ", " + values[row] + ")");
                }
                try (PreparedStatement query = connection.prepareStatement("select v from t order by k")) {
                    reads.add(Jdbc.read(query.executeQuery(), info));
                }
            } finally {
                TimeZone.setDefault(own);
            }
            assertEquals(texts(reads.get(0), "v"), texts(reads.get(reads.size() - 1), "v"), zone);
            assertEquals(
                    ColumnMetadata.of(reads.get(0).column("v")),
                    ColumnMetadata.of(reads.get(reads.size() - 1).column("v")),
                    zone);
        }
        return reads.get(0);
    }

    Dataset column(String type, String... values) throws SQLException, IOException {
        return column(ImportInfo.create().strict(), type, values);
    }

    /** Asserts that each text comes back as it was stored. */
    void assertKeeps(String type, String... texts) throws SQLException, IOException {
        String[] quoted = Stream.of(texts)
                .map(text -> text.isEmpty() ? "null" : "'" + text + "'")
                .toArray(String[]::new);
        assertEquals(List.of(texts), texts(column(type, quoted), "v"));
    }

    /** Tries times that the zones skip or repeat, and days before the Gregorian calendar. */
    void assertKeepsWallClocks(String type) throws SQLException, IOException {
        assertKeeps("date", "", "2018-11-04", "1582-10-10", "1500-03-01");
        assertKeeps(
                type,
                "",
                "2024-03-31 02:30",
                "2024-03-10 02:30",
                "2024-10-27 02:30:00.125",
                "1969-12-31 23:59:59.500",
                "1880-01-01 10:00",
                "1500-03-01 10:00");
    }

    void assertKeepsInstants() throws SQLException, IOException {
        List<String> times = List.of(
                "2024-03-31T00:00",
                "2024-10-27T00:30",
                "2024-10-27T01:30",
                "2024-03-10T08:00",
                "2024-11-03T06:30",
                "1880-01-01T10:00");
        Dataset data = column(
                "timestamptz", times.stream().map(time -> "'" + time + ":00Z'").toArray(String[]::new));
        assertEquals(times.stream().map(time -> time + "Z").toList(), texts(data, "v"));
    }

    void assertReadsIntervals() throws SQLException, IOException {
        Dataset data = column(
                "interval",
                "'45 minutes'",
                "'3 days'",
                "null",
                "'-1 day 2 hours'",
                "'1 day -00:00:00.5'",
                "'100 hours'",
                "'0 seconds'");
        assertArrayEquals(
                new double[] {2700, 259_200, Double.NaN, -79_200, 86_399.5, 360_000, 0}, Imports.numbers(data, "v"));
        assertTrue(data.continuous("v").isDuration());
        assertEquals(List.of(), data.warnings());

        Dataset terms = column("interval", "'1 month'", "'-1 year -2 months'");
        assertArrayEquals(new double[] {30 * 86_400, -425.25 * 86_400}, Imports.numbers(terms, "v"));
        Imports.assertWarns(terms, "advice-interval-months", "row 1", "30 days");

        assertTrue(column(ImportInfo.create().continuous("v"), "interval", "'1 hour'")
                .continuous("v")
                .isDuration());
        assertEquals(
                List.of("3 days"), texts(column(ImportInfo.create().categorical("v"), "interval", "'3 days'"), "v"));
    }
}
