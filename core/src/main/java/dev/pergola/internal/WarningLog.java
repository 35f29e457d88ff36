package dev.pergola.internal;

import dev.pergola.Warning;
import dev.pergola.WarningException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends warnings to the {@code dev.pergola} system logger, one entry for each code. */
public final class WarningLog {
    private WarningLog() {}

    /** Returns the warnings, or throws those that are more than advice, as a strict renderer does. */
    public static List<Warning> adviceOnly(List<Warning> warnings) {
        List<Warning> faults =
                warnings.stream().filter(warning -> !warning.isAdvice()).toList();
        if (!faults.isEmpty()) {
            throw new WarningException(faults);
        }
        return warnings;
    }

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
