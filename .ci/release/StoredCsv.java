import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.io.Csv;
import dev.pergola.io.ImportInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Writes a made-up table with one version of the library, and reads it back with another. */
public final class StoredCsv {
    private StoredCsv() {}

    /** Takes "write" or "read", and the file. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[1]);
        Dataset table = table();
        if (args[0].equals("write")) {
            Csv.write(table, file);
            return;
        }
        Dataset declared = Csv.read(file, ImportInfo.like(table).strict());
        Dataset deduced = Csv.read(file);
        if (!declared.equals(table)) {
            throw new AssertionError("Expected\n" + table + "\nbut read\n" + declared);
        }
        for (String name : new String[] {"Number", "Money", "Share", "Text", "Quarter", "Day", "Time", "Instant"}) {
            if (!deduced.column(name).equals(table.column(name))) {
                throw new AssertionError("With no options, " + name + " is read as\n" + deduced);
            }
        }
    }

    private static Dataset table() {
        return Dataset.builder()
                .ids("Id", "007", "008", "009", "010")
                .continuous("Number", 0.1 + 0.2, -1e-300, Double.NaN, 10.2023)
                .columns(
                        ContinuousColumn.of("Money", Values.of(1234.56, -5, 0, 1e9)).withCurrency("€"),
                        ContinuousColumn.of("Share", Values.of(99.9, 0.05, 100, 12)).withPercent())
                .categorical("Text", "=SUM(A1)", "say \"hi\", twice\nor not", "Łódź \\\" 'x'", null)
                .categorical("Quarter", "Q1 2024", "Q2 2024", "Q3 2024", "Q4 2024")
                .categorical("Digits", "1", "22", "333", "4444")
                .continuous("Like months", 10.2023, 11.2023, 12.2023, 1.2024)
                .dates("Day", LocalDate.of(1962, 1, 31), LocalDate.of(2024, 2, 29), null, LocalDate.of(2024, 3, 1))
                .dateTimes(
                        "Time",
                        LocalDateTime.parse("2024-03-31T02:30:00.125"),
                        LocalDateTime.parse("2024-03-31T00:00"),
                        LocalDateTime.parse("1999-12-31T23:59:59"),
                        null)
                .instants("Instant", Instant.EPOCH, Instant.parse("2024-10-27T00:30:00Z"), null, Instant.EPOCH)
                .build();
    }
}
