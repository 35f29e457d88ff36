package dev.pergola.io;

import static dev.pergola.io.Imports.grid;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabasesTest {
    private static Dataset query(String url, String... sql) throws SQLException, IOException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            for (int i = 0; i < sql.length - 1; i++) {
                statement.execute(sql[i]);
            }
            try (ResultSet rows = statement.executeQuery(sql[sql.length - 1])) {
                return Jdbc.read(rows, ImportInfo.create().strict());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            datetime  | '2022-06-30 18:45:09.123456'      | 2022-06-30 18:45:09.123
            datetime  | '2022-06-30T18:45:09Z'            | 2022-06-30T18:45:09Z
            datetime  | '2022-06-30 18:45:09+02:00'       | 2022-06-30T16:45:09Z
            timestamp | '2022-06-30 18:45'                | 2022-06-30 18:45
            datetime  | '2022-06-30'                      | 2022-06-30
            date      | '2022-06-30'                      | 2022-06-30
            datetime  | unixepoch('2022-06-30 18:45:09')  | 2022-06-30T18:45:09Z
            timestamp | 1656614709000                     | 2022-06-30T18:45:09Z
            datetime  | julianday('2022-06-30 18:45:09')  | 2022-06-30 18:45:09
            text      | '2022-06-30 18:45:09'             | 2022-06-30 18:45:09
            """)
    void sqliteDatesAreReadInEachFormThatItStores(String type, String value, String expected)
            throws SQLException, IOException {
        Dataset data = query(
                "jdbc:sqlite::memory:",
                "create table t (v " + type + ")",
                "insert into t values (null), (" + value + ")",
                "select v from t");
        assertEquals(
                List.of("", expected),
                List.of(data.dates("v").text(0), data.dates("v").text(1)));
    }

    @Test
    void aBlankLabelDoesNotMakeNamesOfTheFirstRow() throws SQLException, IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select 4 as \"\" union all select 9")) {
            assertEquals("Column 1\n4\n9", Imports.grid(Jdbc.read(rows)));
        }
    }

    @Test
    void sqliteExpressionsServeAsWhatTheyHold() throws SQLException, IOException {
        Dataset data = query("jdbc:sqlite::memory:", "select date('2022-06-30') d, 7 / 2.0 n, 'x' s");
        assertEquals("2022-06-30", data.dates("d").text(0));
        assertEquals(3.5, data.continuous("n").get(0));
        assertEquals("x", data.categorical("s").label(0));
    }

    @Test
    void duckDbNumbersAreNumbers() throws SQLException, IOException {
        Dataset data = query("jdbc:duckdb:", """
                select sum(i::integer), 200::utinyint, 60000::usmallint, 4000000000::uinteger, 5::ubigint, 6::uhugeint,
                  1.25::decimal(9, 2), 0.1::float from range(4) t(i)""");
        assertArrayEquals(
                new double[] {6, 200, 60_000, 4e9, 5, 6, 1.25, 0.1},
                data.columns().stream()
                        .mapToDouble(column -> ((ContinuousColumn) column).get(0))
                        .toArray());
    }

    @Test
    void duckDbDatesAreDates() throws SQLException, IOException {
        Dataset data = query("jdbc:duckdb:", """
                select date '2022-06-30' d, timestamp '2022-03-27 02:30:00.125' t, timestamp_ns '2022-06-30 18:45:09' n,
                  timestamptz '2022-06-30 18:45:00+02' z, time '18:45:09' c, true b""");
        assertEquals(
                "d|t|n|z|c|b\n2022-06-30|2022-03-27 02:30:00.125|2022-06-30 18:45:09|2022-06-30T16:45Z|18:45:09|true",
                grid(data));
        assertEquals(
                4, data.columns().stream().filter(DateColumn.class::isInstance).count());
    }

    @Test
    void duckDbTimesAreTheSameInEveryZone() throws SQLException, IOException {
        Queries duck = new Queries("jdbc:duckdb:");
        duck.assertKeepsInstants();
        duck.assertKeepsWallClocks("timestamp");
    }

    @Test
    void duckDbIntervalsAreDurations() throws SQLException, IOException {
        new Queries("jdbc:duckdb:").assertReadsIntervals();
    }

    @Test
    void duckDbTimesKeepTheirSeconds() throws SQLException, IOException {
        assertEquals(
                2700,
                query("jdbc:duckdb:", "select time '00:45:00' as duration")
                        .continuous("duration")
                        .get(0));
    }

    @Test
    void aValueThatTheDriverFailsOnIsNamed() {
        Imports.assertMentions(
                assertThrows(ImportException.class, () -> query("jdbc:duckdb:", "select time '24:00:00' as closes"))
                        .getMessage(),
                "row 1",
                "closes",
                "cast it to text");
    }

    /** Some releases of MariaDB's driver do so. */
    @Test
    void aBitWrittenAsInSqlIsAFlag() throws SQLException, IOException {
        assertEquals(
                "v\ntrue",
                grid(Jdbc.read(oneCell(Types.BOOLEAN, "BIT", Map.of("getString", "b'1'", "getObject", true)))));
    }

    /** Runs the query that the manual shows. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void aLargeFileIsAggregatedAsTheManualSays(String format, @TempDir Path folder) throws SQLException, IOException {
        Matcher example = Pattern.compile("(?s)\"jdbc:duckdb:\".*?\"\"\"(.*?)\"\"\"")
                .matcher(Files.readString(Path.of("../docs/importing.md")));
        assertTrue(example.find());
        Path file = folder.resolve("sales." + format);
        Dataset data;
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement()) {
            statement.execute(
                    "copy (select date '2022-01-01' + (i // 2)::integer as day, ['East', 'West'][i % 2 + 1] as region,"
                            + " (i % 2 + 1)::integer as units from range(118) t(i)) to '" + file + "'");
            try (PreparedStatement query =
                    duck.prepareStatement(example.group(1).replace("read_parquet", "read_" + format))) {
                query.setString(1, file.toString());
                data = Jdbc.read(query.executeQuery(), ImportInfo.create().strict());
            }
        }
        assertEquals(
                "month|region|units\n2022-01-01|East|31\n2022-01-01|West|62\n2022-02-01|East|28\n2022-02-01|West|56",
                grid(data));
    }

    /** Stands for Oracle's BINARY_DOUBLE and PostgreSQL's money, without their servers. */
    @Test
    void vendorsOwnTypesAreRead() throws SQLException, IOException {
        assertEquals("v\n1.5", grid(Jdbc.read(oneCell(101, "BINARY_DOUBLE", Map.of("getObject", 1.5)))));
        ContinuousColumn money = Jdbc.read(oneCell(Types.DOUBLE, "money", Map.of("getString", "-$1,234.56")))
                .continuous("v");
        assertEquals(-1234.56, money.get(0));
        assertEquals(Optional.of("$"), money.currency());
    }

    private static ResultSet oneCell(int type, String typeName, Map<String, Object> getters) {
        Map<String, Object> facts = Map.of(
                "getColumnCount",
                1,
                "getColumnLabel",
                "v",
                "getColumnType",
                type,
                "getColumnTypeName",
                typeName,
                "getColumnClassName",
                "java.lang.Double");
        Iterator<Boolean> more = List.of(true, false).iterator();
        ResultSetMetaData columns = stub(ResultSetMetaData.class, facts::get);
        return stub(ResultSet.class, method -> switch (method) {
            case "getMetaData" -> columns;
            case "next" -> more.next();
            default -> Objects.requireNonNull(getters.get(method), method);
        });
    }

    private static <T> T stub(Class<T> type, Function<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                DatabasesTest.class.getClassLoader(),
                new Class<?>[] {type},
                (self, method, args) -> answers.apply(method.getName())));
    }
}
