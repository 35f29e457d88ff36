package dev.pergola.plot.internal.tally;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.Search;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.Brush;
import dev.pergola.stats.internal.Partition;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row for each mark of a chart or of one facet: its level of each key, its value, and the rows behind it. Marks are in
 * the order of their levels, first key first. A {@link GroupBy} makes one; keys are counted as they were given there.
 */
public final class Tally extends Chainable<Tally> {
    private final Source source;
    private Series series;
    private List<Levels> keys;
    private Marks marks;
    private final boolean sizes;
    private final List<String> totals;
    private List<Warning> warnings = List.of();
    private int skipped;
    private @Nullable Supplier<Tally> allFacets;
    private @Nullable Tally withHidden;
    private int lastKey;

    // Threads may race to set it: they compute equal values.
    private volatile @Nullable Colors colors;

    private record Colors(Marks of, Values values) {}

    /** Takes whether the values are the sizes of marks, which then count by them in a mean. */
    Tally(Source source, List<Levels> keys, Series series, Marks marks, boolean sizes, List<String> totals) {
        this.totals = totals;
        this.source = source;
        this.keys = keys;
        this.series = series;
        this.marks = marks;
        this.sizes = sizes;
        lastKey = keys.size() - 1;
    }

    public int size() {
        return marks.size();
    }

    public IntStream marks() {
        return IntStream.range(0, size());
    }

    /** Returns a mark's value, which is finite unless the mark is a gap or a single row. */
    public double value(int mark) {
        return marks.value(mark);
    }

    /** Returns a mark's value, or fails by the measure's name if its rows add up to more than a double holds. */
    public double finiteValue(int mark) {
        double value = value(mark);
        return Double.isFinite(value)
                ? value
                : Checks.finite("The sum of \"" + measure(mark).name() + "\"", value);
    }

    public Values values() {
        return marks.values();
    }

    /** Returns the number of each row for one measure, which must not be a count. */
    public Values column(int measure) {
        return Objects.requireNonNull(measures().get(measure).numbers());
    }

    /** Returns the sum of all the values. */
    public double total() {
        double total = 0;
        for (int mark = 0; mark < size(); mark++) {
            total += value(mark);
        }
        return total;
    }

    /** Returns the first row of a mark in the chart's own data, of those that have a value if any has. */
    public int row(int mark) {
        return marks.firstRow(mark);
    }

    /** Returns the rows of a mark that have a value, rising. A gap, or a point of a line, gives its blank rows too. */
    public int[] rows(int mark) {
        return marks.rows(mark);
    }

    public int rowCount(int mark) {
        return marks.rowCount(mark);
    }

    /** Adds a mark's rows to a brush that covers its slot, which is its level of the first key among some levels. */
    public void offerTo(Brush brush, int mark, Levels slots) {
        double place = slots.place(level(0, mark));
        if (brush.coversSlot(place - slots.pitch() / 2, place + slots.pitch() / 2)) {
            brush.add(rows(mark));
        }
    }

    /** Returns whether the marks are the rows as they are, and nothing is summed up. */
    public boolean isRows() {
        return marks instanceof RowMarks;
    }

    /** Returns whether the user has said that a mark is the total of others. */
    public boolean isTotal(int mark) {
        return !totals.isEmpty() && !Collections.disjoint(totals, levels(0).aliases(level(0, mark)));
    }

    /** Returns the marks in a cell for each combination of some keys. A row that has no level is in none. */
    public Partition cells(int... by) {
        Partition.Builder cells = Partition.of(size());
        for (int key : by) {
            if (!levels(key).isUnset()) {
                cells.by(mark -> level(key, mark), levels(key).count());
            }
        }
        return cells.build();
    }

    /** Returns whether two series have a mark at one level of the first key, here or in any other facet. Not for rows. */
    public boolean seriesMeet() {
        if (series.count(keys) < 2) {
            return false;
        }
        Tally all = allFacets();
        return source.shared(
                Boolean.class,
                all,
                () -> IntStream.range(1, all.size())
                        .anyMatch(mark -> all.level(0, mark) == all.level(0, mark - 1)
                                && all.panel(mark) == all.panel(mark - 1)));
    }

    public Levels levels(int key) {
        return keys.get(key);
    }

    int keyCount() {
        return keys.size();
    }

    /** Returns a mark's level of a key; -1 if it sums up all of them, or is a row that has none. */
    public int level(int key, int mark) {
        return marks.level(key, mark);
    }

    /** Returns the name of a mark's level of a key. */
    public String name(int key, int mark) {
        return levels(key).name(level(key, mark));
    }

    /** Returns what readers see a mark's level of a key called. */
    public String label(int key, int mark) {
        return levels(key).label(level(key, mark));
    }

