package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pergola.internal.Counts;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.column.LineIndex;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a pointer through the whole text, and reads the rows at its end with the fields of the records on the way. */
final class RecordWalker {
    private final JsonParser parser;
    private final JsonText text;
    private final Plan plan;
    private final JsonTable table;
    private final ImportLog log;
    private final ValueReader values;
    private final Envelope envelope = new Envelope();
    private final List<@Nullable String> steps;
    // The steps before the first star lead through the envelope.
    private final int firstStar;
    private final Level[] levels;
    private @Nullable Field top;
    private @Nullable Pointer namesPlace;
    private Shape shape = Shape.RECORD;
    private int holders;

    RecordWalker(JsonParser parser, JsonText text, Plan plan, JsonTable table, ImportLog log) {
        this.parser = parser;
        this.text = text;
        this.plan = plan;
        this.table = table;
        this.log = log;
        this.values = new ValueReader(parser, text, table, log);
        this.steps = plan.pointer().steps();
        this.firstStar = steps.contains(null) ? steps.indexOf(null) : steps.size();
        this.levels =
                Stream.generate(() -> new Level(log.budget)).limit(steps.size()).toArray(Level[]::new);
    }

    void walk() throws IOException {
        int documents = 0;
        if (plan.lines()) {
            documents++;
            // The lines stand for a list, which is no level of nesting.
            follow(0, start(text.sampleAll()), JsonToken.START_ARRAY, 0, -1);
        }
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (documents++ > 0) {
                table.header.nextDocument();
            }
            throughEnvelope(0, token);
        }
        if (top == null) {
            String hint = plan.pointer().equals(plan.guess()) ? "" : "; the records seem to be at " + plan.guess();
            throw log.error(
                    documents == 0 ? 1 : 0,
                    documents == 0
                            ? "The input is empty"
                            : "There is no list or object of records at " + plan.pointer() + hint);
        }
        if (holders == 0 && table.rows.size > 0 && !plan.service().isPrometheus()) {
            throw log.error(
                    0, "No record has anything at " + plan.pointer() + "; the records seem to be at " + plan.guess());
        }
        if (namesPlace != null && !table.header.isBeside()) {
            envelope.leaveOut(namesPlace);
        }
        envelope.warn(plan, shape, log);
    }

    private void throughEnvelope(int step, JsonToken token) throws IOException {
        if (!token.isStructStart()) {
            leaveOut(token, step, plan.guessed());
        } else if (step == firstStar) {
            follow(
                    step,
                    top != null ? top : start(step == 0 ? text.sampleAll().at("0") : text.sampleHere()),
                    token,
                    0,
                    step);
        } else {
            boolean found = false;
            int index = 0;
            for (JsonToken next = first(step); !next.isStructEnd(); next = parser.nextToken()) {
                String key = next == JsonToken.FIELD_NAME ? parser.getText() : Integer.toString(index++);
                JsonToken value = next == JsonToken.FIELD_NAME ? parser.nextToken() : next;
                if (key.equals(steps.get(step))) {
                    found = once(found, key);
                    throughEnvelope(step + 1, value);
                } else if (step + 1 == steps.size()
                        && value == JsonToken.START_ARRAY
                        && namesPlace == null
                        && table.header.mayBeAt(key)) {
                    table.header.takeBeside(text.sampleHere());
                    values.skip(value, step + 1, null);
                    namesPlace = plan.guessed() ? values.place() : null;
                } else {
                    leaveOut(value, step + 1, plan.guessed());
                }
            }
        }
    }

    private JsonToken first(int depth) throws IOException {
        values.inside(depth);
        return parser.nextToken();
    }

    private boolean once(boolean found, String key) throws ImportException {
        if (found) {
            throw log.error(
                    text.line(),
                    "The key " + ImportLog.quote(key) + ", on the way to the records, is twice in one object");
        }
        return true;
    }

    private void leaveOut(JsonToken token, int depth, boolean told) throws IOException {
        values.skip(token, depth, envelope);
        if (told) {
            envelope.leaveOut(values.place());
        }
    }

    /** Judges the shape of the rows from a sample of what lies at the first star, or at the pointer's end. */
    private Field start(Sample sample) {
        List<Sample> ends = List.of(sample);
        Pointer place = Pointer.ROOT;
        for (int step = 0; step < steps.size(); step++) {
            String key = steps.get(step);
            if (key != null && step < firstStar) {
                place = place.at(key);
            } else {
                ends = ends.stream()
                        .flatMap(end -> key == null ? end.children().stream() : Stream.of(end.at(key)))
                        .toList();
            }
        }
        boolean endsInStar = !steps.isEmpty() && steps.get(steps.size() - 1) == null;
        if (!endsInStar && plan.service() == Service.UNKNOWN) {
            shape = ends.stream()
                    .filter(Sample::isObject)
                    .findFirst()
                    .map(Shape::of)
                    .orElse(Shape.RECORD);
        }
        if (firstStar == steps.size()) {
            table.header.lookAt(sample);
        }
        top = table.start(place, sample);
        return top;
    }

    /** Reads a value on the way, which lies in a record of a level. */
    private void follow(int step, Field field, JsonToken token, int record, int depth) throws IOException {
        if (step == steps.size()) {
            readRows(field, token, depth);
        } else if (!token.isStructStart()) {
            values.value(field, token, record, depth);
        } else if (steps.get(step) == null) {
            readRecords(step, field, token, values.inside(depth));
        } else {
            boolean found = false;
            int index = 0;
            for (JsonToken next = first(depth); !next.isStructEnd(); next = parser.nextToken()) {
                boolean named = next == JsonToken.FIELD_NAME;
                String key = named ? parser.getText() : Integer.toString(index);
                Field member = named ? field.member(key).in(field, record) : field.position(index++);
                JsonToken value = named ? parser.nextToken() : next;
                if (key.equals(steps.get(step))) {
                    found = once(found, key);
                    follow(step + 1, member, value, record, depth + 1);
                } else {
                    values.value(member, value, record, depth + 1);
                }
            }
        }
    }

    /** Reads the elements at a star. */
    private void readRecords(int step, Field field, JsonToken start, int depth) throws IOException {
        Level level = levels[step];
        Field keys = start == JsonToken.START_OBJECT ? field.keys(level) : null;
        Field records = field.rows(level, true);
        boolean mayBePages = keys == null && (step + 1 == steps.size() || steps.get(step + 1) == null);
        for (JsonToken next = parser.nextToken(); next != null && !next.isStructEnd(); next = parser.nextToken()) {
            int firstRow = table.rows.size;
            int record = level.add(text.line(), firstRow);
            text.startRow();
            if (keys != null) {
                table.addText(keys, record, parser.getText());
            }
            JsonToken token = keys != null ? parser.nextToken() : next;
            follow(step + 1, records, token, record, depth);
            // A record keeps a row even if its list is empty. An empty page has nothing to keep.
            if (table.rows.size == firstRow && !(mayBePages && token == JsonToken.START_ARRAY)) {
                for (int inner = step + 1; inner < levels.length; inner++) {
                    levels[inner].add(text.line(), firstRow);
                }
                table.addRow();
            }
        }
    }

    private void readRows(Field field, JsonToken token, int depth) throws IOException {
        holders++;
        if (token == JsonToken.START_ARRAY) {
            readList(field.rows(table.rows, true), values.inside(depth));
        } else if (token == JsonToken.START_OBJECT && shape == Shape.KEYED_ROWS) {
            Field keys = field.keys(table.rows);
            for (JsonToken next = first(depth); next != JsonToken.END_OBJECT; next = parser.nextToken()) {
                int row = table.addRow();
                table.addText(keys, row, parser.getText());
                values.value(field.rows(table.rows, true), parser.nextToken(), row, depth + 1);
            }
        } else if (token == JsonToken.START_OBJECT && shape != Shape.RECORD) {
            readColumns(field, values.inside(depth));
        } else if (token != JsonToken.VALUE_NULL) {
            values.value(field.rows(table.rows, token != JsonToken.START_OBJECT), token, table.addRow(), depth);
        }
    }

    private void readList(Field rows, int depth) throws IOException {
        JsonToken next = parser.nextToken();
        if (table.header.isInFirstRow() && next == JsonToken.START_ARRAY) {
            if (holders > 1) {
                throw log.error(
                        text.line(),
                        "A second table starts here, whose header may differ; use ImportInfo.headerRows(0) to read all rows as data");
            }
            values.skip(next, depth, null);
            next = parser.nextToken();
        }
        for (; next != null && next != JsonToken.END_ARRAY; next = parser.nextToken()) {
            values.value(rows, next, table.addRow(), depth);
        }
    }

    private void readColumns(Field field, int depth) throws IOException {
        boolean keyed = shape == Shape.KEYED_COLUMNS;
        Field keys = keyed ? field.keys(table.rows) : null;
        Field rows = field.rows(table.rows, false);
        int firstRow = table.rows.size;
        int firstLength = -1;
        long firstKeys = 0;
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.getText();
            JsonToken start = parser.nextToken();
            if (start != (keyed ? JsonToken.START_OBJECT : JsonToken.START_ARRAY)) {
                leaveOut(start, depth, true);
                continue;
            }
            Field column = rows.member(name).in(rows, holders);
            column.lines = column.lines == rows.lines ? new LineIndex(log.budget) : column.lines;
            long line = text.line();
            // Keeping every key to compare would take more memory than the table.
            long hashOfKeys = 0;
            int row = firstRow;
            for (JsonToken next = first(depth); !next.isStructEnd(); next = parser.nextToken()) {
                if (row == table.rows.size) {
                    table.addRow();
                }
                text.startRow();
                column.lines.add(row, text.line());
                if (keys != null) {
                    hashOfKeys =
                            hashOfKeys * 0x9E3779B97F4A7C15L + parser.getText().hashCode() + 1;
                    if (firstLength < 0) {
                        table.addText(keys, row, parser.getText());
                    }
                }
                values.value(column, keyed ? parser.nextToken() : next, row++, depth + 1);
            }
            if (firstLength < 0) {
                firstLength = row - firstRow;
                firstKeys = hashOfKeys;
            } else if (hashOfKeys != firstKeys) {
                throw log.error(
                        line,
                        name,
                        "The keys differ from those of the first column; use "
                                + field.pointer.each().call() + " for a row of each member");
            } else if (row - firstRow != firstLength) {
                log.warn(
                        "row-short",
                        line,
                        name,
                        "The column has " + Counts.of(row - firstRow, "value") + " and the first has " + firstLength
                                + ", so the last cells of the shorter are missing");
            }
        }
    }
}
