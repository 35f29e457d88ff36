package dev.pergola.report.internal;

import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Quantity;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import dev.pergola.internal.Alphabet;
import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.CellText;
import dev.pergola.scene.Align;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.style.internal.UnitLadder;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A column as it is shown: its name, and the text of each cell. */
final class FormattedColumn {
    private static final String MISSING = "–";
    /** The share of itself by which a double may be off the decimal that it stands for. */
    private static final double NOISE = Math.ulp(1.0);

    enum Kind {
        TEXT,
        DATE,
        NUMBER,
        FIGURE
    }

    final String name;
    final ColumnSpec style;
    final String group;
    final Kind kind;

    /** The depth of the groups that it names in merged cells; -1 for any other column. */
    final int level;

    /** The values that have bars, if any do. */
    final @Nullable Values bars;

    private final @Nullable Column column;
    private final IntFunction<String> cells;
    private final LayoutContext context;
    private final IdentityHashMap<Column, IntFunction<String>> totals = new IdentityHashMap<>();

    /** If the dataset has no column of this name, the cells are empty. */
    FormattedColumn(String name, TableSpec spec, LayoutContext context) {
        this.name = name;
        this.context = context;
        this.style = spec.styles().apply(name);
        this.group = spec.columnGroups().getOrDefault(name, "");
        this.level = spec.look().merged() ? spec.rowGroups().indexOf(name) : -1;
        this.bars = level < 0 && spec.accents().bars().contains(name)
                ? spec.data().continuous(name).values()
                : null;
        this.column = spec.data().hasColumn(name) ? shown(spec.data(), name, style) : null;
        this.cells = column == null ? row -> "" : writer(column, style, context);
        if (column == null || level >= 0) {
            kind = spec.figures().containsKey(name) ? Kind.FIGURE : Kind.TEXT;
        } else if (column instanceof ContinuousColumn || numbers(column) != null || bars != null) {
            kind = Kind.NUMBER;
        } else {
            kind = column instanceof DateColumn ? Kind.DATE : Kind.TEXT;
        }
    }

    /** Text stays as it was written, unless it is given a format. */
    private static Column shown(Dataset data, String name, ColumnSpec style) {
        return style.format() != null
                ? data.continuous(name)
                : style.dates() != null ? data.dates(name) : data.column(name);
    }

    /** Returns the numbers that a column holds, also if they are text such as "12 kg"; or else null. */
    static @Nullable ContinuousColumn numbers(Column column) {
        return (column instanceof ContinuousColumn ? column : Meaning.drawn(column)) instanceof ContinuousColumn numbers
                ? numbers
                : null;
    }

    static IntFunction<String> writer(Column column, ColumnSpec style, LayoutContext context) {
        if (column instanceof ContinuousColumn numbers) {
            DoubleFunction<String> writer =
                    numberWriter(numbers, numbers.values().toArray(), style, context);
            return row -> writer.apply(numbers.get(row));
        }
        if (column instanceof DateColumn dates) {
            if (style.dates() != null) {
                DateTimeFormatter pattern = style.dates();
                return row -> DateNames.format(pattern, Zones.at(dates, row), context.locale());
            }
            return dateWriter(dates, context);
        }
        return column::text;
    }

    /** An instant is followed by its offset, but for a period that is named on the calendar that it came with. */
    private static IntFunction<String> dateWriter(DateColumn dates, LayoutContext context) {
        Offsets offsets = Zones.offsets(dates);
        boolean inUtc = offsets.equals(Offsets.UTC);
        if (inUtc
                || (offsets.ofRow() == null
                        && Meaning.grain(dates).filter(DateGrain::isDays).isPresent())) {
            DoubleFunction<String> writer = ValueNames.of(dates, context);
            return row -> writer.apply(dates.values().get(row)) + (inUtc && dates.hasInstants() ? " UTC" : "");
        }
        Map<ZoneId, DoubleFunction<String>> writers = new ConcurrentHashMap<>();
        return row -> writers.computeIfAbsent(offsets.zoneAt(row), zone -> {
                    DateNames names = new DateNames(context, zone, null, null);
                    DoubleFunction<String> whole = names.whole(dates);
                    return millis -> whole.apply(millis) + names.format(" 'UTC'xxx", names.at(millis));
                })
                .apply(dates.values().get(row));
    }

    private static DoubleFunction<String> numberWriter(
            ContinuousColumn column, double[] values, ColumnSpec style, LayoutContext context) {
        return NumberText.writer(
                format(column, style), values, column.currency().isPresent(), context.locale());
    }

    private static ValueFormat format(ContinuousColumn column, ColumnSpec style) {
        ValueFormat own = style.format();
        if (own != null) {
            return own;
        }
        ValueFormat format = ValueNames.format(column);
        UnitLadder ladder = FormatAccess.ladder(format);
        if (ladder != null && !column.isDuration()) {
            // Numbers that suit their unit stay as they are, with their digits in line.
            double largest = Math.max(-column.values().min(), column.values().max());
            boolean suits = !(largest > 0) || ladder.size(ladder.rungOf(largest)) == 1;
            return !suits ? format : column.unit().isPresent() ? format.full() : ValueFormat.number();
        }
        return Quantity.of(column) == Quantity.NAME ? format.ungrouped() : format;
    }

