package dev.pergola.io;

import static dev.pergola.io.Imports.assertMentions;
import static dev.pergola.io.Imports.assertWarns;
import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Run by {@code .ci/check-databases}, which starts the servers. */
@EnabledIfSystemProperty(named = "postgresql.url", matches = ".+")
class DatabaseServersTest {
    private static final String POSTGRESQL = System.getProperty("postgresql.url");
    private static final String MARIADB = System.getProperty("mariadb.url");

    /** Both drivers can take values as text or in binary. */
    private static Queries postgresql(boolean binary) {
        return new Queries(POSTGRESQL + "&prepareThreshold=" + (binary ? -1 : 0));
    }

    private static Queries mariadb(boolean binary) {
        return new Queries(MARIADB + "&useServerPrepStmts=" + binary, "set sql_mode = 'ALLOW_INVALID_DATES'");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void timesAreTheSameInEveryZone(boolean binary) throws SQLException, IOException {
        postgresql(binary).assertKeepsInstants();
        postgresql(binary).assertKeepsWallClocks("timestamp");
        mariadb(binary).assertKeepsWallClocks("datetime(3)");
        mariadb(binary).assertKeeps("timestamp null", "2024-03-31 02:30", "2024-03-10 02:30", "");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsAreDurations(boolean binary) throws SQLException, IOException {
        postgresql(binary).assertReadsIntervals();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sql_standard", "postgres_verbose", "iso_8601"})
    void intervalsInOtherStylesAreRightOrWarnedOf(String style) throws SQLException, IOException {
        Dataset data = new Queries(POSTGRESQL, "set intervalstyle = " + style)
                .column(ImportInfo.create(), "interval", "'-3 days -2 hours'");
        double seconds = data.continuous("v").get(0);
        assertTrue(
                seconds == -74 * 3600 || (Double.isNaN(seconds) && codes(data).contains("cell-unread")),
                () -> Imports.grid(data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            postgresql | real            | 0.1                  | 0.1
            postgresql | numeric(20, 10) | 0.0000001            | 0.0000001
            postgresql | bigint          | 9007199254740993     | 9007199254740993
            postgresql | money           | -1234.5              | -$1234.5
            postgresql | time            | '02:30'              | 02:30:00
            postgresql | char(5)         | '007'                | 007
            postgresql | jsonb           | '[1]'                | [1]
            mariadb    | float           | 0.1                  | 0.1
            mariadb    | int(5) zerofill | 42                   | 42
            mariadb    | bigint unsigned | 18446744073709551615 | 18446744073709551615
            mariadb    | bit(1)          | 1                    | true
            mariadb    | bit(1)          | 0                    | false
            mariadb    | bit(8)          | 200                  | 200
            mariadb    | tinyint(1)      | 5                    | 5
            mariadb    | year            | 1999                 | 1999-01-01
            mariadb    | time            | '-838:00:00'         | -838:00:00
            mariadb    | enum('a', 'b')  | 'b'                  | b
            """)
    void ordinaryTypesAreRead(String server, String type, String value, String expected)
            throws SQLException, IOException {
        for (boolean binary : List.of(false, true)) {
            Queries queries = server.equals("mariadb") ? mariadb(binary) : postgresql(binary);
            assertEquals(List.of("", expected), texts(queries.column(type, "null", value), "v"));
        }
    }

    @ParameterizedTest
    @CsvSource({"date, false", "date, true", "datetime, false", "datetime, true"})
    void daysThatNoCalendarHasAreMissingWithAWarning(String type, boolean binary) throws SQLException, IOException {
        for (String day : List.of("2024-03-00", "2024-00-00", "2024-02-31", "0000-00-00")) {
            Dataset data = mariadb(binary).column(ImportInfo.create(), type, "'" + day + "'", "'2024-03-01'");
            assertEquals(List.of("", "2024-03-01"), texts(data, "v"));
            assertWarns(
                    data, day.startsWith("0") ? "advice-zero-date" : "cell-unread", "row 1", binary ? "missing" : day);
        }
    }

    @Test
    void theManualsQueryReadsTwoMillionRowsIn256Megabytes() throws SQLException, IOException {
        assertTrue(Runtime.getRuntime().maxMemory() <= 256 << 20);
        assertMentions(
                Files.readString(Path.of("../docs/importing.md")),
                "connection.setAutoCommit(false);",
                "statement.setFetchSize(10_000);");
        try (Connection connection = DriverManager.getConnection(POSTGRESQL);
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "create temporary view sales as select 'Region ' || i % 12 as region, i * 0.25 as amount from generate_series(1, 2000000) i");
            connection.setAutoCommit(false);
            statement.setFetchSize(10_000);
            try (ResultSet rows = statement.executeQuery("select region, amount from sales")) {
                assertEquals(
                        0.25 * 2_000_000 * 2_000_001 / 2,
                        Arrays.stream(Imports.numbers(Jdbc.read(rows), "amount"))
                                .sum());
            }
        }
    }
}
