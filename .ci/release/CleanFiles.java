import dev.pergola.Warning;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.io.Csv;
import dev.pergola.io.ImportException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes up clean files of many kinds from seeds, and prints the kinds, values and warning codes that each is read with. Two
 * versions of the library must print the same.
 */
public final class CleanFiles {
    private static final int FILES = 3000;
    private static final Logger LOGGER = Logger.getLogger("dev.pergola");

    // The release gave these for clean files too, so whether they are given is no part of the promise.
    private static final Set<String> NEEDLESS = Set.of("unit-in-cells", "serial-dates", "number-style-guessed");

    private static final List<String> NAMES = List.of(
            "Area",
            "Net sales",
            "Größe",
            "Share (%)",
            "id",
            "Date",
            "Month",
            "Time",
            "Cost, net",
            "x_1",
            "# of rooms",
            "Code");
    private static final List<List<String>> WORDS = List.of(
            List.of("North", "South", "East", "West"),
            List.of("Crème brûlée", "Málaga", "Tromsø", "Köln", "São Tomé", "Pièce", "Forlì"),
            List.of(
                    "Tea, green",
                    "6\" nail",
                    "a; b",
                    "x|y",
                    "say \"hi\"",
                    "two\nlines",
                    "C:\\dir\\",
                    "O'Neil",
                    "'90s",
                    "kids'"),
            List.of("Jan", "Feb", "Mar", "Apr", "May"),
            List.of("Monday", "Tuesday", "Friday"),
            List.of("true", "false"),
            List.of("Poor", "Average", "Good", "All Saints", "Max"),
            List.of("*", "**", "***"),
            List.of("a) Yes", "b) No", "c) Other"),
            List.of("18-24", "25-34", "65+"),
            List.of("NA", "EU", "AS"));
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yyyy",
            "d MMM yyyy",
            "MMMM d, yyyy",
            "dd-MMM-yy",
            "yyyy-MM",
            "MMM yyyy",
            "yyyy-MM-dd HH:mm:ss",
            "yyyy-MM-dd'T'HH:mm:ss'Z'",
            "M/d/yyyy h:mm a",
            "yyyy",
            "yyyyMM",
            "yyyyMMdd",
            "yyyyMMddHH",
            "'Q'Q yyyy",
            "yyyy-'Q'Q",
            "YYYY-'W'ww",
            "'FY'yy",
            "HH:mm",
            "h:mm a",
            "H:mm:ss");
    private static final List<String> NUMBERS = List.of(
            "%.0f",
            "%.0f", "%.1f", "%.2f", "%.4f", "%,.0f", "%,.2f", "%(,.2f", "%.2e", "%.1f%%", "$%,.2f", "%.2f €", "%.1f kg",
            "%.1fM", "%06.0f");

    private final Random random;
    private final boolean continental;

    private CleanFiles(long seed) {
        // Seeds that follow each other would start alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        continental = random.nextInt(4) == 0;
    }

    /** Takes nothing, or the seed of one file to print. */
    public static void main(String[] args) throws IOException {
        LOGGER.setUseParentHandlers(false);
        PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
        if (args.length > 0) {
            out.write(new CleanFiles(Long.parseLong(args[0])).file());
        }
        for (int seed = 0; seed < FILES && args.length == 0; seed++) {
            try {
                out.println(seed + ": " + describe(Csv.read(new ByteArrayInputStream(new CleanFiles(seed).file()))));
            } catch (ImportException e) {
                out.println(seed + ": refused");
            }
        }
        out.flush();
    }

    private static String describe(Dataset data) {
        List<String> codes = data.warnings().stream()
                .map(Warning::code)
                .filter(code -> !code.startsWith("advice-") && !NEEDLESS.contains(code))
                .sorted()
                .toList();
        return (codes + " " + data.columns().stream().map(CleanFiles::describe).toList()).replace("\n", "\\n");
    }

    private static String describe(Column column) {
        IntFunction<Object> value = column::text;
        if (column instanceof ContinuousColumn numbers) {
            value = row -> numbers.text(row) + "=" + numbers.get(row);
        } else if (column instanceof DateColumn dates) {
            value = row -> dates.text(row) + "=" + dates.values().get(row);
        } else if (column instanceof CategoricalColumn text) {
            value = row -> text.label(row) + "=" + text.code(row) + "/" + text.index(row);
        }
        return column.name() + " " + column.getClass().getSimpleName()
                + IntStream.range(0, column.size()).mapToObj(value).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private byte[] file() {
        int rows = pick(List.of(1, 2, 3, 5, 8, 12, 30, 250));
        int width = 1 + random.nextInt(6);
        int firstName = random.nextInt(NAMES.size());
        List<IntFunction<String>> columns =
                IntStream.range(0, width).mapToObj(this::column).toList();
        List<String> separators = continental ? List.of(";", ";", "\t") : List.of(",", ",", ",", "\t", "|", ";");
        // Nothing in a file of one column shows that its commas are text, unless they are quoted.
        String separator = width == 1 ? "," : pick(separators);
        String end = pick(List.of("\n", "\r\n"));
        boolean quoteAll = random.nextInt(4) == 0;
        List<String> lines = new ArrayList<>();
        for (int line = 0; line <= rows; line++) {
            int row = line - 1;
            lines.add(IntStream.range(0, width)
                    .mapToObj(i -> row < 0
                            ? NAMES.get((firstName + i) % NAMES.size())
                            : columns.get(i).apply(row))
                    .map(cell ->
                            quoteAll || needsQuotes(cell, separator) ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                    .collect(Collectors.joining(separator)));
        }
        String text = String.join(end, lines) + pick(List.of(end, end, ""));
        String charset = pick(List.of("UTF-8", "UTF-8", "UTF-8", "UTF-16", "windows-1252"));
        return text.getBytes(Charset.forName(charset));
    }

    private static boolean needsQuotes(String cell, String separator) {
        return cell.contains(separator) || cell.contains("\"") || cell.contains("\n");
    }

    /** Any column but the first may have gaps. */
    private IntFunction<String> column(int position) {
        IntFunction<String> cells = pick(List.of(words(), words(), dates(), numbers(), numbers(), codes()));
        int oneIn = position == 0 ? 0 : pick(List.of(0, 0, 0, 3, 10));
        return row -> oneIn > 0 && random.nextInt(oneIn) == 0 ? "" : cells.apply(row);
    }

    private IntFunction<String> words() {
        List<String> words = pick(WORDS);
        return row -> pick(words);
    }

    /** The first is late in its month, which leaves no doubt about the order. */
    private IntFunction<String> dates() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pick(DATES), Locale.US);
        LocalDateTime first =
                LocalDateTime.of(1990 + random.nextInt(15), 1 + random.nextInt(12), 13 + random.nextInt(15), 9, 5);
        int minutes = pick(List.of(15, 60, 1440, 7 * 1440, 30 * 1440));
        return row -> format.format(first.plusMinutes((long) minutes * row));
    }

    private IntFunction<String> numbers() {
        String format = pick(NUMBERS);
        double size = Math.pow(10, random.nextInt(7));
        double least = pick(List.of(0.0, 0.0, -0.5, 1.2));
        Locale locale = continental ? Locale.GERMANY : Locale.US;
        return row -> String.format(locale, format, size * (least + random.nextDouble()));
    }

    private IntFunction<String> codes() {
        return pick(List.of(
                row -> Integer.toString(row + 1),
                row -> "SKU-" + (100 + row),
                row -> "Week " + (row + 1),
                row -> "030 " + (1000 + random.nextInt(9000)) + " " + (10 + row),
                row -> "1." + random.nextInt(12) + "." + row % 10,
                row -> "1.20" + (10 + random.nextInt(20)),
                row -> Long.toString(1_700_000_000L + 60L * row)));
    }
}
