package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.pergola.data.Dataset;
import dev.pergola.internal.WarningLog;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.csv.DecodingReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Takes JSON through to a dataset: a look at its start says where the records are, and one pass then reads them. */
public final class JsonImport {
    static final JsonFactory FACTORY = factory();
    private static final Pattern LINES_FILE = Pattern.compile("(?i)\\.(jsonl|ndjson)(\\.gz|\\.zip)?$");
    // What Jackson says of its own settings, which the caller cannot reach.
    private static final Pattern ASIDE =
            Pattern.compile("Source: [^;]*; |[:,] (enable `|from `)[^)]*| \\(not recognized as one[^)]*\\)");

    private JsonImport() {}

    // The successors of these settings are not in older releases.
    @SuppressWarnings("deprecation")
    private static JsonFactory factory() {
        return new JsonFactory()
                // Keys are foreseen rather than looked up, and may be millions of ids.
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                // A buffer on a server's thread would keep an undeployed application's classes.
                .disable(JsonFactory.Feature.USE_THREAD_LOCAL_FOR_BUFFER_RECYCLING)
                .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)
                .enable(JsonParser.Feature.ALLOW_COMMENTS)
                // Python writes NaN and Infinity.
                .enable(JsonParser.Feature.ALLOW_NON_NUMERIC_NUMBERS);
    }

    /** Reads the text of a file, whose name may be empty, and logs the warnings. */
    public static Dataset read(Reader in, String name, Settings settings, ImportLog log) throws IOException {
        warnOfIgnoredOptions(settings, in instanceof DecodingReader, log);
        JsonText text = new JsonText(in, FACTORY, settings.limits, log);
        Plan plan = Plan.of(text.sampleAll(), LINES_FILE.matcher(name).find(), settings.pointer, log);
        JsonTable table = new JsonTable(plan, text, settings, log);
        try (JsonParser parser = text.parser) {
            new RecordWalker(parser, text, plan, table, log).walk();
        } catch (JsonProcessingException e) {
            throw broken(e, text, log);
        }
        text.warnOfEncoding();
        Dataset data = table.finish();
        WarningLog.log(data.warnings());
        return data;
    }

    static ImportException broken(JsonProcessingException e, JsonText text, ImportLog log) {
        JsonLocation place = e.getLocation() != null ? e.getLocation() : text.place();
        String cause = ASIDE.matcher(String.valueOf(e.getOriginalMessage())).replaceAll("");
        ImportException error = log.errorAt(place.getLineNr(), place.getColumnNr(), "The JSON is broken: " + cause);
        error.initCause(e);
        return error;
    }

    static void warnOfIgnoredOptions(Settings settings, boolean decoded, ImportLog log) throws ImportException {
        Map<String, Boolean> given = new TreeMap<>(Map.of(
                "separator",
                settings.separator != null,
                "quoting",
                settings.quoting != null,
                "sheet",
                settings.sheet != null,
                "headerLine",
                settings.headerLine > 1,
                "footerRows",
                settings.footerRows > 0,
                "skipLines",
                !settings.skippedLines.isEmpty(),
                "skipTotals",
                settings.skipsTotals,
                "noMergedCells",
                !settings.fillsMergedCells));
        for (Map.Entry<String, Boolean> option : given.entrySet()) {
            if (option.getValue()) {
                log.warnOfIgnored(option.getKey(), "does not apply to JSON");
            }
        }
        if (settings.charset != null && !decoded) {
            log.warnOfIgnored("charset", "does not apply to a Reader");
        }
    }
}
