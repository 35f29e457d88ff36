package dev.pergola.io;

import dev.pergola.io.CellKinds.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides from the start of a file which character parts its cells: the one that parts most lines most evenly. */
final class SeparatorFinder {
    /** Commas come last, and so lose a tie, because they also occur in text and numbers. */
    static final String CANDIDATES = "\t;|,";

    private static final int MOST_LINES = 200;

    // The lines that are not blank, with each quoted cell reduced to one letter.
    private final List<String> lines = new ArrayList<>();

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

    static boolean canSeparate(char c) {
        return c != '"' && c != '\n' && c != '\r';
    }

    /** Returns a separator as Java source shows it. */
    static String literal(char separator) {
        return separator == '\t' ? "'\\t'" : "'" + separator + "'";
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
        if (winners.size() > 1) {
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
        return table ? parted + even : 0;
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
        CellKinds kinds = new CellKinds(MissingWords.USUAL);
        return lines.get(0).chars().noneMatch(c -> CANDIDATES.indexOf(c) >= 0)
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
