package dev.pergola.report;

import dev.pergola.Chainable;
import dev.pergola.charts.Sparkline;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Column;
import dev.pergola.data.DataRow;
import dev.pergola.data.Dataset;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.report.internal.BoxedTable;
import dev.pergola.report.internal.GridRows;
import dev.pergola.report.internal.TableContent;
import dev.pergola.report.internal.TableSpec;
import dev.pergola.report.internal.TableSpec.Coloring;
import dev.pergola.report.internal.TableSpec.Footnote;
import dev.pergola.report.internal.TableSpec.Styled;
import dev.pergola.report.internal.TableSpec.Summary;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Links;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dataset set as a table, with its numbers lined up and in their columns' units.
 *
 * <pre>{@code
 * DataTable table = DataTable.of(data).title("Sales").rowGroups("Region").subtotals().totals().bars("Revenue");
 * }</pre>
 *
 * <p>A missing value is a dash. It is left out of totals, with advice, as is an infinite one. Rows and columns that do not fit are left out with a warning;
 * in a {@link Report} they continue on further pages.
 */
public final class DataTable extends Chainable<DataTable> implements Figure {
    /** Each merged level looks through those above it, for every row. */
    private static final int MOST_MERGED_GROUPS = 20;

    private static final int MOST_ROW_GROUPS = 100;

    static {
        ReportAccess.installDataTable(new ReportAccess.DataTableSecrets() {
            @Override
            public Grid grid(DataTable table, double width, LayoutContext context) {
                return GridRows.of(table.spec(), width, context);
            }
        });
    }

    /** No page is higher, so rows beyond this need not be measured. */
    private static final double TALLEST = 1_000_000;

    private final Dataset data;
    private Label title = Label.of("");
    private Label subtitle = Label.of("");
    private Label caption = Label.of("");
    private List<String> chosen = List.of();
    private Map<String, ColumnStyle> styles = Map.of();
    private Map<String, String> columnGroups = Map.of();
    private Map<String, Function<DataRow, ? extends Figure>> figures = Map.of();
    private List<String> inSparklines = List.of();
    private List<String> rowGroups = List.of();
    private boolean totals;
    private boolean subtotals;
    private List<String> summed = List.of();
    private List<Summary> summaries = List.of();
    private Set<String> bars = Set.of();
    private List<Coloring> colorings = List.of();
    private ColorScale colorScale = ColorScale.create();
    private List<Styled> styled = List.of();
    private boolean merged;
    private boolean striped;
    private @Nullable TableRules rules;
    private Map<String, List<String>> links = Map.of();
    private List<Footnote> footnotes = List.of();

    private DataTable(Dataset data) {
        this.data = Objects.requireNonNull(data, "data");
    }

    /** Returns a table of all the rows and columns of a dataset, in their order. */
    public static DataTable of(Dataset data) {
        return new DataTable(data);
    }

    /** Sets the title. */
    public DataTable title(String title) {
        return title(Label.of(title));
    }

    /** Sets a styled title. */
    public DataTable title(Label title) {
        return with(copy -> copy.title = Objects.requireNonNull(title, "title"));
    }

    /** Sets the line beneath the title. */
    public DataTable subtitle(String subtitle) {
        return subtitle(Label.of(subtitle));
    }

    /** Sets a styled line beneath the title. */
    public DataTable subtitle(Label subtitle) {
        return with(copy -> copy.subtitle = Objects.requireNonNull(subtitle, "subtitle"));
    }

    /** Sets the note at the foot, such as a source. */
    public DataTable caption(String caption) {
        return caption(Label.of(caption));
    }

    /** Sets a styled note at the foot. */
    public DataTable caption(Label caption) {
        return with(copy -> copy.caption = Objects.requireNonNull(caption, "caption"));
    }

    /** Shows only these columns, in this order. The others can still be grouped by, tested and summed. */
    public DataTable columns(String first, String... more) {
        return with(copy -> copy.chosen = names(this::anyColumn, first, more));
    }

    /** Edits how a column is written. */
    public DataTable column(String column, UnaryOperator<ColumnStyle> edit) {
        String name = anyColumn(column);
        ColumnStyle style = Checks.edited(columnStyle(name), edit);
        // These fail at the call if the column is of another kind.
        if (style.spec().format() != null || style.spec().total() != null) {
            numberColumn(name);
        }
        if (style.spec().dates() != null) {
            data.dates(name);
        }
        return with(copy -> copy.styles = plus(styles, name, style));
    }

    /** Writes a name over some columns, which are gathered where the first of them is shown. */
    public DataTable columnGroup(String name, String first, String... more) {
        Map<String, String> groups = new HashMap<>(columnGroups);
        for (String column : names(this::anyColumn, first, more)) {
            String earlier = groups.put(column, Objects.requireNonNull(name, "name"));
            if (earlier != null && !earlier.equals(name)) {
                throw new IllegalArgumentException(
                        "The column \"" + column + "\" is in the group \"" + earlier + "\" already");
            }
        }
        return with(copy -> copy.columnGroups = Map.copyOf(groups));
    }