    /** Returns the first mark with these levels of the first keys; -1 if there is none. Not for {@link #isRows()}. */
    public int find(int... levels) {
        int mark = Search.largest(0, size(), count -> count == 0 || compare(count - 1, levels) < 0);
        return mark < size() && compare(mark, levels) == 0 ? mark : -1;
    }

    private int compare(int mark, int[] levels) {
        int order = 0;
        for (int key = 0; key < levels.length && order == 0; key++) {
            order = Integer.compare(level(key, mark), levels[key]);
        }
        return order;
    }

    /** Returns the chart's only measure, or its first. */
    public Measure measure() {
        return measures().get(0);
    }

    public Measure measure(int mark) {
        return measures().get(marks.measure(mark));
    }

    public List<Measure> measures() {
        return source.measures();
    }

    /** Returns the format of the values. Years have no separator, as on an axis, unless they are added up. */
    public ValueFormat format() {
        Measure first = measure();
        return first.isSum()
                        && first.isYears()
                        && encoding().format().isEmpty()
                        && marks().allMatch(mark -> rowCount(mark) < 2)
                ? ValueFormat.number().ungrouped()
                : measures().size() == 1 ? first.format() : domain().format();
    }

    /** Returns the domain of an axis for the values, with no extent. It has a title if there is one measure. */
    public Domain domain() {
        if (measures().size() == 1) {
            return measure().domain();
        }
        boolean alike = measures().stream()
                .allMatch(each -> each.unit().equals(measure().unit()));
        return alike
                ? measure().domain().title("")
                : encoding().format().map(Domain.numbers()::format).orElse(Domain.numbers());
    }

    /** Returns the index of a mark's series. There is one for each level of the key of series, and each measure. */
    public int series(int mark) {
        return series.index(series.key() < 0 ? 0 : level(series.key(), mark), marks.measure(mark));
    }

    public int seriesCount() {
        return series.count(keys);
    }

    /** Does as {@link GroupBy#series}, for series whose names come from the levels. */
    public Tally withSeries(List<String> names) {
        return with(copy -> copy.series = new Series(series.key(), series.measures(), series.alone(), names));
    }

    /** Returns the name by which a mark's series is styled. */
    public String seriesName(int mark) {
        return series.name(keys, series(mark));
    }

    /** Returns another column summed up over each mark's rows as its value is; NaN where it has none. */
    public Values alongside(String column) {
        Measure other = measure().of(data(), column);
        Values numbers = data().continuous(column).values();
        if (other.isMean() || isRows()) {
            return marks.means(numbers, false);
        }
        List<int[]> groups = marks().mapToObj(mark -> {
                    int[] known = Arrays.stream(rows(mark)).filter(other::has).toArray();
                    return known.length > 0 ? known : new int[] {row(mark)};
                })
                .toList();
        return other.needsGroups()
                ? other.of(groups)
                : Values.generate(
                        size(),
                        mark -> Arrays.stream(groups.get(mark))
                                .mapToDouble(numbers::get)
                                .sum());
    }

    /** Returns the number that colours each mark: its value if colour shows that column, and else the column's mean. */
    @SuppressWarnings("ReferenceEquality") // A changed copy must not keep the colours of other marks.
    public Values colors() {
        Colors known = colors;
        if (known == null || known.of != marks) {
            Values all = isColoredByValue()
                    ? marks.ownColors(sizes)
                    : marks.means(data().continuous(encoding().color()).values(), sizes);
            known = new Colors(
                    marks,
                    totals.isEmpty()
                            ? all
                            : Values.generate(size(), mark -> isTotal(mark) ? Double.NaN : all.get(mark)));
            colors = known;
        }
        return known.values;
    }

    boolean isColoredByValue() {
        return measures().size() == 1
                && !measure().counts()
                && measure().column().equals(encoding().color());
    }

    /** Returns a mark for each combination of some keys, with the sum of the marks that have it. */
    public Tally rollUp(int... kept) {
        Partition.Builder cells = Partition.of(size()).by(marks::panel, marks.panels());
        boolean[] isKept = new boolean[keys.size()];
        for (int key : kept) {
            isKept[key] = true;
            cells.by(mark -> level(key, mark), levels(key).count());
        }
        Partition partition = cells.by(marks::measure, measures().size()).build();
        Supplier<Tally> all = allFacets;
        return with(copy -> {
            copy.marks = new JoinedMarks(marks, partition, (key, part) -> isKept[key] ? level(key, part) : -1);
            copy.lastKey = kept.length == 0 ? -1 : kept[kept.length - 1];
            copy.allFacets = all == null ? null : () -> all.get().rollUp(kept);
            copy.withHidden = null;
        });
    }

