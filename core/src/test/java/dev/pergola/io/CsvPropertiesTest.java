package dev.pergola.io;

import static dev.pergola.io.Imports.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.DateColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CsvPropertiesTest {
    private static final List<String> PIECES =
            List.of("a", "Z", "é", "売", "😀", "7", " ", ",", ";", "|", "\t", "\"", "'", "\n", "=", "-", "#", "\\");
    private static final List<String> CHARSETS = List.of("UTF-8", "UTF-16LE", "UTF-16BE");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");
    private static final List<String> DATE_FORMATS =
            List.of("yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "dd.MM.yyyy", "yyyy/MM/dd", "d MMM yyyy", "MMM d, yyyy");

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String noise(Random random) {
        return Stream.generate(() -> pick(random, PIECES))
                .limit(random.nextInt(6))
                .collect(Collectors.joining());
    }

    /** Makes a table whose first row leaves no doubt about any column's style. */
    private static Dataset table(Random random) {
        int rows = 1 + random.nextInt(25);
        DatasetBuilder builder = Dataset.builder();
        for (int column = random.nextInt(5); column >= 0; column--) {
            String name = "c" + noise(random).replace("\n", "") + column;
            builder = switch (random.nextInt(3)) {
                case 0 ->
                    builder.continuous(
                            name,
                            IntStream.range(0, rows)
                                    .mapToDouble(row -> row == 0
                                            ? 0.5
                                            : random.nextInt(8) == 0 ? Double.NaN : random.nextInt() / 1000.0)
                                    .toArray());
                case 1 ->
                    builder.dates(
                            name,
                            IntStream.range(0, rows)
                                    .mapToObj(row ->
                                            LocalDate.ofEpochDay(row == 0 ? 30 : random.nextInt(40_000) - 10_000))
                                    .toArray(LocalDate[]::new));
                default ->
                    builder.categorical(
                            name,
                            IntStream.range(0, rows)
                                    .mapToObj(row -> "x" + noise(random) + "y")
                                    .toArray(String[]::new));
            };
        }
        return builder.categorical(
                        "key",
                        IntStream.range(0, rows).mapToObj(row -> "k" + row).toArray(String[]::new))
                .build();
    }

    private static byte[] inSomeDialect(Dataset data, Random random) {
        String separator = pick(random, List.of(",", ";", "\t", "|"));
        String padding = pick(random, List.of("", "", " "));
        String end = pick(random, List.of("", "", separator)) + pick(random, LINE_ENDS);
        String numberFormat = pick(random, List.of("%.3f", "%,.3f", "%(,.3f", "%.12e"));
        Locale locale = pick(random, List.of(Locale.US, Locale.GERMANY, Locale.FRANCE));
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(pick(random, DATE_FORMATS), Locale.US);
        boolean quoteAll = random.nextBoolean();
        StringBuilder text = new StringBuilder(pick(random, List.of("\uFEFF", "\uFEFFsep=" + separator + "\n")));
        for (int row = -1; row < data.rowCount(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : data.columns()) {
                String cell = row < 0 ? column.name() : column.text(row);
                if (row >= 0 && column instanceof ContinuousColumn values && !values.isMissing(row)) {
                    cell = String.format(locale, numberFormat, values.get(row));
                } else if (row >= 0 && column instanceof DateColumn days) {
                    cell = dates.format(days.dateTime(row).orElseThrow());
                }
                boolean quoted = quoteAll || cell.contains(separator) || cell.contains("\"") || cell.contains("\n");
                cells.add(padding + (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + padding);
            }
            text.append(String.join(separator, cells)).append(end);
        }
        return text.toString().getBytes(Charset.forName(pick(random, CHARSETS)));
    }

    @Property(seed = "2", tries = 600)
    void anyTableInAnyDialectReadsBackEqual(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Dataset data = table(random);
        assertEquals(data, read(inSomeDialect(data, random), ImportInfo.create()));
    }

    @Property(seed = "3", tries = 300)
    void anyExportReadsBackEqual(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Dataset plain = table(random);
        Dataset wild = plain.deriveCategorical("key", row -> noise(random).strip())
                .derive("bits", row -> Double.longBitsToDouble(random.nextLong()));
        assertEquals(plain, read(exported(plain), ImportInfo.create()));
        assertEquals(wild, read(exported(wild), ImportInfo.like(wild)));
    }

    private static byte[] exported(Dataset data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Csv.write(data, bytes);
        return bytes.toByteArray();
    }

    @Property(seed = "4", tries = 2000)
    void mutatedBytesGiveADatasetOrAnImportException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Dataset data = table(random);
        byte[] bytes = random.nextBoolean() ? exported(data) : inSomeDialect(data, random);
        byte[] likely = "\n\r\",;\t 0-.:/e%$(".getBytes(StandardCharsets.US_ASCII);
        for (int changes = 1 + random.nextInt(12); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
        }
        byte[] cut = random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
        ImportInfo detect = ImportInfo.create();
        ImportInfo info = pick(
                random,
                List.of(
                        detect,
                        detect,
                        detect.noQuoting(),
                        detect.headerRows(2),
                        detect.headerRows(0),
                        detect.headerLine(2),
                        ImportInfo.like(data)));
        try {
            Dataset result = read(cut, info);
            assertTrue(result.rowCount() <= cut.length, "more rows than bytes");
        } catch (ImportException refused) {
            assertTrue(refused.line().isPresent(), refused::getMessage);
        }
    }
}
