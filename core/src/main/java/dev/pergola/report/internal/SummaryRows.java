package dev.pergola.report.internal;

import dev.pergola.Warning;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.AggregateAccess;
import dev.pergola.data.internal.Quantity;
import dev.pergola.data.internal.Statistic;
import dev.pergola.data.internal.TotalWords;
import dev.pergola.data.internal.Unit;
import dev.pergola.layout.LayoutContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Decides which columns are summed, and works out the subtotal, total and summary rows. */
final class SummaryRows {

    private final TableSpec spec;
    private final LayoutContext context;
    /** The rows with their infinite values missing, since those are left out as in a chart. */
    private final Dataset finite;

    private final List<String> summed = new ArrayList<>();
    private final List<Warning> advice = new ArrayList<>();

    /** A row of figures for each of some groups. */
    record Figures(String label, boolean areSums, Map<String, Column> columns) {}

    SummaryRows(TableSpec spec, LayoutContext context) {
        this.spec = spec;
        this.context = context;
        if (spec.sums().totals() || spec.sums().subtotals()) {
            spec.columns().stream().filter(spec.data()::hasColumn).forEach(this::choose);
        }
        Set<String> used = new LinkedHashSet<>(summed);
        for (TableSpec.Summary summary : spec.sums().summaries()) {
            for (Aggregate figure : summary.figures()) {
                Statistic statistic = AggregateAccess.statistic(figure);
                if (statistic.kind() != Statistic.Kind.COUNT && statistic.kind() != Statistic.Kind.DISTINCT) {
                    used.add(statistic.column());
                }
                if (statistic.kind() == Statistic.Kind.SUM) {
                    adviseOfDoubtfulSum(statistic.column());
                }
            }
        }
        used.forEach(this::adviseOfValuesLeftOut);
        finite = withoutInfinite(spec.data());
    }

    private static Dataset withoutInfinite(Dataset data) {
        Dataset finite = data;
        for (Column column : data.columns()) {
            if (column instanceof ContinuousColumn numbers && numbers.values().finiteCount() < numbers.size()) {
                Values values = Values.generate(
                        numbers.size(), row -> Double.isFinite(numbers.get(row)) ? numbers.get(row) : Double.NaN);
                finite = finite.withColumn(Unit.of(numbers).on(ContinuousColumn.of(numbers.name(), values)));
            }
        }
        return finite;
    }

    private void adviseOfValuesLeftOut(String name) {
        ContinuousColumn numbers = FormattedColumn.numbers(spec.data().column(name));
        int count = numbers == null ? 0 : numbers.size() - numbers.values().finiteCount();
        if (count > 0) {
            advise(
                    "advice-total-partial",
                    "Totals and summaries leave out the " + (count == 1 ? "row" : count + " rows")
                            + " whose value is missing or infinite",
                    name);
        }
    }

    private void adviseOfDoubtfulSum(String name) {
        ColumnSpec style = spec.styles().apply(name);
        ContinuousColumn numbers = spec.data().continuous(name);
        Quantity quantity = Quantity.of(numbers, sample(style));
        if ((quantity == Quantity.LEVEL || quantity == Quantity.NAME) && !areShares(numbers, style)) {
            advise(
                    "advice-total-doubtful",
                    "The column is summed, but seems to hold percentages, rates, years or codes",
                    name);
        }
    }

    List<Warning> advice() {
        return advice;
    }

    private void choose(String name) {
        ColumnSpec style = spec.styles().apply(name);
        List<String> named = spec.sums().columns();
        Column column = spec.data().column(name);
        if (style.total() != null) {
            summed.add(name);
        } else if (named.contains(name)) {
            summed.add(name);
            adviseOfDoubtfulSum(name);
        } else if (FormattedColumn.numbers(column) == null) {
            adviseOfTotalAmongRows(column);
        } else if (named.isEmpty()) {
            Quantity quantity = Quantity.of(spec.data().continuous(name), sample(style));
            if (quantity == Quantity.AMOUNT) {
                summed.add(name);
            } else if (quantity == Quantity.UNKNOWN) {
                summed.add(name);
                advise(
                        "advice-total-guessed",
                        "The column is summed, though nothing shows that it holds amounts; name the columns in totals(...)",
                        name);
            } else if (quantity == Quantity.LEVEL) {
                advise(
                        "advice-total-omitted",
                        "The column seems to hold percentages, prices or the like, and has no total;"
                                + " name the columns in totals(...), or give it column(name, c -> c.total(...))",
                        name);
            }
        }
    }

    private static boolean areShares(ContinuousColumn column, ColumnSpec style) {
        double sum = Arrays.stream(column.values().toArray())
                .filter(Double::isFinite)
                .sum();
        return (column.isPercent() || sample(style).contains("%"))
                && (Math.abs(sum - 100) < 1 || Math.abs(sum - 1) < 0.01);
    }

    private static String sample(ColumnSpec style) {
        return style.format() == null ? "" : style.format().format(1, Locale.US);
    }

    private void adviseOfTotalAmongRows(Column column) {
        if (!(column instanceof DateColumn)) {
            IntStream.range(0, column.size())
                    .filter(row -> TotalWords.isLabel(column.text(row)))
                    .findFirst()
                    .ifPresent(row -> advise(
                            "advice-total-doubtful",
                            "Row " + (row + 1) + " is named \"" + column.text(row)
                                    + "\" and is summed with the others; filter it out if it is their total",
                            column.name()));
        }
    }

    private void advise(String code, String message, String column) {
        advice.add(new Warning(code, message, "column \"" + column + "\""));
    }

    /**
     * Returns the sums, if they are wanted, and then the summaries.
     *
     * @param groups the group of each row, counted from 0 with none left out
     */
    List<Figures> of(int[] groups, boolean withSums) {
        List<Figures> all = new ArrayList<>();
        if (withSums && !summed.isEmpty()) {
            all.add(new Figures(context.word("table.total"), true, sums(groups)));
        }
        for (TableSpec.Summary summary : spec.sums().summaries()) {
            Map<String, Column> columns = new HashMap<>();
            aggregate(groups, summary.figures()).columns().forEach(column -> columns.put(column.name(), column));
            all.add(new Figures(summary.label(), false, columns));
        }
        return all;
    }

    private Map<String, Column> sums(int[] groups) {
        Dataset sums = aggregate(
                groups,
                spec.data().columns().stream()
                        .filter(column -> summed.contains(column.name()) || FormattedColumn.numbers(column) != null)
                        .map(column -> Aggregate.sum(column.name()))
                        .toList());
        Map<String, Column> columns = new HashMap<>();
        for (String name : summed) {
            ToDoubleFunction<DataRow> own = spec.styles().apply(name).total();
            columns.put(
                    name,
                    own == null
                            ? sums.column(name)
                            : Unit.of(sums.continuous(name))
                                    .on(sums.derive(name, own).continuous(name)));
        }
        return columns;
    }

    private Dataset aggregate(int[] groups, List<Aggregate> figures) {
        String key = "group";
        while (spec.data().hasColumn(key)) {
            key += "'";
        }
        return finite.withColumn(ContinuousColumn.of(key, Values.generate(groups.length, row -> groups[row])))
                .groupBy(key)
                .aggregate(figures.toArray(Aggregate[]::new))
                .sortBy(key);
    }
}
