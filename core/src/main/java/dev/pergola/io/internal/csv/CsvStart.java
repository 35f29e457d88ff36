package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.MissingWords;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Examines the start of a text file: checks that it is a table, skips any preamble, and detects the dialect. */
final class CsvStart {
    private static final int SAMPLE = 1 << 16;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\1*+ *+(\\r\\n?|\\n)");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");
    private static final Pattern COMMENT = Pattern.compile("#([ #][^\\r\\n]*+)?(\\r\\n?+|\\n)");
    private static final Pattern CELL_END = Pattern.compile("[" + Dialect.USUAL_SEPARATORS + " ]");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*+(<!doctype|<html|<\\?xml|(\\[\\s*+)?\\{\\s*+\"[^\"\\n]*+\"\\s*+:)");

    /** The text that was read and is still to be parsed. */
    final String text;

    final Dialect dialect;
    final int charsSkipped;
    final int linesSkipped;
    final List<Row> comments = new ArrayList<>();
    private final String sample;

    CsvStart(Reader in, Settings settings, ImportLog log) throws IOException {
        this.sample = sample(in);
        requireTable(sample, log);
        int start = sample.startsWith("\uFEFF") ? 1 : 0;

        Character declared = settings.separator;
        Matcher hint = SEPARATOR_LINE.matcher(sample).region(start, sample.length());
        if (hint.lookingAt()) {
            declared = Objects.requireNonNullElse(declared, hint.group(1).charAt(0));
            start = hint.end();
        }
        // Lines above a given header need not be CSV, so they are passed over before any quote in them is seen.
        Matcher end = LINE_END.matcher(sample);
        for (int line = linesBefore(start) + 1;
                line < settings.headerLine && end.find(start) && end.end() < sample.length();
                line++) {
            start = end.end();
        }
        boolean placed = settings.headerLine != Settings.DETECT;
        int top = start;
        start = placed ? top : afterComments(top);
        this.dialect = new Sniffer(sample.substring(start), sample.length() < SAMPLE, settings, log).find(declared);
        if (!placed && dialect.spacing().width() > 0) {
            start = afterTitles(top, settings.headerRows);
        } else if (!comments.isEmpty()
                && sample.startsWith("# ", start)
                && dialect.separator() != ' '
                && namesColumns(sample.substring(start))) {
            // The header follows other comments, so its comment sign is not part of the first name.
            start += 2;
        }
        this.text = sample.substring(start);
        this.charsSkipped = start;
        this.linesSkipped = linesBefore(start);
    }

    private int linesBefore(int position) {
        return (int) LINE_END.matcher(sample).region(0, position).results().count();
    }

    /** Returns whether the first line has as many cells as the next. */
    private boolean namesColumns(String text) {
        List<String> lines = text.lines().limit(2).toList();
        return lines.size() == 2 && dialect.separatorsIn(lines.get(0)) == dialect.separatorsIn(lines.get(1));
    }

    /** Spaces part the words of titles too, so whatever is above the names and values is passed over. */
    private int afterTitles(int from, int headerRows) {
        List<String> above = sample.substring(from)
                .lines()
                .limit((long) comments.size() + dialect.spacing().firstData())
                .toList();
        int titles = dialect.spacing().headerAmong(above);
        titles = headerRows > 1 ? Math.min(titles, above.size() - headerRows) : titles;
        comments.clear();
        int start = from;
        Matcher end = LINE_END.matcher(sample);
        for (int line = 0; line < titles && end.find(start); line++) {
            if (!above.get(line).isBlank()) {
                comments.add(Row.of(linesBefore(from) + line + 1L, above.get(line)));
            }
            start = end.end();
        }
        return start;
    }

    /** Comments need not be CSV either. The last is kept if it is the only one or is over values: it may be the header. */
    private int afterComments(int from) {
        int start = from;
        int lastStart = from;
        Matcher comment = COMMENT.matcher(sample);
        while (comment.region(start, sample.length()).lookingAt()) {
            comments.add(Row.of(linesBefore(from) + comments.size() + 1L, comment.group()));
            lastStart = start;
            start = comment.end();
        }
        if (comments.isEmpty()) {
            return from;
        }
        String next = sample.substring(start).lines().findFirst().orElse("");
        if (comments.size() > 1 && start < sample.length() && !startsOrEndsWithValue(next)) {
            return start;
        }
        comments.remove(comments.size() - 1);
        return lastStart;
    }

    /** Returns whether a line, whatever its separator, has a number or date at either end. */
    private static boolean startsOrEndsWithValue(String line) {
        CellKinds kinds = new CellKinds(MissingWords.USUAL);
        String[] cells = CELL_END.split(line.strip(), -1);
        return kinds.of(cells[0]).isValue() || kinds.of(cells[cells.length - 1]).isValue();
    }

    private static String sample(Reader in) throws IOException {
        char[] chars = new char[SAMPLE];
        int length = 0;
        for (int count = 0; count >= 0 && length < SAMPLE; length += Math.max(count, 0)) {
            count = in.read(chars, length, SAMPLE - length);
        }
        return new String(chars, 0, length);
    }

    private static void requireTable(String sample, ImportLog log) throws ImportException {
        int controls = 0;
        for (int i = 0; i < sample.length(); i++) {
            char c = sample.charAt(i);
            // Escapes, and the separators from 0x1C up, have uses in text; NULs pad the cells of some exports.
            boolean padding = c == 0 && i > 0 && sample.charAt(i - 1) == 0;
            controls += c < '\t' || (c > '\r' && c < 0x1A) ? (padding ? 0 : 1) : 0;
        }
        if ((controls > 2 && controls * 25 > sample.length()) || sample.startsWith("\0")) {
            throw log.error(1, "This looks like a binary file, not text; if it is text, use ImportInfo.charset(...)");
        }
        if (MARKUP.matcher(sample).lookingAt()) {
            throw log.error(1, "This looks like HTML, XML or JSON, not separated text; read JSON with Json.read");
        }
    }
}
