package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Rezoning;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.Branding;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Titles;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.plot.internal.PlotRows;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Insets;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.ThemeAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The base of every chart type: it holds the data, and draws the titles and the legend round the type's {@link Body}.
 * A type with two axes extends {@link XyChart} instead.
 *
 * <pre>{@code
 * protected Body body(LayoutContext context) {
 *     return Body.of(Label.of(data().rowCount() + " orders").anchor(Anchor.CENTER));
 * }
 * }</pre>
 *
 * @param <C> the concrete type, which chained calls return
 */
public abstract class Chart<C extends Chart<C>> extends Chainable<C> implements Figure {
    static {
        ChartAccess.installChart(new ChartAccess.ChartSecrets() {
            @Override
            public ChartRows rows(Chart<?> chart) {
                return new ChartRows(chart.original(), chart.data, chart.allData, chart.rowInAllData, chart.facets);
            }

            @Override
            public Fields.Entry cell(Chart<?> chart, Column column, int row, LayoutContext context) {
                return chart.datums.cell(column, row, context);
            }

            @Override
            public boolean needsContinuousAxes(XyChart<?> chart) {
                return chart.position().continuous();
            }

            @Override
            public boolean isOverlay(XyChart<?> chart) {
                return chart.position().index() > 0;
            }

            @Override
            public Datum datum(Chart<?> chart, int row, Supplier<int[]> rows, Supplier<Fields> fields) {
                return chart.datums.of(chart.origin(row), chart.data, rows, fields);
            }

            @Override
            public Datum datum(Chart<?> chart, Dataset table, int row, Supplier<Fields> fields) {
                return chart.datums
                        .extraColumns(List.of())
                        .of(new Datums.Origin(chart.original(), table, row), table, () -> new int[] {row}, fields);
            }

            @Override
            public void selectable(XyPlot plot, Consumer<Brush> rows, boolean alongY) {
                plot.rows = rows;
                plot.selectsAlongY = alongY;
            }

            @Override
            public Optional<PlotRows> rowsOn(List<PlotAxis> axes) {
                return LayerRows.on(axes);
            }

            @Override
            public ChartAccess.Guest guest(Chart<?> chart, LayoutContext context) {
                List<StyleUse> uses = new ArrayList<>();
                return new ChartAccess.Guest(
                        chart.zoned(context).notingStyles(uses).localised(context),
                        chart.themed(context),
                        drawing -> uses.forEach(use -> use.report(drawing)));
            }

            @Override
            public Chart<?> inFacetOf(Chart<?> chart, Chart<?> host) {
                Chart<?> faceted = chart.facetedAs(host);
                return faceted.facets.isEmpty() || host.hasAllRows()
                        ? faceted
                        : faceted.restrictedTo(IntStream.range(0, chart.data.rowCount())
                                .filter(row -> host.data.rowCount() > 0
                                        && faceted.facets.stream()
                                                .allMatch(name -> chart.data
                                                        .column(name)
                                                        .text(row)
                                                        .equals(host.data
                                                                .column(name)
                                                                .text(0))))
                                .toArray());
            }

            @Override
            public List<String> axisCalls(Chart<?> chart) {
                return chart.original() instanceof XyChart<?> xy ? xy.axisCalls() : List.of();
            }
        });
    }

    private Dataset allData;
    private Dataset data;

    private IntUnaryOperator rowInAllData = IntUnaryOperator.identity();
    private Label title = Label.of("");
    private Label subtitle = Label.of("");
    private Label caption = Label.of("");
    private Branding branding = Branding.NONE;
    private String description = "";
    private String facetColumn = "";
    private List<String> facets = List.of();
    private @Nullable Palette palette;
    private SeriesStyles styles = SeriesStyles.NONE;
    private @Nullable StyleUse styleUse;
    private @Nullable Chart<?> original;
    private Datums datums = Datums.PLAIN;
    private Function<Legend, Legend> legendEdit = Function.identity();

    /** Starts a chart of a dataset. */
    protected Chart(Dataset data) {
        this.allData = Objects.requireNonNull(data, "data");
        this.data = data;
    }

    /** Sets the title. */
    public final C title(String title) {
        return title(Label.of(title));
    }

    /** Sets a styled title. */
    public final C title(Label title) {
        return edit(copy -> copy.title = Objects.requireNonNull(title, "title"));
    }

