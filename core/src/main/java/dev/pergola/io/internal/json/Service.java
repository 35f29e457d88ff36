package dev.pergola.io.internal.json;

import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.cell.UnixSeconds;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The replies whose form is known, so that nothing about them is a guess. */
enum Service {
    PROMETHEUS_MATRIX("/data/result/*/values"),
    PROMETHEUS_VECTOR("/data/result"),
    PROMETHEUS_SCALAR("/data"),
    WORLD_BANK("/1"),
    UNKNOWN("");

    private static final Pattern SAMPLE_PART = Pattern.compile("(values?|result)\\.[01]");

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of one string.
    final Pointer rows;

    Service(String rows) {
        this.rows = new Pointer(rows);
    }

    /** Recognises the first of some values, and refuses it if it reports an error. */
    static Service of(Sample values, @Nullable String pointer, ImportLog log) throws ImportException {
        Sample reply = values.at("0");
        if (values.children().size() == 1
                && reply.at("status").text.equals("error")
                && reply.members.containsKey("errorType")) {
            throw failure(reply.at("errorType"), reply.at("error"), log);
        }
        Sample paging = reply.isList() ? reply.at("0") : reply.at("");
        Sample message = paging.at("message").at("0");
        if (reply.children().size() == 1
                && paging.members.size() == 1
                && message.members.keySet().equals(Set.of("id", "key", "value"))) {
            throw failure(message.at("key"), message.at("value"), log);
        }
        if (paging.members.keySet().containsAll(Set.of("page", "pages", "per_page"))
                && reply.children().size() == 2
                && !reply.at("1").isObject()) {
            String pages = paging.at("pages").text;
            if (pointer == null
                    && pages.matches("\\d{1,9}")
                    && Integer.parseInt(pages) > values.children().size()) {
                log.warn(
                        "reply-partial",
                        0,
                        "The reply has only " + values.children().size() + " of " + pages
                                + " pages; ask for more with per_page, or use " + WORLD_BANK.rows.call()
                                + " to accept it");
            }
            return WORLD_BANK;
        }
        Sample series = reply.at("data").at("result").at("0");
        String type = reply.at("data").at("resultType").text;
        // Where the keys are sorted, the type may lie beyond the sample.
        if (type.equals("matrix")
                || (type.isEmpty()
                        && reply.cut
                        && series.at("metric").isObject()
                        && series.at("values").isList())) {
            return PROMETHEUS_MATRIX;
        }
        if (type.equals("vector")
                || (type.isEmpty()
                        && reply.cut
                        && series.at("metric").isObject()
                        && series.at("value").isList())) {
            return PROMETHEUS_VECTOR;
        }
        return type.equals("scalar") ? PROMETHEUS_SCALAR : UNKNOWN;
    }

    private static ImportException failure(Sample kind, Sample detail, ImportLog log) {
        String said = (kind.text + ": " + detail.text).replaceAll("\\p{Cntrl}", " ");
        return log.error(
                0, "The reply reports an error in place of data: " + said.substring(0, Math.min(500, said.length())));
    }

    boolean isPrometheus() {
        return this != WORLD_BANK && this != UNKNOWN;
    }

    /** Returns the name of the column for a field. */
    String name(String field) {
        return isPrometheus() && SAMPLE_PART.matcher(field).matches()
                ? (field.endsWith("0") ? "time" : "value")
                : field;
    }

    /** Returns how to read a column; null to deduce it. */
    @Nullable
    ColumnRule rule(String column) {
        if (!isPrometheus()) {
            return this == WORLD_BANK && column.equals("date")
                    ? ColumnRule.repeating(column, ColumnType.DATES, null)
                    : null;
        }
        return switch (column) {
            case "time" -> ColumnRule.given(column, ColumnType.DATES, OptionalInt.empty(), UnixSeconds::new);
            case "value" -> ColumnRule.repeating(column, ColumnType.CONTINUOUS, null);
            default -> column.startsWith("metric.") ? ColumnRule.repeating(column, ColumnType.CATEGORICAL, null) : null;
        };
    }
}
