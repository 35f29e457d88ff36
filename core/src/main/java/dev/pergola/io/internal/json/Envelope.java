package dev.pergola.io.internal.json;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What lies round the records, and is left out. */
final class Envelope {
    private static final int MOST_NAMED = 6;
    /** The most bytes for each character of a place: as many are kept of two kinds, and then joined in a warning. */
    static final int COPIES = 12 * MOST_NAMED;

    private final Set<Pointer> leftOut = new LinkedHashSet<>();
    private final Set<Pointer> rivals = new LinkedHashSet<>();

    void leaveOut(Pointer place) {
        note(leftOut, place);
    }

    /** Notes a list or object that might have been taken for the records. */
    void addRival(Pointer place) {
        note(rivals, place);
    }

    boolean wantsRivals() {
        return rivals.size() <= MOST_NAMED;
    }

    private static void note(Set<Pointer> places, Pointer place) {
        if (places.size() <= MOST_NAMED) {
            places.add(place);
        }
    }

    /** Tells what was guessed about the place of the rows, which lie in an object of some shape or in a list. */
    void warn(Plan plan, Shape shape, ImportLog log) throws ImportException {
        Pointer rows = plan.pointer();
        String read = "Read the records at " + rows + ", and left out ";
        if (plan.service() != Service.UNKNOWN) {
            if (!plan.given() && rivals.contains(new Pointer("/warnings"))) {
                log.warn(
                        "reply-partial",
                        0,
                        "The reply has warnings of its own, so it may be incomplete; " + new Pointer("/warnings").call()
                                + " reads them, and " + rows.call() + " accepts it");
            }
            return;
        }
        if (plan.guessed() && !rivals.isEmpty()) {
            log.warn(
                    "records-guessed",
                    0,
                    read + "those at " + listed(rivals) + "; use " + rows.call() + " to confirm it, or name another");
        } else if (!leftOut.isEmpty()) {
            log.warn(
                    "advice-records-found",
                    0,
                    read + listed(leftOut) + (plan.guessed() ? "; use " + rows.call() + " to confirm it" : ""));
        }
        if (plan.guessed() && shape == Shape.KEYED_COLUMNS) {
            log.warn(
                    "advice-records-found",
                    0,
                    "Read each member of " + rows + " as a column; use " + rows.call() + " to confirm it, or "
                            + rows.each().call() + " for a row of each");
        }
        int star = rows.text().lastIndexOf("/*/");
        if (plan.guessed() && star >= 0) {
            log.warn(
                    "list-unrolled",
                    0,
                    "Each item of the lists at " + rows
                            + " is a row, on which the fields of its record are repeated; use " + rows.call()
                            + " to confirm it, or " + new Pointer(rows.text().substring(0, star)).call()
                            + " for a row of each record");
        }
    }

    private static String listed(Set<Pointer> places) {
        return places.stream().limit(MOST_NAMED).map(Pointer::toString).collect(Collectors.joining(", "))
                + (places.size() > MOST_NAMED ? " and more" : "");
    }
}
