package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.csv.DecodingReader;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** JSON that is not a table, token by token, with the unpacking, limits and errors of an import. */
// The successors of the parser's methods for its place are not in older releases.
@SuppressWarnings("deprecation")
public final class JsonTokens {
    private final JsonText text;
    private final Limits limits;
    private final ImportLog log;
    private int depth;

    /** Makes something of all the tokens. */
    public interface Walk<T> {
        T over(JsonTokens tokens) throws IOException;
    }

    private JsonTokens(JsonText text, Limits limits, ImportLog log) {
        this.text = text;
        this.limits = limits;
        this.log = log;
    }

    /** Walks over a stream, which stays open. */
    public static <T> T read(InputStream in, Settings settings, ImportLog log, Walk<T> walk) throws IOException {
        JsonImport.warnOfIgnoredOptions(settings, true, log);
        try (DecodingReader decoded = new DecodingReader(in, 0, settings, log)) {
            JsonText text = new JsonText(decoded, JsonImport.FACTORY, settings.limits, log);
            try (text.parser) {
                T result = walk.over(new JsonTokens(text, settings.limits, log));
                text.warnOfEncoding();
                return result;
            } catch (JsonProcessingException e) {
                throw JsonImport.broken(e, text, log);
            }
        }
    }

    /** Moves to the next token; null after the last. */
    public @Nullable JsonToken next() throws IOException {
        text.startRow();
        JsonToken token = text.parser.nextToken();
        depth += token == null ? 0 : token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > limits.depth()) {
            throw error(limits.tooDeep());
        }
        return token;
    }

    /** Moves to the end of the list or object that has just started, if one has. */
    public void skip() throws IOException {
        int outside = text.parser.getCurrentToken().isStructStart() ? depth - 1 : depth;
        while (depth > outside) {
            next();
        }
    }

    /** Returns a key, or a plain value as it is written. */
    public String text() throws IOException {
        if (text.parser.getTextLength() > limits.cellLength()) {
            throw error(limits.cellTooLong());
        }
        return text.parser.getText();
    }

    public double number() throws IOException {
        return text.parser.getDoubleValue();
    }

    /** Counts bytes that the walk keeps against the import's limit on memory. */
    public void keep(long bytes) throws ImportException {
        log.budget.at(text.line());
        log.budget.spend(bytes);
    }

    /** Returns where the token starts. */
    public JsonLocation place() {
        return text.parser.getTokenLocation();
    }

    /** Returns an error at the token. */
    public ImportException error(String message) {
        return log.errorAt(place().getLineNr(), place().getColumnNr(), message);
    }
}
