package dev.pergola.plot.internal.tally;

import dev.pergola.Chainable;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way to split rows into {@link Levels}. This is where the order of categories is decided: text such as months takes
 * its own order, unless the rows are a ranking, with one row for each name and their values sorted.
 *
 * <p>A key whose column has an empty name has one level.
 */
public final class Key extends Chainable<Key> {
    private enum Kind {
        GROUPS,
        CATEGORIES,
        AS_WRITTEN,
        SLOTS,
        POSITIONS,
        GRID,
        COMPUTED
    }

    private final Kind kind;
    private final String column;
    private String series = "";
    private String outer = "";
    private String stacks = "";
    private boolean isSeries;
    private boolean free;
    private boolean ranks = true;
    private boolean keepsMissing = true;
    private Object identity = "";
    private @Nullable Function<Dataset, Levels> computed;

    private Key(Kind kind, String column) {
        this.kind = kind;
        this.column = column;
    }

    /** Returns a key whose levels are the chart's series, the same in every facet. */
    public static Key series(String column) {
        return new Key(Kind.GROUPS, column).asSeries();
    }

    /** Returns a key with a level for each value of a column, the same in every facet. */
    public static Key categories(String column) {
        return new Key(Kind.CATEGORIES, column);
    }

    /** Returns a key with a level for each value in the order of the rows, or of the numbers or dates. */
    public static Key asWritten(String column) {
        return new Key(Kind.AS_WRITTEN, column);
    }

    /**
     * Returns a key for an axis of categories, with an empty slot for each absent year or period.
     *
     * @param series the column whose series must agree on the order of text; empty for none
     */
    public static Key slots(String column, String series) {
        return new Key(Kind.SLOTS, column).with(copy -> copy.series = series);
    }

    /** Returns a key that stands each date or number at its place on a true axis. */
    public static Key positions(String column) {
        return new Key(Kind.POSITIONS, column);
    }

    /** Does as {@link #positions}, with the same levels in every facet, and a domain that ends at the outermost. */
    public static Key grid(String column) {
        return new Key(Kind.GRID, column);
    }

    /**
     * Returns a key that a chart type works out from some rows, as bins are.
     *
     * @param identity equal for keys that give the same levels, so that facets can share the work
     */
    public static Key computed(Object identity, Function<Dataset, Levels> levels) {
        return new Key(Kind.COMPUTED, "").with(copy -> {
            copy.identity = identity;
            copy.computed = levels;
        });
    }

    /** Puts the levels within those of an outer column, if it has a name. Dates and numbers are then only names. */
    public Key within(String outerColumn) {
        return with(copy -> copy.outer = outerColumn);
    }

    /** Splits each level by a further column, if it has a name, whose levels keep their order when the others are sorted. */
    public Key split(String stackColumn) {
        return with(copy -> copy.stacks = stackColumn);
    }

    /** Makes each level a series, as the slices of a pie are: it has a colour, a legend entry, and can be hidden. */
    public Key asSeries() {
        return with(copy -> copy.isSeries = true);
    }

    /** Keeps the levels' own order even if the rows are a ranking, for marks that run on from one level to the next. */
    public Key unranked() {
        return with(copy -> copy.ranks = false);
    }

    /** Gives the rows that have no name no level, so that they are skipped. */
    public Key withoutMissing() {
        return with(copy -> copy.keepsMissing = false);
    }

    /** Takes the levels from a facet's own rows, if the chart's axis for them is fitted to each facet. */
    public Key along(AxisScale axis) {
        return with(copy -> copy.free = axis.isFree());
    }

    /** Does as {@link #along}, for a chart's x axis. */
    public Key alongX(XyChart<?> chart, boolean horizontal) {
        return along(XyContext.of(chart, horizontal).x(Domain.categories(List.of())));
    }

    boolean isSeries() {
        return isSeries;
    }

    Object identity() {
        return List.of(kind, column, series, outer, stacks, isSeries, free, ranks, keepsMissing, identity);
    }

    Levels levels(Source source) {
        if (computed != null) {
            return computed.apply(source.data());
        }
        if (column.isEmpty()) {
            return Levels.one();
        }
        if (kind == Kind.POSITIONS && !isNested()) {
            Column all = placed(free ? source.data() : source.rows().all());
            Domain domain = source.context()
                    .once(all, Domain.class, () -> Domain.of(all).slotted());
            return Levels.continuous(placed(source.data()), domain, source.context());
        }
        if (free) {
            return named(source);
        }
        Levels all = source.shared(Levels.class, identity(), () -> named(source.whole()));
        return source.rows().isWhole() ? all : all.through(source.rows().inAll());
    }

    private Column placed(Dataset data) {
        return data.column(column) instanceof DateColumn dates ? dates : data.continuous(column);
    }

    private boolean isNested() {
        return !outer.isEmpty() || !stacks.isEmpty();
    }

    /** Returns the levels of a key of several columns in some rows, whatever their facets. */
    public Levels nested(Dataset data, LayoutContext context) {
        boolean asWritten = kind == Kind.AS_WRITTEN;
        List<Levels> tiers = new ArrayList<>();
        if (!outer.isEmpty()) {
            tiers.add(categories(outer).named(data, asWritten, context));
        }
        // The outer levels agree on the order within them, as on the month that their years start with.
        tiers.add(slots(column, outer.isEmpty() ? series : outer).named(data, asWritten, context));
        if (!stacks.isEmpty()) {
            tiers.add(categories(stacks).named(data, asWritten, context));
        }
        return TierPaths.levels(
                tiers,
                outer.isEmpty() ? 0 : 1,
                data.rowCount(),
                asWritten && data.column(column) instanceof CategoricalColumn,
                context);
    }

    private Levels named(Source source) {
        if (kind == Kind.GRID) {
            Column places = Meaning.drawn(source.data().column(column));
            return Levels.continuous(places, Domain.of(places), source.context());
        }
        if (isNested()) {
            return nested(source.data(), source.context());
        }
        boolean asWritten = kind == Kind.AS_WRITTEN
                || (kind != Kind.GROUPS
                        && isRanking(Meaning.labelled(source.data().column(column)), source));
        return named(source.data(), asWritten, source.context());
    }

    private Levels named(Dataset data, boolean asWritten, LayoutContext context) {
        Column values = Meaning.labelled(data.column(column));
        if (asWritten || kind != Kind.SLOTS) {
            CategoricalColumn ordered = asWritten ? values.toCategories() : Meaning.categories(values);
            Levels levels = Levels.named(values, ordered.categories(), ordered::index, context);
            return keepsMissing ? levels : levels.withoutMissing();
        }
        Column agreed = !series.isEmpty() && Meaning.drawn(values) instanceof CategoricalColumn
                ? Meaning.categories(values, data.column(series))
                : values;
        Categories slots = Categories.slots(agreed);
        CategoricalColumn written = values.toCategories();
        int[] slotOfIndex =
                written.categories().stream().mapToInt(slots::indexOf).toArray();
        return Levels.named(
                values, slots, row -> written.index(row) < 0 ? -1 : slotOfIndex[written.index(row)], context);
    }

    private boolean isRanking(Column values, Source source) {
        Values numbers = source.measures().get(0).numbers();
        return ranks && source.measures().size() == 1 && numbers != null && Meaning.isRanked(values, numbers);
    }
}