    /** Sets the line beneath the title. */
    public final C subtitle(String subtitle) {
        return subtitle(Label.of(subtitle));
    }

    /** Sets a styled line beneath the title. */
    public final C subtitle(Label subtitle) {
        return edit(copy -> copy.subtitle = Objects.requireNonNull(subtitle, "subtitle"));
    }

    /** Sets the note at the foot, such as a source. */
    public final C caption(String caption) {
        return caption(Label.of(caption));
    }

    /** Sets a styled note at the foot. */
    public final C caption(Label caption) {
        return edit(copy -> copy.caption = Objects.requireNonNull(caption, "caption"));
    }

    /** Puts a picture beside the title, at the far end; or beside the caption, if it has a bottom anchor. */
    public final C logo(Picture logo) {
        return edit(copy -> copy.branding = branding.logo(logo));
    }

    /** Lays a picture faintly over the middle of the chart. */
    public final C watermark(Picture watermark) {
        return edit(copy -> copy.branding = branding.watermark(watermark));
    }

    /** Sets what screen readers say of the chart, in place of the sentence it writes itself. */
    public final C description(String description) {
        return edit(copy -> copy.description = Objects.requireNonNull(description, "description"));
    }

    /** Sets the colours of this chart's series, in place of the theme's. */
    public final C palette(Palette palette) {
        return edit(copy -> copy.palette = Objects.requireNonNull(palette, "palette"));
    }

    /**
     * Gives each mark an address, which a click follows in SVG, HTML, PDF and Office files, and Swing passes to its listeners. The function
     * is called when the chart is written. Blank text gives no link; any other must be relative, or start with
     * {@code http:}, {@code https:} or {@code mailto:}.
     *
     * <pre>{@code
     * chart.link(datum -> "orders/" + datum.row());
     * }</pre>
     */
    public C link(Function<Datum, String> address) {
        return edit(copy -> copy.datums = datums.link(Objects.requireNonNull(address, "address")));
    }

    /**
     * Adds columns to each mark's tooltip and fields. Where a mark's rows differ, it gives the range of their numbers
     * or dates, or the first few of their names.
     */
    public C tooltipColumns(String column, String... more) {
        List<String> names = Stream.concat(Stream.of(column), Arrays.stream(more))
                .map(this::anyColumn)
                .toList();
        return edit(copy -> copy.datums = datums.extraColumns(names));
    }

    /** Edits, moves or hides the legend, as in {@code legend(l -> l.side(Side.RIGHT))}. The edit runs at layout. */
    public final C legend(UnaryOperator<Legend> edit) {
        Objects.requireNonNull(edit, "edit");
        return edit(copy -> copy.legendEdit = legendEdit.andThen(edit));
    }

    /**
     * Returns the legend, with the edits made so far, as a figure for a cell of a canvas. Take it before hiding the
     * chart's own.
     */
    public final Figure legend() {
        return new SharedLegend(List.of(this));
    }

    /** Returns one legend for this chart and others, with each entry once, as a figure for a cell of a canvas. */
    public final Figure legendWith(Chart<?>... others) {
        return new SharedLegend(
                Stream.<Chart<?>>concat(Stream.of(this), Arrays.stream(others)).toList());
    }

    /** Splits the chart into a small one for each value of a column, with shared scales, titles and legend. */
    public final Facets facet(String column) {
        String name = anyColumn(column);
        return new Facets(
                edit(copy -> {
                    copy.facetColumn = name;
                    copy.facets = List.of(name);
                }),
                name);
    }

    @Override
    public final void draw(Drawing drawing, Rect bounds) {
        surround(bodyIn(drawing.context()), drawing.context()).draw(drawing, bounds);
    }

    @Override
    public final Optional<Insets> margins(LayoutContext context, Size size) {
        return surround(bodyIn(context), context).margins(context, size);
    }

    @Override
    public double preferredHeight(LayoutContext context, double width) {
        return surround(bodyIn(context), context).preferredHeight(context, width);
    }

    /** Works out what to draw. It is called at each layout, and changes nothing. */
    protected abstract Body body(LayoutContext context);

    /** Returns the rows to draw. In a facet they are part of {@link #allData()}. */
    protected final Dataset data() {
        return data;
    }

