package dev.pergola.io.internal.csv;

import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import dev.pergola.io.internal.cell.CellStrings;
import dev.pergola.io.internal.cell.MissingWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The column positions of a table separated by spaces, and the splitting of its lines.
 *
 * @param spans empty unless the columns are aligned
 * @param firstData the position of the first line of values among those that the spacing was found in
 */
public record SpacedColumns(int gap, int width, List<Span> spans, int firstData) {
    /** Cuts at every run of spaces, and knows nothing of columns. */
    static final SpacedColumns WORDS = new SpacedColumns(1, 0, List.of(), 0);

    private static final Pattern WORD = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.|\"\")*+\"(?!\\S)|[^ \\t]++");
    private static final Pattern PHRASE = Pattern.compile("[^ \\t]++(?: [^ \\t]++)*+");
    private static final Pattern VALUE = Pattern.compile("\"?[-+−<>(]?\\p{Sc}?[.,]?\\d.*+(?<![,;|])");
    private static final Pattern HASHES = Pattern.compile("^\\s*+#++");
    private static final int MOST_HEADER_LINES = 4;

    record Span(int start, int end) {
        /** Returns the overlap with a word in characters; negative for the gap between them. */
        int overlap(MatchResult word) {
            return Math.min(end, word.end()) - Math.max(start, word.start());
        }
    }

    /** Finds lines of values that runs of {@code gap} or more spaces part evenly; null if there are none. */
    static @Nullable SpacedColumns find(List<String> lines, int gap, CellKinds kinds) {
        List<List<MatchResult>> parts = lines.stream()
                .map(line -> isData(line, gap) && kinds.of(CellStrings.trim(line)) == Kind.TEXT
                        ? parts(line, gap)
                        : List.<MatchResult>of())
                .toList();
        int width = Row.usualWidth(parts, List::size, line -> line.size() > 1 ? 1 : 0);
        List<List<MatchResult>> even =
                parts.stream().filter(line -> line.size() == width).toList();
        if (width < 2 || even.size() < 2) {
            return null;
        }
        int first = 0;
        while (first < lines.size() && !startsTable(parts, lines, first, width)) {
            first++;
        }
        while (first > 0 && first < lines.size() && !parts.get(first - 1).isEmpty()) {
            first--;
        }
        return first == lines.size() ? null : new SpacedColumns(gap, width, spans(even, width), first);
    }

    /** A lone line of numbers is more likely among the titles. */
    private static boolean startsTable(List<List<MatchResult>> parts, List<String> lines, int at, int width) {
        int next = at + 1;
        while (next < lines.size()
                && (lines.get(next).isBlank() || lines.get(next).startsWith("#"))) {
            next++;
        }
        return parts.get(at).size() == width
                && next < lines.size()
                && !parts.get(next).isEmpty();
    }

    private static List<Span> spans(List<List<MatchResult>> lines, int width) {
        List<Span> spans = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int at = column;
            int start =
                    lines.stream().mapToInt(line -> line.get(at).start()).min().orElseThrow();
            int end = lines.stream().mapToInt(line -> line.get(at).end()).max().orElseThrow();
            if (column > 0 && start < spans.get(column - 1).end) {
                return List.of();
            }
            spans.add(new Span(start, end));
        }
        return spans;
    }

    private static List<MatchResult> parts(String line, int gap) {
        return (gap == 1 ? WORD : PHRASE).matcher(line).results().toList();
    }

    private static boolean isValue(String word) {
        return VALUE.matcher(word).matches() || MissingWords.USUAL.matches(word);
    }

    private static boolean isPadded(String line) {
        return line.stripTrailing().contains("  ");
    }

    /** Most words must be values, since names have numbers too ("Week 1"); fewer will do where padding or quotes mark cells. */
    private static boolean isData(String line, int gap) {
        List<MatchResult> parts = parts(line, gap);
        long values = parts.stream().filter(part -> isValue(part.group())).count();
        boolean marked = isPadded(line) || line.contains("\" ") || line.contains(" \"");
        return !line.startsWith("#")
                && line.chars().anyMatch(Character::isLetterOrDigit)
                && (2 * values > parts.size() || (marked && 3 * values >= parts.size()));
    }

    /** Returns whether the lines could as well be one column under its name, such as telephone numbers. */
    boolean mayBeOneColumn(List<String> lines) {
        return firstData == 1
                && headerAmong(lines.subList(0, 1)) == 1
                && !lines.get(0).startsWith("#")
                && lines.stream().noneMatch(line -> isPadded(line) || line.matches(".*\\d\\.\\d+ .*\\d\\.\\d.*"));
    }

    /** Returns the position of the names among the lines above the values; their number if none has a name for each column. */
    int headerAmong(List<String> above) {
        int header = above.size();
        boolean overUnits = true;
        for (int at = above.size() - 1; at >= Math.max(0, above.size() - MOST_HEADER_LINES) && overUnits; at--) {
            String line = above.get(at);
            Row row = Row.of(0, cells(line));
            boolean quoted = line.contains("\"");
            int names = quoted ? parts(HASHES.matcher(line).replaceFirst(""), 1).size() : row.filled;
            // The corner over the names of the rows may be empty.
            boolean corner = quoted || (row.extent == width && row.cell(0).isEmpty());
            boolean fits = !row.isRule()
                    && (quoted || row.extent == width)
                    && (names == width || (corner && names == width - 1));
            header = fits ? at : header;
            overUnits =
                    fits ? names < width || row.hasUnit() : header == above.size() && (row.size() != 1 || row.isRule());
        }
        return header;
    }

    /** Cuts a line that has no quoted cell. A title, note or comment stays whole. */
    String[] cells(String line) {
        String bare = line;
        Matcher hashes = HASHES.matcher(line);
        if (width > 0 && hashes.find()) {
            bare = " ".repeat(hashes.end()) + line.substring(hashes.end());
            if (isData(bare, 1) && parts(line, gap).size() != width) {
                return new String[] {line};
            }
        }
        String[] words = texts(bare, gap);
        if (width == 0 || words.length == width || words.length == 0) {
            return words;
        }
        String[] otherwise = texts(bare, 3 - gap);
        if (otherwise.length == width) {
            return otherwise;
        }
        String[] placed = isPadded(line) ? placed(bare) : null;
        if (placed != null) {
            return placed;
        }
        long values = Arrays.stream(words).filter(SpacedColumns::isValue).count();
        int label = words.length - width + 1;
        if (label > 1
                && values == width - 1
                && Arrays.stream(words, 0, label).noneMatch(SpacedColumns::isValue)
                && 3 * values >= words.length) {
            // Only the first cell can have been several words.
            String[] cells = Arrays.copyOfRange(words, label - 1, words.length);
            cells[0] = String.join(" ", Arrays.copyOf(words, label));
            return cells;
        }
        return 3 * values < words.length ? new String[] {line} : words;
    }

    private static String[] texts(String line, int gap) {
        List<String> texts = new ArrayList<>();
        int start = -1;
        for (int at = 0; at <= line.length(); at++) {
            boolean parting =
                    isSpace(line, at) && (gap == 1 || start < 0 || isSpace(line, at + 1) || line.charAt(at) == '\t');
            if (parting && start >= 0) {
                texts.add(line.substring(start, at));
            }
            start = parting ? -1 : start < 0 ? at : start;
        }
        return texts.toArray(String[]::new);
    }

    private static boolean isSpace(String line, int at) {
        return at >= line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t';
    }

    /** Puts each word in the column that it stands in, so that a blank cell shifts nothing; null if that is unclear. */
    private String @Nullable [] placed(String line) {
        if (spans.isEmpty()) {
            return null;
        }
        String[] cells = new String[width + 1];
        Arrays.fill(cells, "");
        int column = 0;
        int lastEnd = -2;
        for (MatchResult word : parts(line, 1)) {
            while (column < width - 1
                    && spans.get(column + 1).overlap(word) > spans.get(column).overlap(word)) {
                column++;
            }
            boolean joins = word.start() == lastEnd + 1 && !(isValue(word.group()) && isValue(cells[column]));
            int place = cells[column].isEmpty() || (joins && cells[width].isEmpty()) ? column : width;
            if (place == width && word.start() < spans.get(width - 1).end) {
                return null;
            }
            cells[place] = (cells[place] + " " + word.group()).strip();
            lastEnd = word.end();
        }
        return cells[width].isEmpty() ? Arrays.copyOf(cells, width) : cells;
    }

    /** Tidies the cells of a line with quotes, among which each further space of a run is a null. */
    String[] ofQuoted(@Nullable String[] record, boolean first) {
        List<String> cells =
                Arrays.stream(record).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
        if (first && width > 0 && cells.get(0).equals("#") && cells.size() > width) {
            cells.remove(0);
        } else if (first && cells.size() == width - 1 && cells.stream().noneMatch(SpacedColumns::isValue)) {
            // R writes no heading over the names of the rows.
            cells.add(0, "");
        }
        return cells.toArray(String[]::new);
    }
}
