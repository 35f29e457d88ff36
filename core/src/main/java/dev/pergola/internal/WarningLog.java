package dev.pergola.internal;

import dev.pergola.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends warnings to the {@code dev.pergola} system logger, one entry for each code. */
public final class WarningLog {
    private WarningLog() {}

    /** Logs the first warning of each code, with the number of others like it. */
    public static void log(List<Warning> warnings) {
        Map<String, List<Warning>> byCode = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            byCode.computeIfAbsent(warning.code(), code -> new ArrayList<>()).add(warning);
        }
        for (List<Warning> alike : byCode.values()) {
            String repeats = alike.size() > 1 ? " (and " + (alike.size() - 1) + " more like it)" : "";
            System.getLogger("dev.pergola").log(System.Logger.Level.WARNING, alike.get(0) + repeats);
        }
    }
}
