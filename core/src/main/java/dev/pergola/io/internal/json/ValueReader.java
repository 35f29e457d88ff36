package dev.pergola.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Flattens values into the fields of a table. Each method starts at a value's first token, and ends at its last. */
final class ValueReader {
    private final JsonParser parser;
    private final JsonText text;
    private final JsonTable table;
    private final Limits limits;
    private final ImportLog log;

    ValueReader(JsonParser parser, JsonText text, JsonTable table, ImportLog log) {
        this.parser = parser;
        this.text = text;
        this.table = table;
        this.limits = table.limits();
        this.log = log;
    }

    /** Reads a value that lies within so many lists and objects. */
    void value(Field field, JsonToken token, int row, int depth) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            object(field, row, inside(depth));
        } else if (token != JsonToken.START_ARRAY) {
            scalar(field, token, row);
        } else if (field.isTuple()) {
            tuple(field, row, inside(depth));
        } else {
            list(field, row, inside(depth));
        }
    }

    private void scalar(Field field, JsonToken token, int row) throws IOException {
        if (token != JsonToken.VALUE_NULL) {
            char[] chars = parser.getTextCharacters();
            int from = parser.getTextOffset();
            int to = from + parser.getTextLength();
            if (token.isNumeric()) {
                table.addNumber(field, row, chars, from, to);
            } else {
                table.addText(field, row, chars, from, to);
            }
        }
    }

    private void object(Field parent, int row, int depth) throws IOException {
        for (Field last = null; ; ) {
            Field member = last == null ? parent.first : last.next;
            // Matching the foreseen key in place is much faster than making a string of it.
            if (member == null || !parser.nextFieldName(member.key)) {
                if ((member == null ? parser.nextToken() : parser.currentToken()) == JsonToken.END_OBJECT) {
                    return;
                }
                member = parent.member(parser.getText());
                if (last == null) {
                    parent.first = member;
                } else {
                    last.next = member;
                }
            }
            last = member;
            JsonToken token = parser.nextToken();
            if (token.isStructStart()) {
                value(member.in(parent, row), token, row, depth);
            } else {
                scalar(member.in(parent, row), token, row);
            }
        }
    }

    private void tuple(Field field, int row, int depth) throws IOException {
        int length = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            value(field.position(length++), token, row, depth);
        }
        if (field.name.isEmpty() && table.header.isFirstUneven(length)) {
            table.header.noteUneven(text.line());
        }
    }

    /** Joins a list of scalars into one cell, and leaves out any other. */
    private void list(Field field, int row, int depth) throws IOException {
        long line = text.line();
        StringJoiner items = new StringJoiner(", ");
        boolean fits = true;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            fits = fits && token.isScalarValue() && items.add(parser.getText()).length() <= limits.cellLength();
            if (!fits) {
                skip(token, depth, null);
            }
        }
        if (!fits) {
            field.skippedAt = field.skippedAt > 0 ? field.skippedAt : line;
        } else if (items.length() > 0) {
            field.joinedAt = field.joinedAt > 0 ? field.joinedAt : line;
            table.addText(field, row, items.toString());
        }
    }

    /** Passes over a value, and tells an envelope of whatever in it could hold records. */
    void skip(JsonToken token, int depth, @Nullable Envelope envelope) throws IOException {
        text.startRow();
        if (!token.isStructStart()) {
            return;
        }
        int inner = inside(depth);
        boolean list = token == JsonToken.START_ARRAY;
        int records = 0;
        for (JsonToken next = parser.nextToken(); !next.isStructEnd(); next = parser.nextToken()) {
            records += list || next == JsonToken.START_OBJECT ? 1 : 0;
            skip(next, inner, list ? null : envelope);
        }
        if (envelope != null && records > (list ? 0 : 1) && envelope.wantsRivals()) {
            envelope.addRival(place());
        }
    }

    /** Returns the place of the value that has just ended. */
    Pointer place() throws ImportException {
        String path = parser.getParsingContext().pathAsPointer().toString();
        log.budget.require((long) Envelope.COPIES * path.length());
        return new Pointer(path);
    }

    /** Returns the depth within a list or object that starts here. */
    int inside(int depth) throws ImportException {
        if (depth >= limits.depth()) {
            throw log.error(text.line(), limits.tooDeep());
        }
        return depth + 1;
    }
}
