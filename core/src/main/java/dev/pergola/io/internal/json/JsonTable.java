package dev.pergola.io.internal.json;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Names;
import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Limits;
import dev.pergola.io.internal.Row;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.SourceHints;
import dev.pergola.io.internal.cell.CellStrings;
import dev.pergola.io.internal.column.ColumnLog;
import dev.pergola.io.internal.column.ColumnTyper;
import dev.pergola.io.internal.column.RawColumn;
import dev.pergola.io.internal.column.SourceColumn;
import dev.pergola.io.internal.table.ColumnNames;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of every field, stored as text within the limits, and then named and typed. */
final class JsonTable implements SourceHints, Field.Registry {
    private static final int ROWS_PER_REPORT = 4096;
    private static final int BYTES_PER_FIELD = 400;
    private static final int CHARACTERS_PER_WEIGHING = 1 << 19;
    // A service that puts digits in quotes under such a name means a label.
    private static final Pattern NAMES_CODE =
            Pattern.compile("(?i)(^|[-._ ])(id|code|zip|postcode|sku|fips|phone|version)$|(?-i:[a-z](Id|ID|Code))$");

    /** The level of the table's own rows. */
    final Level rows;

    final Header header;
    private final Plan plan;
    private final JsonText text;
    private final Settings settings;
    private final ImportLog log;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> columns = new ArrayList<>();
    private final Set<Field> keys = new HashSet<>();
    private @Nullable Field top;
    private List<String> names = List.of();
    private long sinceWeighed;
    private long namesLength;
    private final int cellLength;

    JsonTable(Plan plan, JsonText text, Settings settings, ImportLog log) {
        this.plan = plan;
        this.text = text;
        this.settings = settings;
        this.log = log;
        this.rows = new Level(log.budget);
        this.header = new Header(settings, log);
        this.cellLength = settings.limits.cellLength();
    }

    Limits limits() {
        return settings.limits;
    }

    /** Returns the field that all others lie in. */
    Field start(Pointer place, Sample sample) {
        top = new Field(this, "", "", place, rows, () -> Stream.of(sample));
        return top;
    }

    @Override
    public void register(Field field) throws ImportException {
        // Objects are fields too, but no columns.
        if (fields.size() > 2L * settings.limits.columns() + settings.limits.depth()) {
            throw log.error(text.line(), settings.limits.tooManyColumns());
        }
        // The names together count as a row, as a header does.
        namesLength += field.name.length();
        if (namesLength > settings.limits.rowLength()) {
            throw log.error(text.line(), settings.limits.rowTooLong());
        }
        log.budget.spend(BYTES_PER_FIELD
                + 4L * (field.name.length() + field.pointer.text().length()));
        fields.add(field);
    }

    /** Adds a row at the parser's place, and returns its number. */
    int addRow() throws ImportException {
        text.startRow();
        if (rows.size == settings.limits.rows()) {
            throw log.error(text.line(), settings.limits.tooManyRows());
        }
        if ((rows.size + 1) % ROWS_PER_REPORT == 0) {
            settings.progress.progress(rows.size + 1L, text.fraction());
            weigh();
        }
        return rows.add(text.line());
    }

    void addNumber(Field field, int row, char[] chars, int from, int to) throws ImportException {
        if (!field.hasNumbers) {
            open(field);
            field.hasNumbers = true;
        }
        add(field, row, chars, from, to);
    }

    void addText(Field field, int row, String cell) throws ImportException {
        addText(field, row, cell.toCharArray(), 0, cell.length());
    }

    void addText(Field field, int row, char[] chars, int start, int end) throws ImportException {
        int from = start;
        int to = end;
        while (from < to && CellStrings.isBlank(chars[from])) {
            from++;
        }
        while (from < to && CellStrings.isBlank(chars[to - 1])) {
            to--;
        }
        if (!field.hasText) {
            open(field);
            field.hasText = true;
        }
        add(field, row, chars, from, to);
    }

    private void open(Field field) throws ImportException {
        if (field.cells == null && mayBeRead(field)) {
            // The number of columns is not known yet, so later ones get less room for their dictionaries.
            field.cells = new RawColumn(Math.max(8, fields.size()), log.budget);
        }
    }

