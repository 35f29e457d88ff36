package dev.pergola.io.internal.json;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of a document are.
 *
 * @param lines whether the values at the top are the items of one list, as in JSON Lines; if not, the pointer applies to each
 * @param guess where the rows seem to be, which is the pointer unless the caller or the service has said otherwise
 */
record Plan(Pointer pointer, boolean lines, boolean given, Pointer guess, Service service) {
    boolean guessed() {
        return !given && service == Service.UNKNOWN;
    }

    /** Takes the first values of the text, whether its name says that they are lines, and the caller's pointer. */
    static Plan of(Sample values, boolean namedLines, @Nullable String given, ImportLog log) throws ImportException {
        boolean several = namedLines || values.children().size() > 1;
        Service service = Service.of(values, given, log);
        Pointer guess = service != Service.UNKNOWN
                ? service.rows
                : several ? RecordFinder.unrolled(Pointer.ROOT, List.of(values)) : RecordFinder.find(values.at("0"));
        Pointer pointer = given == null ? guess : new Pointer(given);
        boolean lines = several && (pointer.text().isEmpty() || pointer.steps().get(0) == null);
        return new Plan(pointer, lines, given != null, guess, pointer.equals(guess) ? service : Service.UNKNOWN);
    }
}
