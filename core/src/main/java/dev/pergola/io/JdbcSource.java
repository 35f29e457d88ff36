package dev.pergola.io;

import dev.pergola.data.internal.Unit;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.RowSource;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.IsoDay;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a result set, after a row of its column labels, as text that reads back exactly. */
final class JdbcSource implements RowSource {
    private enum Kind {
        // Left to be inferred, so that keys too long for a double stay text.
        NUMBER(null),
        MONEY(ColumnType.CONTINUOUS),
        INTERVAL(ColumnType.CONTINUOUS),
        YEAR(ColumnType.DATES),
        DATE(ColumnType.DATES),
        DATE_TIME(ColumnType.DATES),
        INSTANT(ColumnType.DATES),
        TIME(ColumnType.CATEGORICAL),
        BITS(ColumnType.CATEGORICAL),
        TEXT(ColumnType.CATEGORICAL),
        BINARY(null);

        final @Nullable ColumnType type;

        Kind(@Nullable ColumnType type) {
            this.type = type;
        }
    }

    private record Field(int index, String label, Kind kind) {}

    // Some drivers report these as plain timestamps.
    private static final Set<String> ZONED_TYPES = Set.of("timestamptz", "datetimeoffset", "TIMESTAMP WITH TIME ZONE");

    private static final String NUMBER_CLASSES = "java\\.(lang|math)\\.(Byte|Short|Integer|Long|Float|Double|Big.*)";
    // SQLite's julianday() of 1970-01-01, and of the years 1600 and 2400. No other way to number dates has that size.
    private static final double JULIAN_EPOCH = 2_440_587.5;
    private static final double EARLY_JULIAN_DAY = 2_305_448;
    private static final double LATE_JULIAN_DAY = 2_597_642;

    // A term of "1 year 2 mons -3 days +04:05:06.5", as PostgreSQL and DuckDB write intervals.
    private static final Pattern TERM =
            Pattern.compile("\\G([-+]?)(\\d+)(?: (year|mon|day)[a-z]*|:(\\d\\d):(\\d\\d(?:\\.\\d+)?))(?: |$)");

    private static final Map<String, Integer> HOURS = Map.of("day", 24, "mon", 720, "year", 8766);

    private final ResultSet rows;
    private final ImportLog log;
    private final String driver;
    private final Calendar utc = GregorianCalendar.from(Instant.EPOCH.atZone(ZoneOffset.UTC));
    // The columns that need no more advice, or are not read.
    private final BitSet advised = new BitSet();
    // The date columns whose values the driver is known to hold as dates.
    private final BitSet realDates = new BitSet();
    private final List<Field> fields = new ArrayList<>();
    private long line = -1;
    private boolean ended;

    JdbcSource(ResultSet rows, Settings settings, ImportLog log) throws SQLException, ImportException {
        this.rows = rows;
        this.log = log;
        this.driver = driverOf(rows);
        ResultSetMetaData columns = rows.getMetaData();
        for (int index = 1; index <= columns.getColumnCount(); index++) {
            String label = columns.getColumnLabel(index);
            Kind kind = kindOf(columns, index);
            ColumnRule rule = settings.ruleFor(label);
            boolean asWritten = kind == Kind.INTERVAL && rule != null && rule.type() != ColumnType.CONTINUOUS;
            Field field = new Field(index, label, asWritten ? Kind.TEXT : kind);
            advised.set(index, !settings.reads(label));
            realDates.set(index, kind == Kind.YEAR || driver.startsWith("MySQL"));
            if (field.kind != Kind.BINARY) {
                fields.add(field);
            } else if (settings.reads(field.label)) {
                log.warn("column-skipped", 0, field.label, "Skipped a binary column; leave it out of the query");
            }
        }
    }

    private static String driverOf(ResultSet rows) {
        try {
            return String.valueOf(
                    rows.getStatement().getConnection().getMetaData().getDriverName());
        } catch (SQLException | RuntimeException e) {
            // A result set need not come from a statement.
            return "";
        }
    }

