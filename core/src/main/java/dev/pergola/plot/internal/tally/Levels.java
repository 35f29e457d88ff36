package dev.pergola.plot.internal.tally;

import dev.pergola.Chainable;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.Column;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.Ranks;
import dev.pergola.stats.internal.Rising;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a key can take, in their order, and which of them each row has. On an axis, each also has a place.
 * The number of a level is its place in the palette, and stays the same when levels are sorted.
 */
public final class Levels extends Chainable<Levels> {
    /** The name of joined levels, in every locale. */
    static final String OTHER = "Other";

    private @Nullable Column column;
    private List<String> names;
    private IntUnaryOperator ofRow;
    private UnaryOperator<String> labels = UnaryOperator.identity();
    private @Nullable DoubleFunction<String> placeLabels;
    private @Nullable Domain domain;
    private @Nullable IntToDoubleFunction places;
    private @Nullable Tiers tiers;
    private boolean unset;
    private int missing = -1;
    private List<String> joined = List.of();
    private String otherLabel = OTHER;

    private Levels(List<String> names, IntUnaryOperator ofRow) {
        this.names = names;
        this.ofRow = ofRow;
    }

    /** Returns levels that have numbers and no names, as bins do. A row whose level is -1 has no mark. */
    public static Levels numbered(int count, IntUnaryOperator ofRow) {
        return new Levels(Collections.nCopies(count, ""), ofRow);
    }

    /** Returns a level for each name, which may be repeated. Those from a column can be styled as categories. */
    public static Levels listed(@Nullable Column column, List<String> names, IntUnaryOperator ofRow) {
        Levels levels = new Levels(names, ofRow);
        levels.column = column;
        return levels;
    }

    /** Returns the one level of a key that is not set. */
    static Levels one() {
        Levels levels = new Levels(List.of(""), row -> 0);
        levels.unset = true;
        return levels;
    }

    /**
     * Returns a level for each name, and a last one for any rows that have no value.
     *
     * @param ofRow gives -1 for those rows
     */
    static Levels named(Column column, List<String> present, IntUnaryOperator ofRow, LayoutContext context) {
        Levels levels = new Levels(present, ofRow);
        levels.column = column;
        levels.labels = CellText.labels(column, context);
        levels.otherLabel = context.word("other");
        if (Meaning.hasMissing(column)) {
            levels.names = Categories.of(present).plus(unused(context.word("missing"), present));
            levels.missing = present.size();
            levels.ofRow = row -> ofRow.applyAsInt(row) < 0 ? present.size() : ofRow.applyAsInt(row);
        }
        return levels;
    }

    /** Returns a level for each date or number, at its place on a true axis. A row with none has no level. */
    static Levels continuous(Column column, Domain domain, LayoutContext context) {
        Ranks ranks = Ranks.of(Domain.places(column));
        int[] rows = new int[ranks.count()];
        for (int row = 0; row < column.size(); row++) {
            if (ranks.of(row) >= 0) {
                rows[ranks.of(row)] = row;
            }
        }
        // A million dates are not written out for the few that are ever named.
        List<String> names = new AbstractList<>() {
            @Override
            public String get(int level) {
                return column.text(rows[level]);
            }

            @Override
            public int size() {
                return rows.length;
            }
        };
        Levels levels = new Levels(names, ranks::of);
        levels.column = column;
        levels.domain = domain;
        levels.places = ranks::value;
        levels.placeLabels = ValueNames.of(column, context);
        return levels;
    }

    /** Returns a level for each path through several columns, named as in "North, Apples". */
    static Levels nested(Tiers tiers, IntUnaryOperator ofRow) {
        Levels levels = new Levels(
                RowNames.distinct(IntStream.range(0, tiers.count())
                        .mapToObj(level -> String.join(Nesting.SEPARATOR, tiers.names(level)))
                        .toList()),
                ofRow);
        levels.tiers = tiers;
        return levels;
    }

    /** Real text that happens to read the same must not share a place on an axis with a name of the library's. */
    private static String unused(String name, List<String> taken) {
        return taken.contains(name) ? name + "\u00a0" : name;
    }

    public int count() {
        return names.size();
    }

