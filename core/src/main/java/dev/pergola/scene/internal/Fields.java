package dev.pergola.scene.internal;

import dev.pergola.internal.TextDirection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the named fields of one datum, and writes its tooltip from them. */
public final class Fields {
    private final List<Entry> entries = new ArrayList<>();
    private final @Nullable String separator;
    private String opening = "";
    private int inOpening;

    /**
     * One field.
     *
     * @param value its number, or its date in epoch milliseconds; NaN for text
     * @param key whether it names the mark, as against measuring it
     */
    public record Entry(String name, String text, double value, boolean key) {}

    private Fields(@Nullable String separator) {
        this.separator = separator;
    }

    /** Starts fields whose tooltip has a line for each. */
    public static Fields listed() {
        return new Fields(null);
    }

    /** Starts fields whose tooltip has the keys as its first line, with a separator between them. */
    public static Fields headed(String separator) {
        return new Fields(separator);
    }

    public Fields key(String name, String text) {
        return add(new Entry(name, text, Double.NaN, true));
    }

    public Fields add(String name, String text, double value) {
        return add(new Entry(name, text, value, false));
    }

    public Fields add(Entry entry) {
        entries.add(entry);
        return this;
    }

    /** Gives the tooltip words of its own for the fields so far, where names and colons would read badly. */
    public Fields worded(String text) {
        opening = text;
        inOpening = entries.size();
        return this;
    }

    public boolean has(String name) {
        return entries.stream().anyMatch(entry -> entry.name.equals(name));
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    public String text() {
        List<String> keys = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Entry entry : entries.subList(inOpening, entries.size())) {
            if (entry.key && separator != null) {
                keys.add(entry.text);
            } else {
                lines.add(TextDirection.join(entry.name, ": ", entry.text));
            }
        }
        if (separator != null && !keys.isEmpty()) {
            lines.add(0, TextDirection.join(separator, keys));
        }
        if (!opening.isEmpty()) {
            lines.add(0, opening);
        }
        return String.join("\n", lines);
    }
}
