package dev.pergola.java2d.internal.pdf;

import dev.pergola.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What keeps a document from PDF/UA-1 or PDF/A-2u. It then says why, and does not claim the standard. */
final class Conformance {
    private final boolean archival;

    /** The first page with each cause. */
    private final Map<String, Integer> notAccessible = new LinkedHashMap<>();

    private final Map<String, Integer> notArchival = new LinkedHashMap<>();
    private int page;

    Conformance(boolean archival) {
        this.archival = archival;
    }

    /** Sets the number of the page that causes are on, or 0 for the whole document. */
    void page(int number) {
        page = number;
    }

    void notAccessible(String cause) {
        notAccessible.putIfAbsent(cause, page);
    }

    void notArchival(String cause) {
        notArchival.putIfAbsent(cause, page);
    }

    boolean isAccessible() {
        return notAccessible.isEmpty();
    }

    boolean isArchival() {
        return archival && notArchival.isEmpty();
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!isAccessible()) {
            warnings.add(new Warning(
                    "advice-pdf-not-accessible", "The file does not claim PDF/UA-1: " + listed(notAccessible), ""));
        }
        if (archival && !isArchival()) {
            warnings.add(
                    new Warning("pdf-not-archival", "The file does not claim PDF/A-2u: " + listed(notArchival), ""));
        }
        return warnings;
    }

    private static String listed(Map<String, Integer> causes) {
        StringJoiner list = new StringJoiner("; ");
        causes.forEach((cause, first) -> list.add(first == 0 ? cause : "on page " + first + " " + cause));
        return list.toString();
    }
}
