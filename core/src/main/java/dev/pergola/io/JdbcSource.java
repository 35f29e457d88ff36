package dev.pergola.io;

import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a result set, after a row of its column labels, as text that reads back exactly. */
final class JdbcSource implements RowSource {
    private enum Kind {
        NUMBER,
        MONEY,
        DATE,
        DATE_TIME,
        INSTANT,
        TEXT,
        BINARY
    }

    private record Field(int index, String label, Kind kind) {}

    // Some drivers report these as plain timestamps.
    private static final Set<String> ZONED_TYPES = Set.of("timestamptz", "datetimeoffset", "TIMESTAMP WITH TIME ZONE");

    private static final Set<String> NUMBER_CLASSES = Stream.of(
                    Byte.class,
                    Short.class,
                    Integer.class,
                    Long.class,
                    Float.class,
                    Double.class,
                    BigInteger.class,
                    BigDecimal.class)
            .map(Class::getName)
            .collect(Collectors.toUnmodifiableSet());
    // SQLite's julianday() of 1970-01-01, and of the years 1600 and 2400. No other way to number dates has that size.
    private static final double JULIAN_EPOCH = 2_440_587.5;
    private static final double EARLY_JULIAN_DAY = 2_305_448;
    private static final double LATE_JULIAN_DAY = 2_597_642;

    private final ResultSet rows;
    // The date columns whose values the driver is known to hold as dates.
    private final BitSet realDates = new BitSet();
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
        // PostgreSQL calls it a double, but cannot read it as one from a thousand up.
        if ("money".equals(columns.getColumnTypeName(index)) && columns.getColumnType(index) == Types.DOUBLE) {
            return Kind.MONEY;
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
            case Types.CHAR,
                    Types.VARCHAR,
                    Types.LONGVARCHAR,
                    Types.NCHAR,
                    Types.NVARCHAR,
                    Types.LONGNVARCHAR,
                    Types.CLOB,
                    Types.NCLOB,
                    Types.BOOLEAN,
                    Types.BIT -> Kind.TEXT;
            // Unsigned and very long integers, and each vendor's own codes.
            default ->
                NUMBER_CLASSES.contains(String.valueOf(columns.getColumnClassName(index))) ? Kind.NUMBER : Kind.TEXT;
        };
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (++line == 0) {
            return Row.of(line, fields.stream().map(Field::label).toArray(String[]::new));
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
            Row row = Row.of(line, cells);
            row.kept = true;
            return row;
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private @Nullable Object value(Field field) throws SQLException {
        if (type(field.kind) == ColumnType.DATES && !realDates.get(field.index)) {
            // SQLite keeps dates as text or numbers, and its driver misreads most forms of them.
            Object stored = rows.getObject(field.index);
            if (stored == null || stored instanceof String || stored instanceof Number) {
                return stored instanceof Number number ? numberedDate(number) : stored;
            }
            realDates.set(field.index);
        }
        // The java.sql values would pass through the JVM's time zone.
        return switch (field.kind) {
            case NUMBER -> rows.getObject(field.index);
            case DATE -> rows.getObject(field.index, LocalDate.class);
            case DATE_TIME -> rows.getObject(field.index, LocalDateTime.class);
            case INSTANT -> {
                OffsetDateTime moment = rows.getObject(field.index, OffsetDateTime.class);
                yield moment == null ? null : moment.toInstant();
            }
            case MONEY, TEXT, BINARY -> rows.getString(field.index);
        };
    }

    private static Object numberedDate(Number number) {
        double value = number.doubleValue();
        if (value < EARLY_JULIAN_DAY || value > LATE_JULIAN_DAY) {
            return number;
        }
        long millis = Math.round((value - JULIAN_EPOCH) * Duration.ofDays(1).toMillis());
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
    }

    @Override
    public boolean startsWithNames() {
        return true;
    }

    @Override
    public @Nullable NumberStyle numberStyle(int column) {
        return fields.get(column).kind == Kind.NUMBER ? NumberStyle.DECIMAL_POINT : null;
    }

    /** A number's type is left to be inferred, so that keys too long for a double stay text. */
    @Override
    public @Nullable ColumnType type(int column) {
        return type(fields.get(column).kind);
    }

    private static @Nullable ColumnType type(Kind kind) {
        return switch (kind) {
            case NUMBER -> null;
            case MONEY -> ColumnType.CONTINUOUS;
            case DATE, DATE_TIME, INSTANT -> ColumnType.DATES;
            case TEXT, BINARY -> ColumnType.CATEGORICAL;
        };
    }
}
