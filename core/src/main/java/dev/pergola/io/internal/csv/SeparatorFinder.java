package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import dev.pergola.io.internal.cell.CellText;
import dev.pergola.io.internal.cell.MissingWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Decides from the start of a file which character parts its cells: the one that parts most lines most evenly. */
public final class SeparatorFinder {
    /** Commas come last, and so lose a tie, because they also occur in text and numbers. */
    static final String CANDIDATES = "\t;|,";

    private static final int MOST_LINES = 200;
    private static final Pattern SPACES = Pattern.compile(" ++");
    private static final Pattern ANY_CANDIDATE = Pattern.compile("[" + CANDIDATES + " ]");

    // The lines that are not blank, with each quoted cell reduced to one letter.
    private final List<String> lines = new ArrayList<>();

    private final CellKinds kinds = new CellKinds(MissingWords.USUAL);

    SeparatorFinder(String sample) {
        StringBuilder line = new StringBuilder();
        boolean cellStart = true;
        int at = 0;
        while (at < sample.length() && lines.size() < MOST_LINES) {
            char c = sample.charAt(at++);
            if (c == '\n' || c == '\r') {
                addLine(line);
            } else if (c == '"' && cellStart) {
                at = afterClosingQuote(sample, at);
                line.append('q');
            } else {
                line.append(c);
            }
            cellStart = c == '\n' || c == '\r' || CANDIDATES.indexOf(c) >= 0 || (cellStart && c == ' ');
        }
        addLine(line);
    }

    public static boolean canSeparate(char c) {
        return c != '"' && c != '\n' && c != '\r';
    }

    /** Returns a separator as Java source shows it. */
    public static String literal(char separator) {
        return separator == '\t' ? "'\\t'" : "'" + separator + "'";
    }

    /** Returns whether a line, whatever its separator, has a number or date at either end. */
    static boolean startsOrEndsWithValue(String line) {
        CellKinds kinds = new CellKinds(MissingWords.USUAL);
        String[] cells = ANY_CANDIDATE.split(line.strip(), -1);
        return kinds.of(cells[0]).isValue() || kinds.of(cells[cells.length - 1]).isValue();
    }

    private static int afterClosingQuote(String sample, int from) {
        int quote = sample.indexOf('"', from);
        while (quote >= 0 && sample.startsWith("\"", quote + 1)) {
            quote = sample.indexOf('"', quote + 2);
        }
        return quote < 0 ? sample.length() : quote + 1;
    }

    private void addLine(StringBuilder line) {
        if (!line.toString().isBlank()) {
            lines.add(line.toString());
        }
        line.setLength(0);
    }

    char find(ImportLog log) throws ImportException {
        if (isPartedBySpaces()) {
            return ' ';
        }
        int[] scores =
                CANDIDATES.chars().map(candidate -> score((char) candidate)).toArray();
        int best = Arrays.stream(scores).max().orElseThrow();
        if (best == 0 || isOneColumnOfNumbers()) {
            return unusedCandidate();
        }
        List<Character> winners = new ArrayList<>();
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] == best) {
                winners.add(CANDIDATES.charAt(i));
            }
        }
        // Text seldom has a tab in it, so tabs on every line leave no doubt.
        if (winners.size() > 1 && winners.get(0) != '\t') {
            log.warn(
                    "separator-guessed",
                    0,
                    "Both " + literal(winners.get(0)) + " and " + literal(winners.get(1))
                            + " could part the cells; the "
                            + "first was used, which ImportInfo.separator(...) confirms or changes");
        }
        return winners.get(0);
    }

    /** Counts the lines that the candidate parts, and again those that it parts the commonest number of times. */
    private int score(char candidate) {
        Map<Long, Integer> linesByCount = new HashMap<>();
        int firstParted = -1;
        int parted = 0;
        int even = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            long count = line.chars().filter(c -> c == candidate).count();
            if (count > 0 && !(candidate == ',' && hasOnlyDecimalCommas(line))) {
                firstParted = parted++ == 0 ? i : firstParted;
                even = Math.max(even, linesByCount.merge(count, 1, Integer::sum));
            }
        }
        // A few commas among the lines of a one-column file do not make a table.
        boolean table = firstParted == 0 || (parted > 1 && 3 * parted > 2 * (lines.size() - firstParted));
        return table || (even > 2 && partsValues(candidate)) ? parted + even : 0;
    }

    /** Finds a short table among many titles and notes: three lines running that have a value in a cell after the first. */
    private boolean partsValues(char candidate) {
        int run = 0;
        for (int i = 0; i < lines.size() && run < 3; i++) {
            boolean values = Arrays.stream(lines.get(i).split(Pattern.quote(String.valueOf(candidate)), -1))
                    .skip(1)
                    .anyMatch(cell -> kinds.of(CellText.trim(cell)).isValue());
            run = values ? run + 1 : 0;
        }
        return run == 3;
    }

    /** Returns whether the lines have as many words as each other, most of them values. The last may be cut short. */
    private boolean isPartedBySpaces() {
        if (lines.size() < 3 || hasCandidate(lines.get(0))) {
            return false;
        }
        List<String> whole = lines.subList(0, lines.size() - 1);
        int width = words(whole.get(0)).size();
        if (width < 2 || whole.stream().anyMatch(line -> words(line).size() != width)) {
            return false;
        }
        long numeric = lines.stream()
                .filter(line -> kinds.of(CellText.trim(line)) == Kind.TEXT
                        && 2
                                        * words(line).stream()
                                                .filter(word -> kinds.of(word).isValue())
                                                .count()
                                > width)
                .count();
        return 2 * numeric >= lines.size();
    }

    private static List<String> words(String line) {
        return List.of(SPACES.split(line.strip(), -1));
    }

    private static boolean hasCandidate(String line) {
        return line.chars().anyMatch(c -> CANDIDATES.indexOf(c) >= 0);
    }

    /** Returns whether a line has another candidate in it, and commas only between digits. */
    private static boolean hasOnlyDecimalCommas(String line) {
        for (int at = line.indexOf(','); at >= 0; at = line.indexOf(',', at + 1)) {
            if (at == 0
                    || at == line.length() - 1
                    || !Character.isDigit(line.charAt(at - 1))
                    || !Character.isDigit(line.charAt(at + 1))) {
                return false;
            }
        }
        return line.chars().anyMatch(c -> c != ',' && CANDIDATES.indexOf(c) >= 0);
    }

    /** Returns whether there is one name over numbers such as 18,40. */
    private boolean isOneColumnOfNumbers() {
        return !hasCandidate(lines.get(0))
                && lines.stream().skip(1).allMatch(line -> kinds.of(CellText.trim(line)) != Kind.TEXT);
    }

    /** Returns a separator that leaves the lines of a one-column file whole. */
    private char unusedCandidate() {
        return (char) ",\t|;"
                .chars()
                .filter(candidate -> lines.stream().noneMatch(line -> line.indexOf(candidate) >= 0))
                .findFirst()
                .orElse('\t');
    }
}
