package dev.pergola.io.internal;

import dev.pergola.Warning;
import dev.pergola.io.ImportException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects an import's warnings and words its errors. Line 0 and an empty column mean the whole input. */
public final class ImportLog {
    /** Makes the exception, whose constructor is not public. */
    @FunctionalInterface
    public interface Errors {
        ImportException of(String message, long line, String column);
    }

    private static final int QUOTED_LENGTH = 60;

    /** The memory that the import holds. */
    public final Budget budget;

    private final String source;
    private final String lineWord;
    private final Settings settings;
    private final Errors errors;
    private final List<Warning> kept = new ArrayList<>();
    private final Map<String, Integer> dropped = new TreeMap<>();

    public ImportLog(String source, String lineWord, Settings settings, Errors errors) {
        this.errors = errors;
        this.source = source;
        this.lineWord = lineWord;
        this.settings = settings;
        this.budget = new Budget(settings.limits, this::error);
    }

    public void warn(String code, long line, String message) throws ImportException {
        warn(code, line, "", message);
    }

    public void warn(String code, long line, String column, String message) throws ImportException {
        Warning warning = new Warning(code, message, place(line, column));
        if (settings.strict && !warning.isAdvice()) {
            throw error(line, column, "A strict import refuses this: " + message + " [" + code + "]");
        }
        if (kept.size() < settings.limits.warnings()) {
            budget.spend(3 * Budget.string(message.length(), false));
            kept.add(warning);
        } else {
            dropped.merge(code, 1, Integer::sum);
        }
    }

    public ImportException error(long line, String message) {
        return error(line, "", message);
    }

    public ImportException error(long line, String column, String message) {
        String place = place(line, column);
        return errors.of(place.isEmpty() ? message : place + ": " + message, line, column);
    }

    /** Returns an error at one character of a line, both counted from 1. */
    public ImportException errorAt(long line, int character, String message) {
        return errors.of(place(line, "") + ", column " + character + ": " + message, line, "");
    }

    /** Warns of an option that this kind of source cannot honour. */
    public void warnOfIgnored(String option, String reason) throws ImportException {
        warn("option-ignored", 0, "ImportInfo." + option + " " + reason + ", so it was ignored");
    }

    /** Stops the import if a packed file has grown past the limit. */
    public void checkUnpacked(double bytes) throws ImportException {
        if (bytes > (double) settings.limits.unpackedBytes()) {
            throw error(0, settings.limits.unpacksTooLarge());
        }
    }

    /** Stops the import if its thread was interrupted, and leaves the thread so. */
    public void checkInterrupt() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException((source.isEmpty() ? "" : source + ": ") + "The read was interrupted");
        }
    }

    public List<Warning> warnings() {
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
        return Stream.of(
                        source,
                        line > 0 ? lineWord + " " + line : "",
                        column.isEmpty() ? "" : "column " + quote(column))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Returns a file's text as a message shows it: quoted, short, and on one line. */
    public static String quote(CharSequence text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(quoted.length() <= text.length() ? "...\"" : "\"").toString();
    }
}