    /** Returns the finer marks that a mark of a {@link #rollUp} is made of, in their order. */
    public int[] parts(int mark) {
        return ((JoinedMarks) marks).parts(mark);
    }

    /** Returns the mark of a {@link #rollUp} that a finer mark is part of. */
    public int whole(int part) {
        return ((JoinedMarks) marks).whole(part);
    }

    /** Returns all marks as {@link #inOrder(int[])} does. */
    public int[] inOrder() {
        return inOrder(marks().toArray());
    }

    /** Returns marks as they are, or if the chart is sorted from the largest down, with "Other" and the missing last. */
    public int[] inOrder(int[] some) {
        if (!encoding().isSorted() || lastKey < 0) {
            return some;
        }
        return Arrays.stream(some)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                mark -> levels(lastKey).isRest(level(lastKey, mark)))
                        .thenComparingDouble(mark -> -value(mark)))
                .mapToInt(mark -> mark)
                .toArray();
    }

    /** Returns the levels of a key as an axis shows them: by the sum of their marks, if the chart is sorted. */
    public Levels axis(int key) {
        if (!encoding().isSorted()) {
            return levels(key);
        }
        double[] sums = new double[levels(key).count()];
        marks().forEach(mark -> sums[level(key, mark)] += value(mark));
        return levels(key)
                .sorted(
                        data().rowCount(),
                        level -> sums[level],
                        measure().isSum() || measure().isCount());
    }

    /**
     * Returns the marks of all the facets, each summed up in its own, for the scales that they share. It is worked out
     * once in a layout. Without facets it is this tally.
     */
    public Tally allFacets() {
        return allFacets == null ? this : allFacets.get();
    }

    public boolean isFaceted() {
        return !source.rows().facets().isEmpty();
    }

    /** Returns how many facets have rows; 1 without facets. */
    public int panelCount() {
        return Math.max(1, allFacets().marks.panels());
    }

    /** Returns something that a type works out from {@link #allFacets()} and the encoding, once for all the facets. */
    public <T> T shared(Class<T> type, Supplier<T> work) {
        return isFaceted() ? source.shared(type, List.of(allFacets(), encoding()), work) : work.get();
    }

    /** Returns which facet a mark of {@link #allFacets()} is in; 0 in any other tally. */
    public int panel(int mark) {
        return marks.panel(mark);
    }

    /** Returns this tally with the marks of the series that the viewer has hidden. */
    public Tally withHidden() {
        return withHidden == null ? this : withHidden;
    }

    /** Returns how many rows have no mark, or no part in theirs, for lack of a place or a value. */
    public int skipped() {
        return skipped;
    }

    /** Gives the code and message of each warning about the rows. */
    public void report(BiConsumer<String, String> warn) {
        for (Warning warning : warnings) {
            warn.accept(warning.code(), warning.message());
        }
    }

    public Dataset data() {
        return source.data();
    }

    public Encoding encoding() {
        return source.encoding();
    }

    public LayoutContext context() {
        return source.context();
    }

    Source source() {
        return source;
    }

    Series series() {
        return series;
    }

    List<Levels> keys() {
        return keys;
    }

    boolean areSizes() {
        return sizes;
    }

    /** Returns other marks of the same rows and keys. */
    Tally over(Marks others) {
        return with(copy -> copy.marks = others);
    }

    /** Returns the marks that pass a test. */
    Tally only(IntPredicate kept) {
        return with(copy -> copy.marks = JoinedMarks.only(marks, kept));
    }

    /** Moves each mark to new levels, given its key and itself, and adds up those that meet there. */
    Tally regrouped(List<Levels> newKeys, IntBinaryOperator levels) {
        Partition.Builder cells = Partition.of(size()).by(marks::panel, marks.panels());
        for (int i = 0; i < newKeys.size(); i++) {
            int key = i;
            cells.by(mark -> levels.applyAsInt(key, mark), newKeys.get(key).count());
        }
        return with(copy -> {
            copy.keys = newKeys;
            copy.marks = new JoinedMarks(marks, cells.build(), levels);
        });
    }

    /** Returns this tally without the series that the viewer has hidden. */
    Tally shown() {
        Set<String> hidden = context().hiddenSeries();
        if (hidden.isEmpty() || !series.own().isEmpty()) {
            return this;
        }
        return only(mark -> !hidden.contains(seriesName(mark))).with(copy -> copy.withHidden = this);
    }

    Tally reporting(int skippedRows, List<Warning> found) {
        return with(copy -> {
            copy.skipped = skippedRows;
            copy.warnings = List.copyOf(found);
        });
    }

    Tally among(Supplier<Tally> facets) {
        return with(copy -> copy.allFacets = facets);
    }
}
