package dev.pergola.io;

import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a result set, after a row of its column labels, as text that reads back exactly. */
final class JdbcSource implements RowSource {
    private enum Kind {
        NUMBER,
        DATE,
        DATE_TIME,
        INSTANT,
        TEXT,
        BINARY
    }

    private record Field(int index, String label, Kind kind) {}

    // Some drivers report these as plain timestamps.
    private static final Set<String> ZONED_TYPES = Set.of("timestamptz", "datetimeoffset", "TIMESTAMP WITH TIME ZONE");

    private final ResultSet rows;
    private final List<Field> fields = new ArrayList<>();
    private long line = -1;
    private boolean ended;

    JdbcSource(ResultSet rows, Settings settings, ImportLog log) throws SQLException, ImportException {
        this.rows = rows;
        ResultSetMetaData columns = rows.getMetaData();
        for (int index = 1; index <= columns.getColumnCount(); index++) {
            Field field = new Field(index, columns.getColumnLabel(index), kindOf(columns, index));
            if (field.kind != Kind.BINARY) {
                fields.add(field);
            } else if (settings.reads(field.label)) {
                log.warn("column-skipped", 0, field.label, "Skipped a binary column; leave it out of the query");
            }
        }
    }

    private static Kind kindOf(ResultSetMetaData columns, int index) throws SQLException {
        if (ZONED_TYPES.contains(String.valueOf(columns.getColumnTypeName(index)))) {
            return Kind.INSTANT;
        }
        return switch (columns.getColumnType(index)) {
            case Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.REAL,
                    Types.FLOAT,
                    Types.DOUBLE,
                    Types.NUMERIC,
                    Types.DECIMAL -> Kind.NUMBER;
            case Types.DATE -> Kind.DATE;
            case Types.TIMESTAMP -> Kind.DATE_TIME;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.INSTANT;
            // H2 counts a UUID as binary.
            case Types.BINARY -> "UUID".equals(columns.getColumnTypeName(index)) ? Kind.TEXT : Kind.BINARY;
            case Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Kind.BINARY;
            default -> Kind.TEXT;
        };
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (++line == 0) {
            return new Row(line, fields.stream().map(Field::label).toArray(String[]::new));
        }
        try {
            ended = ended || !rows.next();
            if (ended) {
                return null;
            }
            String[] cells = new String[fields.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Objects.toString(value(fields.get(i)), "");
            }
            Row row = new Row(line, cells);
            row.kept = true;
            return row;
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    /** Asks for java.time values, since the java.sql ones pass through the JVM's time zone. */
    private @Nullable Object value(Field field) throws SQLException {
        return switch (field.kind) {
            case NUMBER -> rows.getObject(field.index);
            case DATE -> rows.getObject(field.index, LocalDate.class);
            case DATE_TIME -> rows.getObject(field.index, LocalDateTime.class);
            case INSTANT -> {
                OffsetDateTime moment = rows.getObject(field.index, OffsetDateTime.class);
                yield moment == null ? null : moment.toInstant();
            }
            case TEXT, BINARY -> rows.getString(field.index);
        };
    }

    @Override
    public boolean startsWithNames() {
        return true;
    }

    @Override
    public @Nullable NumberStyle numberStyle(int column) {
        return fields.get(column).kind == Kind.NUMBER ? NumberStyle.DECIMAL_POINT : null;
    }

    /** Numbers are left to deduction, which keeps keys too long for a double as text. */
    @Override
    public @Nullable ColumnType type(int column) {
        return switch (fields.get(column).kind) {
            case NUMBER -> null;
            case DATE, DATE_TIME, INSTANT -> ColumnType.DATES;
            case TEXT, BINARY -> ColumnType.CATEGORICAL;
        };
    }
}