    /** Returns a cell's text, or the digits of a chart's tooltip where the cell has rounded them away. */
    String tooltip(TableRow line) {
        String cell = text(line);
        if (line.kind() != TableRow.Kind.ROW || !(column instanceof ContinuousColumn numbers)) {
            return cell;
        }
        String full = format(numbers, style)
                .typeset()
                .format(CellText.shortened(numbers.get(line.row()), 0), context.locale());
        return significantDigits(full) > significantDigits(cell) - (cell.startsWith("<") ? 1 : 0) ? full : cell;
    }

    private static long significantDigits(String text) {
        return text.chars()
                .filter(Character::isDigit)
                .dropWhile(digit -> Character.digit(digit, 10) == 0)
                .count();
    }

    /** Returns a number for each row by which the rows sort as the column's values do; NaN for a missing one. */
    IntToDoubleFunction order() {
        Column shown = column;
        if (shown == null) {
            return row -> Double.NaN;
        }
        if (shown instanceof DateColumn dates) {
            return dates.values()::get;
        }
        ContinuousColumn numbers = numbers(shown);
        if (numbers != null) {
            return numbers::get;
        }
        CategoricalColumn names = Meaning.categories(shown);
        List<String> sorted =
                Meaning.isOrdered(shown) ? names.categories() : Alphabet.sorted(names.categories(), context.locale());
        Map<String, Integer> ranks = new HashMap<>();
        sorted.forEach(text -> ranks.putIfAbsent(text, ranks.size()));
        return row -> shown.isMissing(row) ? Double.NaN : ranks.getOrDefault(names.label(row), ranks.size());
    }

    Label heading() {
        return style.name() != null
                ? style.name()
                : Label.of(
                        column instanceof ContinuousColumn numbers
                                ? FormatAccess.title(name, format(numbers, style))
                                : name);
    }

    /** Returns the group whose merged cell covers a line in this column, if one does. */
    @Nullable
    TableRow merged(TableRow line) {
        return level < 0 ? null : line.mergedInto(level);
    }

    /** Returns the row of the dataset that a cell shows; -1 for a total or a heading. A merged cell has its group's first. */
    int row(TableRow line) {
        TableRow heading = merged(line);
        return heading != null ? heading.row() : line.kind() == TableRow.Kind.ROW ? line.row() : -1;
    }

    boolean isSummedIn(TableRow line) {
        return level < 0 && line.figures().containsKey(name);
    }

    boolean isMissing(TableRow line) {
        return line.kind() == TableRow.Kind.ROW && level < 0 && column != null && column.isMissing(line.row());
    }

    String text(TableRow line) {
        if (level >= 0) {
            TableRow heading = merged(line);
            return heading == null ? "" : heading.label();
        }
        if (line.kind() == TableRow.Kind.ROW) {
            return isMissing(line) ? MISSING : cells.apply(line.row());
        }
        Column figures = line.figures().get(name);
        return figures == null || figures.isMissing(line.row())
                ? ""
                : totals.computeIfAbsent(figures, this::totalWriter).apply(line.row());
    }

    /** Totals have the decimals of their column, unless that would round a mean of small numbers away. */
    private IntFunction<String> totalWriter(Column figures) {
        ContinuousColumn own = column == null ? null : numbers(column);
        if (!(figures instanceof ContinuousColumn results)) {
            return writer(figures, style, context);
        }
        if (own == null || !Unit.shown(own).equals(Unit.shown(results))) {
            return writer(results, ColumnSpec.PLAIN, context);
        }
        double[] values = own.values().toArray();
        // What is left of amounts that cancel is the arithmetic's, and must not read as a tiny total.
        double noise = NOISE
                * Arrays.stream(values).filter(Double::isFinite).map(Math::abs).sum();
        double[] sums = Arrays.stream(results.values().toArray())
                .map(sum -> Math.abs(sum) < noise && style.total() == null ? 0 : sum)
                .toArray();
        boolean finer = own.values().isWhole() && !results.values().isWhole();
        DoubleFunction<String> writer = numberWriter(own, finer ? sums : values, style, context);
        return row -> writer.apply(sums[row]);
    }

    /** Returns where the cells stand, from the left of the page. */
    Align align() {
        if (style.align() == null && kind == Kind.NUMBER) {
            return Align.END;
        }
        Align align = switch (Objects.requireNonNullElse(style.align(), TextAlign.START)) {
            case START, JUSTIFIED -> Align.START;
            case CENTER -> Align.CENTER;
            case END -> Align.END;
        };
        return context.isRightToLeft() ? align.reversed() : align;
    }
}