    /** Returns the level of a row; -1 if it has none. */
    public int of(int row) {
        return ofRow.applyAsInt(row);
    }

    IntUnaryOperator ofRow() {
        return ofRow;
    }

    /** Returns whether this is the one level of a key that has no column. */
    public boolean isUnset() {
        return unset;
    }

    /** Returns the name of the column that the levels come from; empty if there is none. */
    public String column() {
        return tiers != null ? tiers.columns().get(tiers.main()) : column == null ? "" : column.name();
    }

    /** Returns the name by which a level is styled, which is the same in every locale. */
    public String name(int level) {
        return names.get(level);
    }

    public List<String> names() {
        return names;
    }

    /** Returns what readers see a level called; for a nested one, in the key's own column. */
    public String label(int level) {
        if (tiers != null) {
            return path(level).labels().get(tiers.main());
        }
        if (placeLabels != null) {
            return placeLabels.apply(place(level));
        }
        return isJoined(level) ? otherLabel : labels.apply(name(level));
    }

    public List<String> labels() {
        return IntStream.range(0, count()).mapToObj(this::label).toList();
    }

    /** Returns the tiers, if the key has several columns. */
    Optional<Tiers> tiers() {
        return Optional.ofNullable(tiers);
    }

    /** Returns a level's name and label in each tier. One that a type has added lies within no other. */
    Nesting.Path path(int level) {
        Tiers all = Objects.requireNonNull(tiers);
        if (level < all.count()) {
            return all.path(level);
        }
        List<String> names = Lists.plus(Collections.nCopies(all.main(), ""), name(level));
        return new Nesting.Path(names, names);
    }

    /** Returns the names that a level answers to: those of its tiers if it is nested, and then its own. */
    public List<String> aliases(int level) {
        return tiers == null || level >= tiers.count()
                ? List.of(name(level))
                : Lists.plus(tiers.names(level), name(level));
    }

    /** Returns the names that any level answers to. */
    List<String> aliases() {
        return tiers == null
                ? names
                : IntStream.range(0, count())
                        .mapToObj(this::aliases)
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
    }

    /** Adds a key field for each column that names a level. */
    public Fields addKeys(Fields fields, int level) {
        if (tiers == null || level >= tiers.count()) {
            return fields.key(column(), label(level));
        }
        List<String> labels = tiers.path(level).labels();
        for (int tier = 0; tier < labels.size(); tier++) {
            fields.key(tiers.columns().get(tier), labels.get(tier));
        }
        return fields;
    }

    /** Returns whether a level is that of the rows with no value. */
    public boolean isMissing(int level) {
        return level == missing;
    }

    /** Returns whether a level is the one that small ones were joined into. */
    public boolean isJoined(int level) {
        return !joined.isEmpty() && level == count() - 1;
    }

    /** Returns the names of the levels that were joined into the last. */
    public List<String> joined() {
        return joined;
    }

    /** Returns whether a level is called "Other", by the data or by the library. */
    boolean isOther(int level) {
        return name(level).equals(OTHER) || name(level).equals(otherLabel);
    }

    /** Returns whether a level stands for the rest, and so comes last among sorted ones. */
    boolean isRest(int level) {
        return isMissing(level) || isOther(level);
    }

    /** Returns the domain of an axis with these levels. */
    public Domain domain() {
        return domain != null ? domain : categories(names);
    }

    /** Returns a domain of categories that lie within others as these levels do, given the level of each by its name. */
    public Domain nest(Domain categories, Map<String, Integer> levels) {
        Tiers all = Objects.requireNonNull(tiers);
        Map<String, Nesting.Path> paths = new HashMap<>();
        levels.forEach((name, level) -> paths.put(name, all.path(level)));
        return AxisAccess.edit(categories, e -> {
            e.nesting = new Nesting(all.columns(), paths);
            e.orders = List.of(e.categories);
        });
    }

    private Domain categories(List<String> shown) {
        if (tiers != null) {
            return nest(
                    Domain.categories(shown).title(TextDirection.join(Nesting.SEPARATOR, tiers.columns())),
                    IntStream.range(0, tiers.count()).boxed().collect(Collectors.toMap(this::name, level -> level)));
        }
        return column == null
                ? Domain.categories(shown)
                : Domain.categories(shown).describing(column);
    }

