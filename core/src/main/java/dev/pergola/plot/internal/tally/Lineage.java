package dev.pergola.plot.internal.tally;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.stats.internal.Forest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a chart's rows make a tree: by ids and parents, by a path with a separator, or by a column for each level. The
 * columns of a path are the keys of the chart's {@link Encoding}.
 */
public final class Lineage extends Chainable<Lineage> {
    public static final Lineage NONE = new Lineage();

    private String id = "";
    private String parent = "";
    private String label = "";
    private String separator = "";
    private ParentValues parentValues = ParentValues.UNSAID;

    private Lineage() {}

    public Lineage id(String column) {
        return with(copy -> copy.id = column);
    }

    public Lineage parent(String column) {
        return with(copy -> copy.parent = column);
    }

    public Lineage label(String column) {
        return with(copy -> copy.label = column);
    }

    public Lineage separator(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("A separator must not be empty");
        }
        return with(copy -> copy.separator = text);
    }

    public Lineage parentValues(ParentValues meaning) {
        return with(copy -> copy.parentValues = meaning);
    }

    /** Returns whether each level has a column. */
    public boolean hasLevels() {
        return id.isEmpty() && separator.isEmpty();
    }

    /** Returns the columns that name the nodes, for a description. */
    public String names(Encoding encoding) {
        return id.isEmpty() ? TextDirection.join(", ", encoding.keys()) : label.isEmpty() ? id : label;
    }

    /** Returns a tree that has every node, in the series of the encoding's group. */
    public Branches nodes(Chart<?> chart, Encoding encoding, LayoutContext context) {
        return read(chart, encoding, context, "");
    }

    /**
     * Returns a tree in which a parent is the sum of its parts, and each main branch is a series.
     *
     * @param size one such part, for the error about a negative one
     */
    public Branches parts(Chart<?> chart, Encoding encoding, LayoutContext context, String size) {
        return read(chart, encoding, context, size);
    }

    private Branches read(Chart<?> chart, Encoding encoding, LayoutContext context, String size) {
        check(chart.getClass().getSimpleName(), encoding.keys());
        boolean parts = !size.isEmpty();
        NamedNodes named = hasLevels() ? null : named(Source.of(chart, ChartAccess.rows(chart), encoding, context));
        List<Key> keys = named == null
                ? levelKeys(encoding.keys(), parts)
                : nodeKeys(named, ChartAccess.rows(chart), encoding, parts);
        GroupBy groupBy = !parts
                ? GroupBy.keys(Lists.plus(keys, Key.series(encoding.group())))
                        .alone("")
                        .gaps()
                : named == null
                        ? GroupBy.keys(keys).parts(size)
                        : GroupBy.keys(keys).sizesApart(size).addedUp().gaps();
        Tally tally = groupBy.tally(chart, encoding, context);
        Draft draft =
                named == null ? Draft.ofLevels(tally, keys.size(), !parts) : Draft.ofNodes(tally, named.parents());
        Forest all = Forest.of(draft.parents());
        double[] own = new double[draft.parents().length];
        for (int item = 0; item < own.length; item++) {
            int mark = draft.marks()[item];
            own[item] = mark < 0 || tally.rowCount(mark) == 0 || Double.isNaN(tally.value(mark))
                    ? Double.NaN
                    : tally.finiteValue(mark);
        }
        return new Branches(
                Channels.of(
                        parts && named != null ? settled(tally, draft, all, own) : tally,
                        parts ? Looks.Coloring.TILES : Looks.Coloring.MARKS),
                new Branches.Form(named == null ? keys.size() : 0, parent, named != null && named.hasOneRoot()),
                draft,
                all,
                own);
    }

    private void check(String type, List<String> path) {
        boolean hasPath = !path.isEmpty() && !path.get(0).isEmpty();
        String fault = "";
        if (hasPath && !(id + parent + label).isEmpty()) {
            fault = "takes either path(...), or id(...), parent(...) and label(...)";
        } else if (!hasPath && (id.isEmpty() || parent.isEmpty())) {
            fault = "needs a column: call "
                    + (!id.isEmpty()
                            ? "parent(...)"
                            : !parent.isEmpty() ? "id(...)" : "path(...), or id(...) and parent(...)");
        } else if (!separator.isEmpty() && (!hasPath || path.size() > 1)) {
            fault = "has a separator(...), which splits a path(...) of one column";
        } else if (hasLevels() && parentValues != ParentValues.UNSAID) {
            fault =
                    "has a column for each level, so no parent has a value of its own; parentsAreTotals() and parentsAddOwn() are for ids or a separator";
        }
        if (!fault.isEmpty()) {
            throw new IllegalStateException(type + " " + fault);
        }
    }

    private NamedNodes named(Source source) {
        Dataset all = source.rows().all();
        String path = source.encoding().key();
        return source.shared(
                NamedNodes.class,
                List.of(this, path),
                () -> id.isEmpty()
                        ? NamedNodes.ofPaths(
                                all.column(path), separator, source.context().word("missing"))
                        : NamedNodes.ofIds(
                                all.column(id),
                                all.column(parent),
                                label.isEmpty() ? null : Meaning.labelled(all.column(label)),
                                source.whole().panels()));
    }

    private static List<Key> levelKeys(List<String> columns, boolean parts) {
        List<Key> keys = new ArrayList<>();
        for (String column : columns) {
            Key key = parts ? Key.categories(column).unranked() : Key.categories(column);
            keys.add(parts && keys.isEmpty() && columns.size() > 1 ? key.asSeries() : key);
        }
        return keys;
    }

    private List<Key> nodeKeys(NamedNodes named, ChartRows rows, Encoding encoding, boolean parts) {
        Key node = key("nodes", named.levels(rows.all().column(names(encoding))), rows);
        return parts ? List.of(node, key("branches", named.mainBranches(), rows).asSeries()) : List.of(node);
    }

    private Key key(String name, Levels ofAll, ChartRows rows) {
        return Key.computed(
                List.of(this, name),
                data -> data.rowCount() == rows.all().rowCount() ? ofAll : ofAll.through(rows.inAll()));
    }

    /** Cuts each parent's value down to what it adds, and returns the tally with the warnings about that. */
    private Tally settled(Tally tally, Draft draft, Forest all, double[] own) {
        Measure measure = tally.measure();
        boolean onlyLeaves = measure.isCount() && !id.isEmpty() && parentValues != ParentValues.ADDITIONS;
        // A branch that the viewer has hidden still counts in its parent's total.
        Tally whole = tally.withHidden();
        double[] stated = new double[all.size()];
        BitSet leaves = new BitSet();
        for (int node = 1; node < all.size(); node++) {
            int item = all.item(node);
            int mark = whole.find(item);
            stated[node] = mark < 0 || (onlyLeaves && !all.isLeaf(node)) ? 0 : whole.value(mark);
            leaves.set(item, all.isLeaf(node));
        }
        List<Warning> warnings = new ArrayList<>();
        tally.report((code, message) -> {
            if (!code.equals("rows-skipped")) {
                warnings.add(new Warning(code, message, ""));
            }
        });
        // A parent needs no value.
        Values numbers = measure.numbers();
        int skipped = (int) IntStream.range(0, tally.data().rowCount())
                .filter(row -> !measure.has(row)
                        && (leaves.get(tally.levels(0).of(row))
                                || (numbers != null && Double.isInfinite(numbers.get(row)))))
                .count();
        warnings.addAll(new SkippedRows(skipped, 0).warnings());
        double[] added = (measure.counts() ? ParentValues.ADDITIONS : parentValues)
                .own(all, stated, node -> tally.levels(0).name(all.item(node)), warnings);
        for (int node = 1; node < all.size(); node++) {
            own[all.item(node)] = draft.marks()[all.item(node)] < 0 ? 0 : added[node];
        }
        return tally.reporting(skipped, warnings);
    }
}
