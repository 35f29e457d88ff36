package dev.pergola.io;

import dev.pergola.Warning;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects an import's warnings and words its errors. Line 0 and an empty column mean the whole input. */
final class ImportLog {
    private static final int QUOTED_LENGTH = 60;

    private final String source;
    private final String lineWord;
    private final ImportInfo info;
    private final List<Warning> kept = new ArrayList<>();
    private final Map<String, Integer> dropped = new TreeMap<>();

    /** Starts a log for a source, such as a file's name, whose lines are called {@code lineWord}. */
    ImportLog(String source, String lineWord, ImportInfo info) {
        this.source = source;
        this.lineWord = lineWord;
        this.info = info;
    }

    void warn(String code, long line, String message) throws ImportException {
        warn(code, line, "", message);
    }

    void warn(String code, long line, String column, String message) throws ImportException {
        if (info.strict) {
            throw error(line, column, "A strict import refuses this: " + message + " [" + code + "]");
        }
        if (kept.size() < info.limits.warnings) {
            kept.add(new Warning(code, message, place(line, column)));
        } else {
            dropped.merge(code, 1, Integer::sum);
        }
    }

    ImportException error(long line, String message) {
        return error(line, "", message);
    }

    ImportException error(long line, String column, String message) {
        String place = place(line, column);
        return new ImportException(place.isEmpty() ? message : place + ": " + message, line, column);
    }

    /** Stops the import if its thread was interrupted, and leaves the thread so. */
    void checkInterrupt() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException((source.isEmpty() ? "" : source + ": ") + "The read was interrupted");
        }
    }

    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(kept);
        if (!dropped.isEmpty()) {
            all.add(new Warning(
                    "warnings-dropped",
                    "More warnings were not kept: " + dropped
                            + "; to keep more, use ImportInfo.limits(l -> l.warnings(...))",
                    source));
        }
        return all;
    }

    private String place(long line, String column) {
        List<String> parts = new ArrayList<>();
        if (!source.isEmpty()) {
            parts.add(source);
        }
        if (line > 0) {
            parts.add(lineWord + " " + line);
        }
        if (!column.isEmpty()) {
            parts.add("column " + quote(column));
        }
        return String.join(", ", parts);
    }

    /** Returns a file's text as a message shows it: quoted, short, and on one line. */
    static String quote(CharSequence text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(quoted.length() <= text.length() ? "...\"" : "\"").toString();
    }
}
