package dev.pergola.plot.internal.tally;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.ChartAccess;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a chart type turns its rows into marks: the keys that tell marks apart, and what the type does with the values.
 * The rules on missing, negative and doubtful values follow from that, and are the same for every type.
 *
 * <pre>{@code
 * Tally tally = GroupBy.keys(Key.categories(encoding.key()), Key.series(encoding.group())).tally(this, encoding, context);
 * }</pre>
 */
public final class GroupBy extends Chainable<GroupBy> {
    private final List<Key> keys;
    private String sizes = "";
    private boolean whole;
    private StackMode stacking = StackMode.NONE;
    private boolean addedUp;
    private boolean apart;
    private boolean aggregates = true;
    private boolean gaps;
    private boolean passesOver;
    private List<String> totals = List.of();
    private List<String> seriesNames = List.of();
    private double otherBelow;
    private int mostApart;
    private @Nullable String alone;
    private boolean byColumn;

    private GroupBy(List<Key> keys) {
        this.keys = keys;
    }

    public static GroupBy keys(Key... keys) {
        return keys(List.of(keys));
    }

    public static GroupBy keys(List<Key> keys) {
        return new GroupBy(keys);
    }

    /**
     * Says that values are areas, widths or the like. A mark whose value is zero is left out, and a negative one refused.
     *
     * @param what one such size, for the error: "A slice of a pie"
     */
    public GroupBy sizes(String what) {
        return with(copy -> copy.sizes = what);
    }

    /** Does as {@link #sizes}, for marks that are drawn as parts of one whole. */
    public GroupBy parts(String what) {
        return sizes(what).with(copy -> copy.whole = true);
    }

    /** Does as {@link #sizes}, for a type in which a level that is the total of others has a place of its own. */
    public GroupBy sizesApart(String what) {
        return sizes(what).with(copy -> copy.apart = true);
    }

    /** Says that the type adds its marks up, as parts and stacks do anyway. */
    public GroupBy addedUp() {
        return with(copy -> copy.addedUp = true);
    }

    /** Says that the type has no {@code aggregate(...)}, which advice then must not name. */
    public GroupBy onlySums() {
        return with(copy -> copy.aggregates = false);
    }

    /** Says how the series share a place. */
    public GroupBy stacking(StackMode how) {
        return with(copy -> copy.stacking = how);
    }

    /** Keeps a mark whose rows all lack a value, for a type that draws it as a gap. Those rows are not reported. */
    public GroupBy gaps() {
        return with(copy -> copy.gaps = true);
    }

    /** Does as {@link #gaps}, for a type that is documented to pass over blanks in a sum: they get only advice. */
    public GroupBy gapsAndBlanks() {
        return gaps().with(copy -> copy.passesOver = true);
    }

    /** Joins the parts below a share of the whole as "Other", if the first key has more than so many. */
    public GroupBy otherBelow(double share, int mostThatStayApart) {
        return with(copy -> {
            copy.otherBelow = share;
            copy.mostApart = mostThatStayApart;
        });
    }

    /** Names a series that is the only one, which otherwise has the title of its measure. */
    public GroupBy alone(String name) {
        return with(copy -> copy.alone = name);
    }

    /** Names a series that is the only one for its column, even if it shows a mean. */
    public GroupBy seriesByColumn() {
        return with(copy -> copy.byColumn = true);
    }

    /** Gives the type series of its own making, as rises and falls are. It tells which each mark is in, and hides it. */
    public GroupBy series(List<String> names) {
        return with(copy -> copy.seriesNames = names);
    }

    /** Names the levels of the first key that are totals of the others. They need no value, and have no part in colours. */
    public GroupBy totals(List<String> names) {
        return with(copy -> copy.totals = names);
    }

    /** Sums up the rows of a chart, or of one of its facets. */
    public Tally tally(Chart<?> chart, Encoding encoding, LayoutContext context) {
        return tally(Source.of(chart, ChartAccess.rows(chart), encoding, context));
    }

    /** Sums up outside layout, for {@link Statistics}. */
    public Tally tally(Chart<?> chart, Encoding encoding) {
        return tally(chart, encoding, Statistics.CONTEXT);
    }