    private static Kind kindOf(ResultSetMetaData columns, int index) throws SQLException {
        String name = String.valueOf(columns.getColumnTypeName(index));
        if (ZONED_TYPES.contains(name)) {
            return Kind.INSTANT;
        }
        if (name.equalsIgnoreCase("interval")) {
            return Kind.INTERVAL;
        }
        return switch (columns.getColumnType(index)) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Kind.NUMBER;
            case Types.REAL, Types.FLOAT, Types.NUMERIC, Types.DECIMAL -> Kind.NUMBER;
            // PostgreSQL calls money a double, but cannot read it as one from a thousand up.
            case Types.DOUBLE -> name.equals("money") ? Kind.MONEY : Kind.NUMBER;
            case Types.DATE -> name.equals("YEAR") ? Kind.YEAR : Kind.DATE;
            case Types.TIME -> Kind.TIME;
            case Types.BOOLEAN, Types.BIT -> Kind.BITS;
            case Types.TIMESTAMP -> Kind.DATE_TIME;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.INSTANT;
            // H2 counts a UUID as binary.
            case Types.BINARY -> name.equals("UUID") ? Kind.TEXT : Kind.BINARY;
            case Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Kind.BINARY;
            case Types.CHAR, Types.VARCHAR, Types.NCHAR, Types.NVARCHAR, Types.CLOB -> Kind.TEXT;
            // Unsigned and very long integers, and each vendor's own codes.
            default ->
                String.valueOf(columns.getColumnClassName(index)).matches(NUMBER_CLASSES) ? Kind.NUMBER : Kind.TEXT;
        };
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (++line == 0) {
            return row(fields.stream().map(Field::label).toArray(String[]::new));
        }
        try {
            ended = ended || !rows.next();
            if (ended) {
                return null;
            }
            String[] cells = new String[fields.size()];
            for (int i = 0; i < cells.length; i++) {
                Field field = fields.get(i);
                try {
                    cells[i] = Objects.toString(hasRealDates(i) ? date(field) : value(field), "");
                } catch (DateTimeException e) {
                    throw log.error(line, field.label, "The driver failed; cast it to text: " + e.getMessage());
                }
            }
            return row(cells);
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private Row row(String[] cells) throws ImportException {
        Row row = Row.of(log.budget, line, cells);
        row.kept = true;
        return row;
    }

    /** MariaDB and MySQL can hold days that no calendar has. Drivers fail on them, or give null for a day of zeros. */
    private @Nullable Object date(Field field) throws SQLException, ImportException {
        Object date = null;
        try {
            date = value(field);
        } catch (SQLException | DateTimeException e) {
            String day = String.valueOf(dateText(field)).split(" ", 2)[0];
            if (e instanceof SQLException
                    && !(day.matches("\\d{4}-\\d\\d-\\d\\d") && IsoDay.atStartOf(day) == IsoDay.NONE)) {
                throw e;
            }
        }
        String text = date == null ? dateText(field) : null;
        if (text != null && text.matches("[-0:. ]+")) {
            advise(field, "advice-zero-date", "Dates such as " + ImportLog.quote(text) + " are missing");
            return null;
        }
        return date == null ? text : date;
    }

    private @Nullable String dateText(Field field) throws SQLException {
        try {
            return rows.getString(field.index);
        } catch (DateTimeException e) {
            return e.getMessage();
        }
    }

    private @Nullable Object value(Field field) throws SQLException, ImportException {
        int index = field.index;
        if (field.kind.type == ColumnType.DATES && !realDates.get(index)) {
            // SQLite keeps dates as text or numbers, and its driver misreads most forms of them. DuckDB's converts a
            // day by the Julian calendar.
            Object stored = rows.getObject(index);
            if (stored == null || stored instanceof String || stored instanceof Number || stored instanceof LocalDate) {
                return stored instanceof Number number ? numberedDate(number) : stored;
            }
            realDates.set(index);
        }
        // The java.sql values would pass through the JVM's time zone.
        return switch (field.kind) {
            case NUMBER -> rows.getObject(index);
            case YEAR -> rows.getInt(index) == 0 ? null : LocalDate.of(rows.getInt(index), 1, 1);
            case DATE -> rows.getObject(index, LocalDate.class);
            case DATE_TIME -> dateTime(index);
            case INSTANT -> instant(index);
            case MONEY, TEXT, BINARY -> rows.getString(index);
            case TIME, BITS -> respelt(field);
            case INTERVAL -> seconds(field, Objects.toString(rows.getString(index), ""));
        };
    }

    private @Nullable LocalDateTime dateTime(int index) throws SQLException {
        LocalDateTime time = rows.getObject(index, LocalDateTime.class);
        // MariaDB's driver moves a time that the JVM's zone skips. Given a calendar it does not, but takes any day.
        return time != null && driver.startsWith("MariaDB")
                ? LocalDateTime.ofInstant(rows.getTimestamp(index, utc).toInstant(), ZoneOffset.UTC)
                : time;
    }

    private @Nullable Object instant(int index) throws SQLException {
        OffsetDateTime moment = rows.getObject(index, OffsetDateTime.class);
        try {
            // Near a change of the JVM's clocks, DuckDB's driver gives the wrong offset.
            if (moment != null && driver.startsWith("DuckDB")) {
                return Instant.EPOCH.plus(rows.getLong(index), ChronoUnit.MICROS);
            }
        } catch (NumberFormatException e) {
            // Its older releases do not give the microseconds.
        }
        // DuckDB keeps no offset, and its driver gives the JVM's.
        return moment != null
                        && (driver.startsWith("DuckDB") || moment.getOffset().getTotalSeconds() % 60 != 0)
                ? moment.toInstant()
                : moment;
    }

    private @Nullable Object respelt(Field field) throws SQLException {
        String text = Objects.toString(rows.getString(field.index), "");
        // MariaDB's driver writes bits as in SQL.
        if (field.kind == Kind.BITS && text.startsWith("b'")) {
            Object flag = rows.getObject(field.index);
            return flag instanceof byte[] bits ? new BigInteger(1, bits) : flag;
        }
        // DuckDB's leaves out seconds of zero, and 00:45 may be taken for minutes and seconds.
        return field.kind == Kind.TIME && text.length() == 5 ? text + ":00" : text;
    }

    /** Counts as the databases' own {@code extract(epoch from ...)} does. Text of another form is left as it is. */
    private Object seconds(Field field, String interval) throws ImportException {
        BigDecimal sum = BigDecimal.ZERO;
        int end = 0;
        for (Matcher term = TERM.matcher(interval); term.find(); end = term.end()) {
            int hours = term.group(3) == null ? 1 : HOURS.getOrDefault(term.group(3), 0);
            BigDecimal size = BigDecimal.valueOf(Long.parseLong(term.group(2)) * hours * 3600);
            if (hours == 1) {
                size = size.add(BigDecimal.valueOf(Long.parseLong(term.group(4)) * 60))
                        .add(new BigDecimal(term.group(5)));
            } else if (hours > 24) {
                advise(field, "advice-interval-months", "A month was counted as 30 days, and a year as 365.25");
            }
            sum = term.group(1).equals("-") ? sum.subtract(size) : sum.add(size);
        }
        return end > 0 && end == interval.length() ? sum : interval;
    }

    private void advise(Field field, String code, String message) throws ImportException {
        if (!advised.get(field.index)) {
            advised.set(field.index);
            log.warn(code, line, field.label, message);
        }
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
    public @Nullable NumberStyle numberStyle(int column) {
        Kind kind = fields.get(column).kind;
        return kind == Kind.NUMBER || kind == Kind.INTERVAL ? NumberStyle.DECIMAL_POINT : null;
    }

    @Override
    public boolean hasRealDates(int column) {
        return fields.get(column).kind.type == ColumnType.DATES;
    }

    @Override
    public @Nullable ColumnRule rule(int column, @Nullable ColumnRule given) {
        Kind kind = fields.get(column).kind;
        if (kind == Kind.INTERVAL) {
            return ColumnRule.repeating("", ColumnType.CONTINUOUS, Unit.DURATION);
        }
        return given != null || kind.type == null ? given : ColumnRule.repeating("", kind.type, null);
    }
}