    /** A column's final name may come from a header, or be numbered to make it unique. */
    private boolean mayBeRead(Field field) {
        String name = plan.service().name(field.name);
        String numbered = Names.key(name) + " (";
        return settings.reads(name)
                || name.isBlank()
                || name.startsWith("Column ")
                || settings.rules.keySet().stream().anyMatch(key -> key.startsWith(numbered));
    }

    private void add(Field field, int row, char[] chars, int from, int to) throws ImportException {
        if (to - from > cellLength) {
            throw log.error(text.line(), field.name, settings.limits.cellTooLong());
        }
        RawColumn cells = field.cells;
        if (cells != null) {
            if (cells.size() < row) {
                sinceWeighed += row - cells.size();
                Field.pad(cells, row);
            }
            cells.add(chars, from, to);
            sinceWeighed += to - from + 1;
            if (sinceWeighed > CHARACTERS_PER_WEIGHING) {
                weigh();
            }
        }
    }

    /** Counts the cells that every column will have once it is filled out to the table's rows. */
    private void weigh() throws ImportException {
        sinceWeighed = 0;
        long bytes = (long) Integer.BYTES * rows.size;
        for (Field field : fields) {
            if (field.cells != null) {
                bytes += field.cells.growth() + (field.hasText ? 4L : 8L) * Math.max(0, rows.size - field.cells.size());
            } else if (field.isColumn() && settings.reads(field.name)) {
                bytes += (long) Double.BYTES * rows.size;
            }
        }
        log.budget.require(bytes);
    }

    Dataset finish() throws IOException {
        weigh();
        if (top != null) {
            collect(top);
        }
        if (columns.size() > settings.limits.columns()) {
            throw log.error(0, settings.limits.tooManyColumns());
        }
        Queue<SourceColumn> chosen = choose(name());
        List<Field> read =
                chosen.stream().map(column -> columns.get(column.position())).toList();
        List<ColumnTyper.Typed> typed = ColumnTyper.typeAll(chosen, this, settings, log);
        Map<Level, int[]> records = new HashMap<>();
        List<String> quoted = new ArrayList<>();
        Column[] finished = new Column[read.size()];
        for (int i = 0; i < finished.length; i++) {
            Field field = read.get(i);
            Column column = typed.get(i).column();
            if (column instanceof ContinuousColumn numbers
                    && field.hasText
                    && !field.hasNumbers
                    && !keys.contains(field)
                    && settings.ruleFor(column.name()) == null
                    && plan.service().rule(column.name()) == null
                    && numbers.values().finiteCount() > 0) {
                quoted.add(ImportLog.quote(column.name()));
            }
            if (field.level != rows) {
                log.budget.spend((long) rows.size
                        * ((column instanceof CategoricalColumn ? Integer.BYTES : Double.BYTES)
                                + (records.containsKey(field.level) ? 0 : Integer.BYTES)));
            }
            finished[i] = field.level == rows
                    ? column
                    : Dataset.builder()
                            .columns(column)
                            .build()
                            .rows(records.computeIfAbsent(field.level, level -> level.recordsOf(rows.size)))
                            .columns()
                            .get(0);
        }
        if (!quoted.isEmpty()) {
            log.warn(
                    "advice-numbers-quoted",
                    0,
                    "Strings were read as numbers; use ImportInfo.continuous(...) to confirm it, or categorical(...) if they are labels; "
                            + Names.listing(quoted));
        }
        settings.progress.progress(rows.size, 1);
        return Dataset.builder().columns(finished).warnings(log.warnings()).build();
    }

