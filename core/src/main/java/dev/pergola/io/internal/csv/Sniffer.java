package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.Quoting;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.MissingWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses a dialect: it reads the start of a text in each one that could apply, and takes the best {@link DialectScore}. */
final class Sniffer {
    private static final int MOST_LINES_WITH_BLANKS = 2 * DialectScore.MOST_LINES;

    private final String sample;
    private final boolean whole;
    private final List<String> lines;
    private final Settings settings;
    private final ImportLog log;
    private final CellKinds kinds = new CellKinds(MissingWords.USUAL);

    /** Takes the start of a text, and whether that is all of it. */
    Sniffer(String start, boolean whole, Settings settings, ImportLog log) {
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        this.sample = whole || lastBreak < 0 ? start : start.substring(0, lastBreak + 1);
        this.whole = whole;
        this.lines = sample.lines().limit(MOST_LINES_WITH_BLANKS).toList();
        this.settings = settings;
        this.log = log;
    }

    Dialect find(@Nullable Character declared) throws IOException {
        if (declared != null) {
            DialectScore spaced = declared == ' ' ? bestSpaced() : null;
            return (spaced != null ? spaced : bestQuoted(new Dialect(declared, Quoting.DOUBLE))).dialect;
        }
        char stray = stray();
        List<DialectScore> fits = new ArrayList<>();
        for (char separator : Dialect.USUAL_SEPARATORS.toCharArray()) {
            if (separator != stray && sample.indexOf(separator) >= 0) {
                // Tabs are trimmed off cells anyway.
                fits.add(bestQuoted(
                        new Dialect(separator, Quoting.DOUBLE, stray == '\t' ? '\0' : stray, SpacedColumns.WORDS)));
            }
        }
        fits.removeIf(fit -> fit.regularity == 0);
        fits.sort(DialectScore.ORDER.reversed());
        DialectScore best = fits.isEmpty() ? null : fits.get(0);
        if (best == null || !best.isFlawless()) {
            DialectScore spaced = bestSpaced();
            if (spaced != null && !spaced.dialect.spacing().mayBeOneColumn(lines) && outdoes(spaced, best)) {
                return spaced.dialect;
            }
            DialectScore single = bestQuoted(new Dialect(unusedSeparator(), Quoting.DOUBLE));
            if (best == null || (!Dialect.hasUsualSeparator(firstLine()) && single.isOneColumnOfValues())) {
                return single.dialect;
            }
        }
        boolean tie = fits.size() > 1 && DialectScore.ORDER.compare(best, fits.get(1)) == 0;
        return (tie ? settled(best, fits.get(1)) : best).dialect;
    }

    /** Any text has spaces, so splitting at them must yield more numbers and dates than the other separator does. */
    private static boolean outdoes(DialectScore spaced, @Nullable DialectScore other) {
        return other == null || (2 * spaced.regularity > other.regularity && 2 * spaced.values() > 3 * other.values());
    }

    private DialectScore settled(DialectScore first, DialectScore second) throws ImportException {
        // Text seldom has a tab in it, so tabs on every line leave no doubt.
        if (first.dialect.separator() == '\t') {
            return first;
        }
        DialectScore chosen = second.values() > first.values() ? second : first;
        String both = Dialect.literal(chosen.dialect.separator()) + " and "
                + Dialect.literal((chosen == first ? second : first).dialect.separator());
        String choice = "the first was used, which ImportInfo.separator(...) confirms or changes";
        log.warn("separator-guessed", 0, "Both " + both + " could part the cells; " + choice);
        return chosen;
    }

    private DialectScore fit(Dialect dialect) throws IOException {
        return new DialectScore(sample, whole, dialect, kinds, log);
    }

    /** Tries each kind of quoting that the text shows a sign of. The standard one wins a tie. */
    private DialectScore bestQuoted(Dialect standard) throws IOException {
        Quoting given = settings.quoting;
        DialectScore best = fit(given == null ? standard : standard.with(given));
        if (given != null) {
            return best;
        }
        char separator = standard.separator();
        List<Quoting> others = new ArrayList<>();
        if (sample.contains("\\\"") && (best.regularity < 1 || best.faults + best.forgiven > 0)) {
            others.add(Quoting.BACKSLASH);
        }
        if (opensCell('"', separator)) {
            // "Cost, net" over "1,250" is one column.
            if (!firstLine().contains(separator + " ") || !best.isOneColumnOfValues()) {
                others.add(Quoting.WHOLE_ROWS);
            }
        } else if (opensCell('\'', separator)) {
            others.add(Quoting.SINGLE);
        }
        // Most programs that write tabs never quote.
        if (separator == '\t' && best.faults > 0) {
            others.add(Quoting.NONE);
        }
        for (Quoting quoting : others) {
            DialectScore other = fit(standard.with(quoting));
            best = DialectScore.ORDER.compare(other, best) > 0 ? other : best;
        }
        return best;
    }

    private boolean opensCell(char quote, char separator) {
        return sample.indexOf(quote) >= 0
                && lines.stream()
                        .anyMatch(line -> line.stripLeading().indexOf(quote) == 0
                                || line.contains("" + separator + quote)
                                || line.contains(separator + " " + quote));
    }

    /** Tries single spaces, and runs of two or more, between which a cell may have several words. */
    private @Nullable DialectScore bestSpaced() throws IOException {
        DialectScore best = null;
        for (int gap = 1; gap <= 2; gap++) {
            SpacedColumns spacing = SpacedColumns.find(lines, gap, kinds);
            DialectScore fit = spacing == null ? null : bestQuoted(new Dialect(' ', Quoting.DOUBLE, '\0', spacing));
            if (fit != null && fit.regularity > 0 && (best == null || merit(fit) > merit(best))) {
                best = fit;
            }
        }
        return best;
    }

    /** Returns the regularity, plus a bonus if a header line matches the columns. */
    private double merit(DialectScore spaced) {
        SpacedColumns spacing = spaced.dialect.spacing();
        return spaced.regularity
                + (spacing.headerAmong(lines.subList(0, spacing.firstData())) < spacing.firstData() ? 0.1 : 0);
    }

    /** Returns a separator that stands only at the ends of lines that another one parts; NUL if there is none. */
    private char stray() {
        for (char candidate : Dialect.USUAL_SEPARATORS.toCharArray()) {
            List<String> having =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).toList();
            if (having.isEmpty()
                    || !having.stream()
                            .allMatch(line -> line.substring(line.indexOf(candidate))
                                    .replace(candidate, ' ')
                                    .isBlank())) {
                continue;
            }
            List<String> before = having.stream()
                    .map(line -> line.substring(0, line.indexOf(candidate)))
                    .toList();
            // Text may end in a semicolon, but a name or a number does not.
            boolean noText = candidate == '\t'
                    || having.get(0).equals(firstLine())
                    || having.size()
                            == lines.stream().filter(Dialect::hasUsualSeparator).count()
                    || before.stream().allMatch(line -> line.matches(".*[\\t;|,][-\\d. ]*+"));
            if (noText && Dialect.hasUsualSeparator(before.get(0))) {
                return candidate;
            }
        }
        return '\0';
    }

    private String firstLine() {
        return lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    }

    /** Returns a separator that leaves the lines of a one-column file whole. */
    private char unusedSeparator() throws IOException {
        for (char separator : ",\t|;".toCharArray()) {
            if (sample.indexOf(separator) < 0
                    || fit(new Dialect(separator, Quoting.DOUBLE)).isOneColumn()) {
                return separator;
            }
        }
        return '\t';
    }
}