    /** Gathers the rows under a heading for each value of a column. Further columns give groups within groups, up to 100 deep. */
    public DataTable rowGroups(String first, String... more) {
        if (more.length >= MOST_ROW_GROUPS) {
            throw new IllegalArgumentException(
                    "Row groups nest at most " + MOST_ROW_GROUPS + " deep, not " + (more.length + 1));
        }
        return with(copy -> copy.rowGroups = names(name -> data.column(name).name(), first, more));
    }

    /** Names each {@linkplain #rowGroups group} in a cell that spans its rows, in place of a heading above them; up to 20 deep. */
    public DataTable mergeGroups() {
        return with(copy -> copy.merged = true);
    }

    /** Tints every second row of each group. */
    public DataTable striped() {
        return with(copy -> copy.striped = true);
    }

    /** Chooses the lines across the table. By default every row has one, unless the rows are striped. */
    public DataTable rules(TableRules rules) {
        return with(copy -> copy.rules = Objects.requireNonNull(rules, "rules"));
    }

    /**
     * Ends the table with the sums of some columns. With none named, it sums those whose sum has a meaning, and gives
     * advice about those it is unsure of, and those it passes over: percentages, prices, averages and the like.
     */
    public DataTable totals(String... columns) {
        return summing(columns).with(copy -> copy.totals = true);
    }

    /** Ends each {@linkplain #rowGroups group} with its sums and summaries, for the same columns as {@link #totals}. */
    public DataTable subtotals(String... columns) {
        return summing(columns).with(copy -> copy.subtotals = true);
    }

    /** Adds a row at the end, as in {@code summary("Mean", Aggregate.mean("Price"))}. A figure goes under its column. */
    public DataTable summary(String label, Aggregate first, Aggregate... more) {
        List<Aggregate> all =
                Stream.concat(Stream.of(first), Arrays.stream(more)).toList();
        data.head(1)
                .groupBy()
                .aggregate(all.toArray(Aggregate[]::new))
                .columns()
                .forEach(c -> data.column(c.name()));
        Summary summary = new Summary(Objects.requireNonNull(label, "label"), all);
        return with(copy -> copy.summaries = Lists.plus(summaries, summary));
    }

    /** Tints some columns of the rows that pass a test, or else the whole rows, and writes them in bold. */
    public DataTable highlight(Predicate<DataRow> rows, String... columns) {
        return highlighted(rows, null, columns);
    }

    /** Does as {@link #highlight(Predicate, String...)} with a fill of your own. A later one covers an earlier. */
    public DataTable highlight(Predicate<DataRow> rows, Color fill, String... columns) {
        return highlighted(rows, Objects.requireNonNull(fill, "fill"), columns);
    }

    /** Styles some columns of the rows that pass a test, or else the whole rows. A later style adds to an earlier. */
    public DataTable style(Predicate<DataRow> rows, UnaryOperator<CellStyle> edit, String... columns) {
        Styled cells = Checks.edited(CellStyle.PLAIN, edit)
                .on(passing(rows), Arrays.stream(columns).map(this::anyColumn).toList());
        return with(copy -> copy.styled = Lists.plus(styled, cells));
    }

    /**
     * Makes the cells of a column links. A row whose address is blank has none.
     *
     * @throws IllegalArgumentException unless each address is relative, or starts with http:, https: or mailto:
     */
    public DataTable link(String column, Function<DataRow, String> address) {
        String name = data.column(column).name();
        List<String> addresses = TableContent.rows(data).stream()
                .map(row -> Links.checked(address.apply(row), "\"" + name + "\" in row " + (row.index() + 1))
                        .orElse(""))
                .toList();
        return with(copy -> copy.links = plus(links, name, addresses));
    }

    /** Fills the cells of some columns by their values, on one scale. Each call starts another scale. */
    public DataTable color(String first, String... more) {
        return color(UnaryOperator.identity(), first, more);
    }

    /** Does as {@link #color(String, String...)}, and edits the scale of these columns alone. */
    public DataTable color(UnaryOperator<ColorScale> edit, String first, String... more) {
        Coloring coloring = new Coloring(names(this::numberColumn, first, more), Objects.requireNonNull(edit, "edit"));
        return with(copy -> copy.colorings = Lists.plus(colorings, coloring));
    }

