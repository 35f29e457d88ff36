package dev.pergola.io;

import static dev.pergola.io.Imports.codes;
import static dev.pergola.io.Imports.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Dataset;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourcesTest {
    private record Sale(LocalDate day, Month month, Float amount, Instant at) {}

    private static Dataset query(String sql, ImportInfo info) throws SQLException, IOException {
        Imports.LOGGER.setUseParentHandlers(false);
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:");
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            return Jdbc.read(rows, info);
        }
    }

    @Test
    void recordsAreReadByAccessor() {
        LocalDate day = LocalDate.of(2024, 5, 2);
        Dataset data = Records.of(
                        List.of(new Sale(day, Month.MAY, 0.1f, Instant.EPOCH), new Sale(null, null, null, null)))
                .dates("day", Sale::day)
                .categorical("month", Sale::month)
                .continuous("amount", Sale::amount)
                .instants("at", Sale::at)
                .build();
        assertEquals(
                Dataset.builder()
                        .dates("day", day, null)
                        .categorical("month", "MAY", "")
                        .continuous("amount", 0.1, Double.NaN)
                        .instants("at", Instant.EPOCH, null)
                        .build(),
                data);
    }

    @Test
    void sqlTypesDecideTheColumns() throws SQLException, IOException {
        Dataset data = query("""
                select * from (values
                  (1.125, '12', date '2024-01-31', timestamp '2024-03-31 02:30:00',
                   timestamp with time zone '2024-01-31 10:00:00+02:00', true, 9007199254740993),
                  (null, null, null, null, null, null, null)) t(n, s, d, w, i, b, k)""", ImportInfo.create().strict());
        assertEquals(
                Dataset.builder()
                        .continuous("N", 1.125, Double.NaN)
                        .categorical("S", "12", "")
                        .dates("D", LocalDate.of(2024, 1, 31), null)
                        .dateTimes("W", LocalDateTime.of(2024, 3, 31, 2, 30), null)
                        .instants("I", Instant.parse("2024-01-31T08:00:00Z"), null)
                        .categorical("B", "TRUE", "")
                        .categorical("K", "9007199254740993", "")
                        .build(),
                data);
    }

    @Test
    void everyRowOfAQueryIsData() throws SQLException, IOException {
        Dataset data = query(
                "select * from (values ('a', 1), ('''=b', 2), ('Total', 3)) t(k, v)",
                ImportInfo.create().strict());
        assertEquals(List.of("a", "'=b", "Total"), texts(data, "k"));
        assertEquals(
                0,
                query("select 1 v where false", ImportInfo.create())
                        .continuous("v")
                        .size());
    }

    @Test
    void settingsApplyToAQuery() throws SQLException, IOException {
        Dataset data = query("select '31.01.2024' d, 2 n", ImportInfo.create().dates("d"));
        assertEquals(Dataset.builder().dates("D", LocalDate.of(2024, 1, 31)).build(), data);
        assertThrows(
                ImportException.class,
                () -> query(
                        "select * from system_range(1, 50)", ImportInfo.create().limits(l -> l.rows(49))));
    }

    @Test
    void oddColumnsOfAQueryAreNamed() throws SQLException, IOException {
        assertEquals(
                List.of("column-skipped", "column-renamed"),
                codes(query("select x'00' b, 1 n, 2 n", ImportInfo.create())));
    }
}