    /** Returns the dataset that the chart was made with, for whatever must be the same in every facet. */
    protected final Dataset allData() {
        return allData;
    }

    /** Returns the column that splits the chart into facets, for scales of sums or means; empty if there is none. */
    protected final String facetColumn() {
        return facetColumn;
    }

    /** Returns the name of a column as the dataset spells it, or fails with a list of the columns there are. */
    protected final String anyColumn(String name) {
        return data.column(name).name();
    }

    /** Does as {@link #anyColumn}, for a column that must be continuous. */
    protected final String numberColumn(String name) {
        return data.continuous(name).name();
    }

    /** Does as {@link #numberColumn}, for one or more columns. */
    protected final List<String> numberColumns(String first, String... more) {
        return Stream.concat(Stream.of(first), Arrays.stream(more))
                .map(this::numberColumn)
                .toList();
    }

    /** Does as {@link #anyColumn}, for a column that must hold dates. */
    protected final String dateColumn(String name) {
        return data.dates(name).name();
    }

    /** Returns a column name that must have been set, or fails with the name of the call that sets it. */
    protected final String required(String column, String call) {
        if (column.isEmpty()) {
            throw new IllegalStateException(getClass().getSimpleName() + " needs a column: call " + call + "(...)");
        }
        return column;
    }

    /**
     * Splits the rows by a column of any kind, in the order of its categories; for a {@link SeriesChart}, text such as the
     * names of months takes its natural order. Rows with no value there form a last group. An empty name gives one
     * group of all rows.
     */
    protected final List<Group> groups(String column, LayoutContext context) {
        return split(column, followsMeaning(), context.word("missing"), whole -> CellText.labels(whole, context));
    }

    /** Splits the rows outside layout, for statistics. The group of rows with no value has an empty name. */
    protected final List<Group> groups(String column) {
        return split(column, followsMeaning(), "", whole -> UnaryOperator.identity());
    }

    final List<Group> facetGroups(String column, LayoutContext context) {
        return split(column, true, context.word("missing"), whole -> CellText.labels(whole, context));
    }

    /** Types written for 0.1.0 may pair a group's index with the column's own categories. */
    private boolean followsMeaning() {
        return this instanceof SeriesChart;
    }

    private List<Group> split(
            String column, boolean byMeaning, String missingName, Function<Column, UnaryOperator<String>> labels) {
        if (column.isEmpty()) {
            return List.of(Group.whole(data.rowCount()));
        }
        Column whole = byMeaning ? Meaning.labelled(allData.column(column)) : allData.column(column);
        CategoricalColumn categories = byMeaning ? Meaning.categories(whole) : whole.toCategories();

        return Group.split(
                categories,
                data.rowCount(),
                rowInAllData,
                Meaning.hasMissing(whole) ? missingName : null,
                labels.apply(whole));
    }

    /** Returns the datum of a mark that stands for a row of {@link #data()}, or for several that start with it. */
    protected final Datum datum(int row, String text) {
        Objects.requireNonNull(text, "text");
        return datums.of(
                origin(row), data, () -> new int[] {row}, () -> Fields.listed().worded(text));
    }

    /** Returns a datum with a field and a line for each of a row's columns. Empty and repeated names are passed over. */
    protected final Datum datum(int row, List<String> columns, LayoutContext context) {
        List<String> kept = List.copyOf(columns);
        return datums.of(origin(row), data, () -> new int[] {row}, () -> datums.cells(data, kept, row, context));
    }

    private Datums.Origin origin(int row) {
        return new Datums.Origin(original(), original().allData, rowInAllData.applyAsInt(row));
    }

    final C worded(AxisWording axes) {
        return edit(copy -> copy.datums = datums.wording(axes));
    }

    final SeriesStyles seriesStyles() {
        return styles;
    }

    final @Nullable StyleUse styleUse() {
        return styleUse;
    }

    /** Returns a copy for one layout, which notes the styles that its marks use in a new member of {@code uses}. */
    Chart<C> notingStyles(List<StyleUse> uses) {
        if (styles.isEmpty() || data.rowCount() == 0) {
            return this;
        }
        StyleUse use = new StyleUse(styles);
        uses.add(use);
        return edit(copy -> {
            copy.original = original();
            copy.styleUse = use;
        });
    }