    /** Lists the columns within a field, and warns of its lists. */
    private void collect(Field field) throws ImportException {
        // A list that was always empty says nothing of its items.
        boolean unseen = field.isColumn()
                && field.name.isEmpty()
                && field.key.getValue().isEmpty()
                && !field.hasText
                && !field.hasNumbers;
        if (field.isColumn() && !unseen) {
            columns.add(field);
        }
        if (field.keys != null) {
            keys.add(field.keys);
        }
        String unroll = field.pointer.call() + " for a row of each item";
        if (field.skippedAt > 0 && settings.reads(field.name)) {
            log.warn(
                    "column-skipped",
                    field.skippedAt,
                    field.name,
                    "Left out a nested list; use " + unroll + ", or name the columns to read");
        } else if (field.joinedAt > 0 && settings.reads(field.name) && settings.ruleFor(field.name) == null) {
            log.warn(
                    "advice-list-joined",
                    field.joinedAt,
                    field.name,
                    "The items of each list were joined by commas; use " + unroll);
        }
        for (Field child : field.children) {
            collect(child);
        }
    }

    private ColumnNames name() throws ImportException {
        List<Field> positions =
                top == null || top.rows == null || top.rows.level != rows ? List.of() : top.rows.positions;
        List<String> given = header.finish(positions.size());
        Map<Field, String> headed = new HashMap<>();
        for (int i = 0; i < Math.min(given.size(), positions.size()); i++) {
            headed.put(positions.get(i), given.get(i));
        }
        List<String> written = new ArrayList<>();
        for (Field field : columns) {
            boolean bare = field.name.isEmpty() && field.pointer.text().endsWith("*");
            written.add(
                    headed.getOrDefault(field, bare ? "value" : plan.service().name(field.name)));
        }
        if (rows.size == 0 && written.isEmpty()) {
            written.addAll(
                    plan.service().isPrometheus() && settings.rules.isEmpty()
                            ? List.of("time", "value")
                            : !given.isEmpty()
                                    ? given
                                    : settings.rules.values().stream()
                                            .map(ColumnRule::name)
                                            .toList());
            written.forEach(name -> columns.add(new Field(this, "", name, Pointer.ROOT, rows, Stream::empty)));
        }
        if (written.isEmpty()) {
            throw log.error(
                    0,
                    rows.size == 0
                            ? "There are no records at " + plan.pointer()
                                    + "; name the columns in ImportInfo to get an empty dataset"
                            : "The records at " + plan.pointer() + " have no fields that hold a value");
        }
        ColumnNames unique = new ColumnNames(
                List.of(Row.of(0, written.toArray(String[]::new))),
                written.size(),
                UnaryOperator.identity(),
                log.budget);
        unique.requireNamed(settings, log);
        names = unique.all();
        return unique;
    }

    /** Hands over the columns that are read, so that each can be freed once it is typed. */
    private Queue<SourceColumn> choose(ColumnNames unique) throws ImportException {
        Queue<SourceColumn> chosen = new ArrayDeque<>();
        for (int i = 0; i < columns.size(); i++) {
            Field field = columns.get(i);
            if (settings.reads(names.get(i))) {
                unique.warnIfRenamed(i, log);
                RawColumn cells = field.cells != null ? field.cells : new RawColumn(columns.size(), log.budget);
                Field.pad(cells, field.level.size);
                chosen.add(new SourceColumn(
                        i, cells, settings.missingWords, new ColumnLog(names.get(i), field.lines, log)));
            }
            field.cells = null;
        }
        return chosen;
    }

    @Override
    public @Nullable NumberStyle numberStyle(int column) {
        return columns.get(column).hasNumbers || plan.service().isPrometheus() ? NumberStyle.DECIMAL_POINT : null;
    }

    @Override
    public boolean hasOnlyNumbers(int column) {
        return !columns.get(column).hasText;
    }

    @Override
    public @Nullable ColumnRule rule(int column, @Nullable ColumnRule given) {
        String name = names.get(column);
        Field field = columns.get(column);
        ColumnRule known = plan.service().rule(name);
        if (given != null) {
            return known != null
                            && known.dateParser() != null
                            && given.type() == ColumnType.DATES
                            && given.dateParser() == null
                    ? known
                    : given;
        }
        boolean labels = field.joinedAt > 0
                || (field.hasText
                        && !field.hasNumbers
                        && NAMES_CODE.matcher(name).find());
        return known == null && labels ? ColumnRule.repeating(name, ColumnType.CATEGORICAL, null) : known;
    }
}
