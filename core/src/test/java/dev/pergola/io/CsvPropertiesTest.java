package dev.pergola.io;

import static dev.pergola.io.Imports.gzip;
import static dev.pergola.io.Imports.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CsvPropertiesTest {
    private static final List<String> PIECES =
            List.of("a", "Z", "é", "売", "😀", "7", " ", ",", ";", "|", "\t", "\"", "'", "\n", "=", "-", "#", "\\");
    private static final List<String> CHARSETS = List.of("UTF-8", "UTF-16LE", "UTF-16BE");
    private static final List<String> LANGUAGES = List.of(
            "UTF-8 Łąka Café 売上 Север",
            "windows-1252 Forêt Rivière Château Été Côte",
            "windows-1250 Łąka Północ Wieś Żródło Miłość",
            "windows-1251 Север Река Поле Город Южный",
            "Shift_JIS 東京 りんご 売上 工場 バス",
            "GBK 销售 北方 城市 数量 天津",
            "x-windows-949 서울 매출 도시 사과 수량");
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

    /** Makes a table of words in one script and numbers, whose first row needs quotes in any dialect. */
    private static Dataset wordsAndNumbers(Random random, List<String> words) {
        int rows = 4 + random.nextInt(30);
        DatasetBuilder builder = Dataset.builder()
                .categorical(
                        "key",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row == 0
                                        ? "say \"it's\" a, b; c"
                                        : pick(random, words) + " " + pick(random, words) + row)
                                .toArray(String[]::new));
        for (int column = random.nextInt(4); column >= -1; column--) {
            builder = builder.continuous(
                    "c" + (column + 1),
                    random.ints(rows, -500, 5000).mapToDouble(i -> i + 0.25).toArray());
        }
        return builder.build();
    }

    private static byte[] inOddDialect(Dataset data, Charset charset, Random random) throws IOException {
        Quoting quoting = pick(
                random, List.of(Quoting.DOUBLE, Quoting.BACKSLASH, Quoting.SINGLE, Quoting.WHOLE_ROWS, Quoting.LOOSE));
        boolean standard = quoting == Quoting.DOUBLE || quoting == Quoting.BACKSLASH;
        String separator =
                pick(random, standard ? List.of(",", ";", "\t", "|", " ", "   ") : List.of(",", ";", "\t", "|"));
        String end = pick(random, LINE_ENDS);
        StringBuilder text =
                new StringBuilder(quoting != Quoting.WHOLE_ROWS && random.nextBoolean() ? "Made up" + end + end : "");
        for (int row = -1; row < data.rowCount(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : data.columns()) {
                String cell = row < 0 ? column.name() : column.text(row);
                cells.add(column instanceof ContinuousColumn ? cell : quoted(cell, quoting));
            }
            String line = String.join(separator, cells);
            text.append(quoting == Quoting.WHOLE_ROWS ? quoted(line, quoting) : line)
                    .append(end);
        }
        byte[] bytes = text.toString().getBytes(charset);
        return random.nextBoolean() ? gzip(bytes) : bytes;
    }

    private static String quoted(String cell, Quoting quoting) {
        return switch (quoting) {
            case SINGLE -> "'" + cell.replace("'", "''") + "'";
            case BACKSLASH -> '"' + cell.replace("\"", "\\\"") + '"';
            case LOOSE -> '"' + cell + '"';
            default -> '"' + cell.replace("\"", "\"\"") + '"';
        };
    }

    @Property(seed = "5", tries = 600)
    void anyQuotingCodePageAndPackingReadsBackEqual(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> language = List.of(pick(random, LANGUAGES).split(" "));
        Dataset data = wordsAndNumbers(random, language.subList(1, language.size()));
        assertEquals(data, read(inOddDialect(data, Charset.forName(language.get(0)), random), ImportInfo.create()));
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

    /** Makes a table whose labels look like numbers, dates, totals or comments, and whose amounts have several units. */
    private static Dataset lookalikes(Random random) {
        int rows = 4 + random.nextInt(30);
        IntFunction<String> label = pick(
                random,
                List.<IntFunction<String>>of(
                        row -> 5 * row + "-",
                        row -> row == 0 ? "<1" : row == rows - 1 ? row + "+" : "" + row,
                        row -> "2." + row + (rows < 12 ? ".1" : ""),
                        row -> "T" + (1 + row % 4) + (10 + row / 4),
                        row -> "#tag" + row,
                        row -> row % 3 == 1 ? "PC " + row : "" + (700 + row)));
        return Dataset.builder()
                .categorical("key", IntStream.range(0, rows).mapToObj(label).toArray(String[]::new))
                .categorical(
                        "size",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row + ".5 " + pick(random, List.of("kB", "MB")))
                                .toArray(String[]::new))
                .categorical(
                        "lap",
                        IntStream.range(0, rows)
                                .mapToObj(row -> row + pick(random, List.of(":15", ":07.5")))
                                .toArray(String[]::new))
                .continuous(
                        "n",
                        random.ints(rows, 0, 5000).mapToDouble(i -> i + 0.25).toArray())
                .build();
    }

    private static byte[] withComments(Dataset data, Random random) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line :
                new String(exported(data), StandardCharsets.UTF_8).lines().toList()) {
            boolean comments = !data.column("key").text(0).startsWith("#") && random.nextInt(3) == 0;
            text.append(comments ? pick(random, List.of("#\n", "#note\n", "# seen, twice\n")) : "")
                    .append(line)
                    .append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Property(seed = "6", tries = 300)
    void lookalikesReadBackEqualAmongComments(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Dataset data = lookalikes(random);
        assertEquals(data, read(exported(data), ImportInfo.create().strict()));
        assertEquals(data, read(withComments(data, random), ImportInfo.create()));
    }

    private static byte[] exported(Dataset data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Csv.write(data, bytes);
        return bytes.toByteArray();
    }

    @Property(seed = "4", tries = 4000)
    void mutatedBytesGiveADatasetOrAnImportException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> language = List.of(pick(random, LANGUAGES).split(" "));
        boolean odd = random.nextBoolean();
        Dataset data = odd ? wordsAndNumbers(random, language) : table(random);
        byte[] bytes = odd
                ? inOddDialect(data, Charset.forName(language.get(0)), random)
                : random.nextBoolean() ? exported(data) : inSomeDialect(data, random);
        if (random.nextInt(4) == 0) {
            data = lookalikes(random);
            bytes = withComments(data, random);
        }
        byte[] likely = "\n\r\",;\t 0-.:/e%$('\\#".getBytes(StandardCharsets.US_ASCII);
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
                        detect.quoting(pick(random, List.of(Quoting.values()))),
                        detect.separator(' '),
                        detect.skipTotals().mergeCategories(),
                        detect.headerRows(2),
                        detect.headerRows(0),
                        detect.headerLine(2),
                        ImportInfo.like(data)));
        try {
            Dataset result = read(cut, info);
            assertTrue(result.rowCount() <= cut.length, "more rows than bytes");
            for (Column column : result.columns()) {
                assertEquals(
                        result.rowCount(),
                        Meaning.drawn(Meaning.labelled(column)).size());
            }
        } catch (ImportException refused) {
            assertTrue(refused.line().isPresent() || refused.getMessage().contains("gzip"), refused::getMessage);
        }
    }
}