    /** Returns this chart with its instants in the context's zone, so that no type has to ask for that. */
    final Chart<C> zoned(LayoutContext context) {
        return context.zone().isEmpty()
                ? this
                : editData(rows -> Rezoning.shown(rows, context.zone().get(), name -> true));
    }

    /** Returns a copy for one layout with other columns for the same rows, in its overlays too. */
    @SuppressWarnings("ReferenceEquality") // Equal datasets are slow to compare.
    Chart<C> editData(UnaryOperator<Dataset> change) {
        return edit(copy -> {
            copy.original = original();
            copy.allData = change.apply(allData);
            copy.data = data == allData ? copy.allData : change.apply(data);
        });
    }

    final C editStyles(UnaryOperator<SeriesStyles> change) {
        return edit(copy -> copy.styles = change.apply(styles));
    }

    final boolean hasAllRows() {
        return data.rowCount() == allData.rowCount();
    }

    /** Returns the chart as the user made it, of which layout may have made this copy. */
    final Chart<?> original() {
        return original == null ? this : original;
    }

    /** Returns this overlay with those facets of the chart beneath it that split its rows too. */
    final C facetedAs(Chart<?> base) {
        return edit(copy -> {
            copy.original = original();
            copy.facets = base.facets.stream().filter(allData::hasColumn).toList();
        });
    }

    /** Returns a copy whose marks still tell the chart that the user made. */
    final C forLayout() {
        return edit(copy -> copy.original = original());
    }

    final boolean isFaceted() {
        return !facets.isEmpty();
    }

    final Body bodyIn(LayoutContext context) {
        return context.once(this, Body.class, () -> {
            List<StyleUse> uses = new ArrayList<>();
            return zoned(context).notingStyles(uses).laidOut(themed(context)).styleUses(uses);
        });
    }

    final Body laidOut(LayoutContext context) {
        return datums.hasExtraColumns() ? localised(context).body(context) : body(context);
    }

    /** Returns a copy for layout to change, whose marks still tell the chart that the user made. */
    final C localised(LayoutContext context) {
        return edit(copy -> {
            copy.original = original();
            copy.datums = datums.context(context);
        });
    }

    final LayoutContext themed(LayoutContext context) {
        if (palette == null) {
            return context;
        }
        Theme theme = context.theme();
        return context.theme((theme.hasSeriesDefaults() ? ThemeAccess.withoutColors(theme) : theme).palette(palette));
    }

    final Legend editedLegend(Body body) {
        return legendEdit.apply(body.legend());
    }

    /** Puts this chart's titles and legend round a body. */
    final Figure surround(Body body, LayoutContext context) {
        Function<String, Color> colors = body::color;
        return new Surround(
                Titles.of(
                                LabelAccess.seriesColors(title, colors),
                                LabelAccess.seriesColors(subtitle, colors),
                                LabelAccess.seriesColors(caption, colors))
                        .branding(branding),
                branding.watermark() != null,
                body.legend(legendEdit.apply(body.ownLegend(context.theme())))
                        .description(description.isEmpty() ? body.description() : description));
    }

    final C restrictedTo(Group group) {
        return restrictedTo(group.rows());
    }

    private C restrictedTo(int[] rows) {
        return edit(copy -> {
            copy.original = original();
            copy.data = data.rows(rows);
            copy.rowInAllData = row -> rowInAllData.applyAsInt(rows[row]);
        });
    }

    /** Returns this chart with a further column, which tells apart the panels of a grid of facets. */
    final C facetedBy(Column panels, String rowColumn) {
        return edit(copy -> {
            copy.original = original();
            copy.allData = allData.withColumn(panels);
            copy.data = copy.allData;
            copy.facetColumn = panels.name();
            copy.facets = Lists.plus(facets, rowColumn);
        });
    }

    /** Returns this chart with columns that every facet reads as the same kind, whichever rows it gets. */
    final C settled() {
        Dataset settled = data;
        for (Column column : data.columns()) {
            settled = settled.withColumn(Meaning.settled(column));
        }
        Dataset rows = settled;
        return edit(copy -> {
            copy.original = original();
            copy.data = rows;
        });
    }

    private C edit(Consumer<Chart<C>> change) {
        return with(change);
    }
}