    /**
     * Returns a mark for each row and measure, which reads the columns in place. The mark of a row in the first measure
     * has the row's number. It keeps rows that lack a value or are hidden, and leaves it to the type to report the first.
     */
    public Tally rows(Chart<?> chart, Encoding encoding, LayoutContext context) {
        Source source = Source.of(chart, ChartAccess.rows(chart), encoding, context);
        Tally rows = rows(source);
        if (stacking != StackMode.NONE) {
            rows = rows.reporting(0, advice(rows, null));
        }
        return source.rows().isWhole()
                ? rows
                : rows.among(() -> source.shared(Tally.class, List.of(identity(), "rows"), () -> rows(source.whole())));
    }

    private List<Warning> advice(Tally tally, @Nullable SummedMarks marks) {
        List<Warning> advice = new ArrayList<>(Percentages.advice(tally, whole, stacking, aggregates));
        advice.addAll(TotalRows.advice(tally, marks, (!sizes.isEmpty() && !apart) || stacking != StackMode.NONE));
        advice.addAll(DoubtfulSums.advice(tally, addedUp || whole || stacking != StackMode.NONE, addedUp));
        return advice;
    }

    private Tally rows(Source source) {
        List<Levels> levels = levels(source);
        return of(source, levels, new RowMarks(source.data().rowCount(), levels, source.measures()));
    }

    /** Returns whether two groups have rows at one level of a key, in any facet, and so must stand side by side in all. */
    public static boolean groupsMeet(Chart<?> chart, Key place, String group, LayoutContext context) {
        return !group.isEmpty()
                && keys(place, Key.series(group))
                        .tally(chart, Encoding.NONE, context)
                        .seriesMeet();
    }

    private Tally tally(Source source) {
        List<Levels> levels = levels(source);
        SummedMarks marks = new SummedMarks(source.data().rowCount(), null, levels, source.measures(), passesOver);
        Tally all = of(source, levels, marks);
        Tally tally = drawable(all);
        SkippedRows skipped = SkippedRows.of(source, marks, mark -> gaps || all.isTotal(mark), passesOver);
        List<Warning> warnings = new ArrayList<>(skipped.warnings());
        warnings.addAll(advice(tally, marks));
        Tally done = joined(tally.reporting(skipped.count(), warnings));
        return source.rows().facets().isEmpty()
                ? done.shown()
                : done.shown().among(() -> source.shared(Tally.class, identity(), () -> allFacets(source.whole())));
    }

    private Tally allFacets(Source source) {
        List<Levels> levels = levels(source);

        Marks marks = new SummedMarks(source.data().rowCount(), source.panels(), levels, source.measures(), passesOver);
        return joined(drawable(of(source, levels, marks))).shown();
    }

    private Tally drawable(Tally tally) {
        if (!sizes.isEmpty()) {
            return tally.only(Sizes.aboveZero(tally, sizes));
        }
        return gaps || tally.values().finiteCount() == tally.size()
                ? tally
                : tally.only(
                        mark -> tally.isTotal(mark) || (tally.rowCount(mark) > 0 && !Double.isNaN(tally.value(mark))));
    }

    /** All the rows decide which levels are small, so that every facet has the parts and colours of the legend. */
    private Tally joined(Tally tally) {
        if (otherBelow == 0) {
            return tally;
        }
        Source source = tally.source();
        Tally all = source.rows().isWhole()
                ? tally
                : source.shared(
                        Tally.class,
                        List.of(identity(), "whole"),
                        () -> otherBelow(0, 0).tally(source.whole()).withHidden());
        return Others.joined(tally, all, otherBelow, mostApart);
    }

    private List<Levels> levels(Source source) {
        List<Levels> levels = new ArrayList<>();
        for (Key key : keys) {
            levels.add(key.levels(source));
        }
        return levels;
    }

    private Tally of(Source source, List<Levels> levels, Marks marks) {
        int seriesKey = keys.size() - 1;
        while (seriesKey >= 0 && !keys.get(seriesKey).isSeries()) {
            seriesKey--;
        }
        Measure first = source.measures().get(0);
        Series series = new Series(
                seriesKey,
                source.measures(),
                alone != null ? alone : byColumn ? first.name() : first.title(),
                seriesNames);
        return new Tally(source, levels, series, marks, !sizes.isEmpty(), totals);
    }

    private Object identity() {
        return List.of(keys.stream().map(Key::identity).toList(), sizes, gaps, otherBelow);
    }
}