    /** Edits how values become colours, in all the columns that have a {@link #color}. */
    public DataTable colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale, edit));
    }

    /** Draws a bar from zero beside each number of some columns. Each column has its own scale. */
    public DataTable bars(String first, String... more) {
        Set<String> all = new HashSet<>(bars);
        all.addAll(names(this::numberColumn, first, more));
        return with(copy -> copy.bars = Set.copyOf(all));
    }

    /**
     * Adds a column with a line through each row's values in some columns, which it replaces unless they are named in
     * {@link #columns}. Each line has its own scale.
     */
    public DataTable sparklines(String name, String first, String... more) {
        List<String> columns = names(this::numberColumn, first, more);
        return figures(
                        name,
                        row -> Sparkline.of(
                                columns.stream().mapToDouble(row::number).toArray()))
                .with(copy -> copy.inSparklines =
                        Stream.concat(inSparklines.stream(), columns.stream()).toList());
    }

    /** Adds a column with a small figure for each row, such as a {@link Sparkline} of other data or a picture. */
    public DataTable figures(String name, Function<DataRow, ? extends Figure> figure) {
        if (data.hasColumn(name)) {
            throw new IllegalArgumentException("There is a column named \"" + name + "\" already");
        }
        return with(copy -> copy.figures = plus(figures, name, Objects.requireNonNull(figure, "figure")));
    }

    /** Marks a column's name with a letter, and explains it under the table. */
    public DataTable footnote(String text, String column) {
        return noted(text, column, null);
    }

    /** Marks a column's cells in the rows that pass a test. Notes with the same text share a letter. */
    public DataTable footnote(String text, String column, Predicate<DataRow> rows) {
        return noted(text, column, passing(rows));
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        boxed(drawing.context()).draw(drawing, bounds);
    }

    /** Returns the whole width, and the height that the rows need in it. */
    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return new Size(available.width(), boxed(context).height(context, available));
    }

    /** Returns the height that the rows need. Unlike a chart, a table that fills all the room offered still wants more. */
    @Override
    public double preferredHeight(LayoutContext context, double width) {
        return boxed(context).height(context, new Size(width, TALLEST));
    }

    private BoxedTable boxed(LayoutContext context) {
        return context.once(this, BoxedTable.class, () -> new BoxedTable(new TableContent(spec(), context)));
    }

    TableSpec spec() {
        if ((subtotals || merged) && rowGroups.isEmpty()) {
            throw new IllegalStateException(
                    (subtotals ? "Subtotals" : "Merged cells") + " need groups: call rowGroups(...)");
        }
        if (merged && rowGroups.size() > MOST_MERGED_GROUPS) {
            throw new IllegalStateException(
                    "Merged groups nest at most " + MOST_MERGED_GROUPS + " deep, not " + rowGroups.size());
        }
        List<String> shown = shown();
        Stream.concat(
                        links.keySet().stream(),
                        styled.stream().filter(cells -> !cells.tinted()).flatMap(cells -> cells.columns().stream()))
                .filter(name -> !shown.contains(name) && !(merged && rowGroups.contains(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new IllegalStateException("The column \"" + name
                            + "\" has links or a style but is not shown; name it in columns(...)");
                });
        return new TableSpec(
                data,
                new TableSpec.Words(title, subtitle, caption, footnotes),
                shown,
                name -> columnStyle(name).spec(),
                columnGroups,
                figures,
                rowGroups,
                new TableSpec.Sums(totals, subtotals, summed, summaries),
                new TableSpec.Accents(bars, colorings, colorScale, styled),
                new TableSpec.Look(
                        merged,
                        striped,
                        Objects.requireNonNullElse(rules, striped ? TableRules.GROUPS : TableRules.ROWS),
                        links));
    }

    private List<String> shown() {
        Stream<String> own = chosen.isEmpty()
                ? data.columns().stream()
                        .map(Column::name)
                        .filter(name -> !rowGroups.contains(name) && !inSparklines.contains(name))
                : chosen.stream().filter(name -> !(merged && rowGroups.contains(name)));
        List<String> all =
                Stream.concat(own, figures.keySet().stream()).distinct().toList();
        return all.stream()
                .flatMap(name -> columnGroups.containsKey(name)
                        ? all.stream().filter(other -> Objects.equals(columnGroups.get(name), columnGroups.get(other)))
                        : Stream.of(name))
                .distinct()
                .toList();
    }

    private ColumnStyle columnStyle(String name) {
        return styles.getOrDefault(name, ColumnStyle.PLAIN);
    }

    private DataTable summing(String... columns) {
        return with(copy -> copy.summed = Stream.concat(
                        summed.stream(), Arrays.stream(columns).map(this::numberColumn))
                .toList());
    }

    private DataTable highlighted(Predicate<DataRow> rows, @Nullable Color fill, String... columns) {
        Styled cells = new Styled(
                passing(rows), Arrays.stream(columns).map(this::anyColumn).toList(), Font::bold, null, fill, true);
        return with(copy -> copy.styled = Lists.plus(styled, cells));
    }

    private DataTable noted(String text, String column, @Nullable BitSet rows) {
        Footnote note = new Footnote(Objects.requireNonNull(text, "text"), anyColumn(column), rows);
        return with(copy -> copy.footnotes = Lists.plus(footnotes, note));
    }

    private BitSet passing(Predicate<DataRow> test) {
        BitSet rows = new BitSet();
        for (DataRow row : TableContent.rows(data)) {
            rows.set(row.index(), test.test(row));
        }
        return rows;
    }

    private String anyColumn(String name) {
        return figures.containsKey(name) ? name : data.column(name).name();
    }

    private String numberColumn(String name) {
        return data.continuous(name).name();
    }

    private static List<String> names(UnaryOperator<String> check, String first, String... more) {
        return Stream.concat(Stream.of(first), Arrays.stream(more))
                .map(check)
                .distinct()
                .toList();
    }

    private static <T> Map<String, T> plus(Map<String, T> map, String key, T value) {
        Map<String, T> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }
}