    /** Returns whether the levels stand on a true axis of dates or numbers. */
    public boolean isContinuous() {
        return placeLabels != null;
    }

    /** Returns the place of a level in the {@link #domain()}; NaN if it is not shown. */
    public double place(int level) {
        return places == null ? level : places.applyAsDouble(level);
    }

    /** Returns the distance from one place to the next. */
    public double pitch() {
        return isContinuous() ? domain().grain() : 1;
    }

    /** Returns whether marks at these levels could lie on marks at others. */
    public boolean meets(Levels other) {
        if (count() == 0 || other.count() == 0) {
            return false;
        }
        if (isContinuous() && other.isContinuous()) {
            double reach = 0.99 * Math.max(pitch(), other.pitch());
            return place(0) < other.place(other.count() - 1) + reach && other.place(0) < place(count() - 1) + reach;
        }
        Set<String> own = new HashSet<>(names);
        return other.names.stream().anyMatch(own::contains);
    }

    /** Returns these levels for some of the rows that they were made from. */
    Levels through(IntUnaryOperator rowInAll) {
        return with(copy -> copy.ofRow = row -> ofRow.applyAsInt(rowInAll.applyAsInt(row)));
    }

    /** Returns these levels without the last one, if that is for the rows with no value. Those then have none. */
    Levels withoutMissing() {
        return missing < 0
                ? this
                : with(copy -> {
                    copy.names = names.subList(0, missing);
                    copy.missing = -1;
                    copy.ofRow = row -> of(row) == missing ? -1 : of(row);
                });
    }

    /** Returns these levels and a further one, which has no rows. */
    public Levels plus(String name) {
        return with(copy -> copy.names = Categories.of(names).plus(unused(name, names)));
    }

    /** Returns some of these levels and a last one, "Other", in place of those that are named as joined. */
    Levels joining(IntPredicate kept, List<String> joinedNames) {
        int[] levels = IntStream.range(0, count()).filter(kept).toArray();
        return with(copy -> {
            copy.names = Lists.plus(Arrays.stream(levels).mapToObj(this::name).toList(), OTHER);
            copy.missing = Math.max(-1, Arrays.binarySearch(levels, missing));
            copy.joined = joinedNames;
        });
    }

    /**
     * Shows the levels that have any of some rows from the largest number down, with "Other" and the missing one last.
     *
     * @param numbers gives NaN for a level that has none
     */
    public Levels sorted(int rows, IntToDoubleFunction numbers) {
        return sorted(rows, numbers, false);
    }

    /** Takes whether the numbers add up to those of any outer levels, which else go by their means. */
    Levels sorted(int rows, IntToDoubleFunction numbers, boolean additive) {
        if (tiers != null) {
            return showing(tiers.sorted(filled(rows), numbers, additive));
        }
        int[] falling = Rising.order(Values.generate(count(), level -> -numbers.applyAsDouble(level)), filled(rows));
        return showing(Rising.order(
                Values.generate(count(), level -> isRest(level) || Double.isNaN(numbers.applyAsDouble(level)) ? 1 : 0),
                falling));
    }

    /** Shows the levels that have any of some rows, each as wide as its weight. */
    public Levels weighted(int rows, IntToDoubleFunction weights) {
        int[] order = Rising.order(Values.generate(count(), this::place), filled(rows));
        Levels shown = showing(order);
        Domain weighted =
                shown.domain().weights(Arrays.stream(order).mapToDouble(weights).toArray());
        return shown.with(copy -> copy.domain = weighted);
    }

    private int[] filled(int rows) {
        BitSet filled = new BitSet();
        IntStream.range(0, rows).map(ofRow).filter(level -> level >= 0).forEach(filled::set);
        return filled.stream().toArray();
    }

    private Levels showing(int[] order) {
        double[] moved = new double[count()];
        Arrays.fill(moved, Double.NaN);
        for (int i = 0; i < order.length; i++) {
            moved[order[i]] = i;
        }
        return with(copy -> {
            copy.domain = categories(Arrays.stream(order).mapToObj(this::name).toList());
            copy.places = level -> moved[level];
        });
    }
}
