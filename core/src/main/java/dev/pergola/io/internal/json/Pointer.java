package dev.pergola.io.internal.json;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON Pointer, in which a step of {@code *} stands for every element, and {@code ~2} for a star in a key. */
record Pointer(String text) {
    static final Pointer ROOT = new Pointer("");

    Pointer at(String key) {
        return new Pointer(
                text + "/" + (key.equals("*") ? "~2" : key.replace("~", "~0").replace("/", "~1")));
    }

    Pointer each() {
        return new Pointer(text + "/*");
    }

    /** Returns the key of each step; null for a star. */
    List<@Nullable String> steps() {
        List<@Nullable String> keys = new ArrayList<>();
        for (String step : text.isEmpty() ? new String[0] : text.substring(1).split("/", -1)) {
            keys.add(
                    step.equals("*")
                            ? null
                            : step.replace("~2", "*").replace("~1", "/").replace("~0", "~"));
        }
        return keys;
    }

    /** Returns the call that names this place, for a message. */
    String call() {
        return "ImportInfo.pointer(" + this + ")";
    }

    @Override
    public String toString() {
        return '"' + text.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
