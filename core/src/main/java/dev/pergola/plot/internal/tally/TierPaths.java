package dev.pergola.plot.internal.tally;

import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.Values;
import dev.pergola.data.internal.CalendarGaps;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.stats.internal.Partition;
import dev.pergola.stats.internal.Rising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the paths through several columns that have rows, such as each product within each region, and orders them. */
final class TierPaths implements Tiers {
    /** Empty slots may be as many as the full ones, and this many more. */
    private static final int SPARE_SLOTS = 12;

    private final List<Levels> tiers;
    private final int main;
    private final List<List<Integer>> paths = new ArrayList<>();

    /** The levels of the main tier that have rows. */
    private final BitSet written = new BitSet();

    private final LayoutContext context;

    private TierPaths(List<Levels> tiers, int main, LayoutContext context) {
        this.context = context;
        this.tiers = tiers;
        this.main = main;
    }

    /**
     * Returns the levels of some rows, in the order of the tiers' own.
     *
     * @param inRowOrder whether the levels within an outer one follow the rows instead
     */
    static Levels levels(List<Levels> tiers, int main, int rows, boolean inRowOrder, LayoutContext context) {
        Partition.Builder builder = Partition.of(rows);
        tiers.forEach(tier -> builder.by(tier::of, tier.count()));
        Partition cells = builder.build();
        int[] firstRows = new int[cells.cells()];
        for (int row = rows - 1; row >= 0; row--) {
            firstRows[cells.cell(row)] = row;
        }
        IntFunction<List<Integer>> pathOfRow =
                row -> tiers.stream().map(tier -> tier.of(row)).toList();
        IntStream ordered = Arrays.stream(firstRows);
        TierPaths all = new TierPaths(tiers, main, context);
        all.addSlots((inRowOrder ? ordered.sorted() : ordered)
                .mapToObj(pathOfRow)
                .sorted(Comparator.comparing(path -> path.get(0)))
                .toList());
        Map<List<Integer>, Integer> levelOfPath = new HashMap<>();
        all.paths.forEach(path -> levelOfPath.put(path, levelOfPath.size()));
        int[] levelOfCell = Arrays.stream(firstRows)
                .mapToObj(pathOfRow)
                .mapToInt(levelOfPath::get)
                .toArray();
        return Levels.nested(all, row -> levelOfCell[cells.cell(row)]);
    }

    /** Adds the paths that have rows, and empty ones for the periods and the stacks that are absent among them. */
    private void addSlots(List<List<Integer>> filled) {
        filled.forEach(path -> written.set(path.get(main)));
        Map<List<Integer>, Set<Integer>> within = new LinkedHashMap<>();
        filled.forEach(path -> within.computeIfAbsent(path.subList(0, main), any -> new LinkedHashSet<>())
                .add(path.get(main)));
        within.forEach((outer, levels) ->
                withAbsentPeriods(List.copyOf(levels)).forEach(level -> paths.add(Lists.plus(outer, level))));
        if (main + 1 < tiers.size()) {
            List<List<Integer>> clusters = List.copyOf(paths);
            int stacks = tiers.get(main + 1).count();
            paths.clear();
            if (isAffordable((long) clusters.size() * stacks, filled.size())) {
                clusters.forEach(
                        cluster -> IntStream.range(0, stacks).forEach(stack -> paths.add(Lists.plus(cluster, stack))));
            } else {
                paths.addAll(filled);
            }
        }
    }

    private List<Integer> withAbsentPeriods(List<Integer> present) {
        Levels tier = tiers.get(main);
        List<Integer> named =
                present.stream().filter(level -> !tier.isMissing(level)).toList();
        if (named.isEmpty() || !(tier.names() instanceof Categories slots)) {
            return present;
        }
        List<Integer> all =
                slots.areDates() || slots.meant().filter(Meaning::isYears).isPresent()
                        ? IntStream.rangeClosed(Collections.min(named), Collections.max(named))
                                .boxed()
                                .toList()
                        : CalendarGaps.filled(named.stream().map(tier::name).toList()).stream()
                                .map(slots::indexOf)
                                .filter(level -> level >= 0)
                                .toList();
        return isAffordable(all.size(), named.size())
                ? Stream.concat(all.stream(), present.stream()).distinct().toList()
                : present;
    }

    private static boolean isAffordable(long slots, int filled) {
        return slots <= 2L * filled + SPARE_SLOTS;
    }

    @Override
    public int count() {
        return paths.size();
    }

    @Override
    public List<String> columns() {
        return tiers.stream().map(Levels::column).toList();
    }

    @Override
    public int main() {
        return main;
    }

    @Override
    public List<String> names(int level) {
        return IntStream.range(0, tiers.size())
                .mapToObj(tier -> tiers.get(tier).name(paths.get(level).get(tier)))
                .toList();
    }

    @Override
    public Nesting.Path path(int level) {
        return new Nesting.Path(
                names(level),
                IntStream.range(0, tiers.size())
                        .mapToObj(tier -> label(tier, paths.get(level).get(tier)))
                        .toList());
    }

    /** A period with no rows has no cell to take its label from. */
    private String label(int tier, int level) {
        return tier == main
                        && !written.get(level)
                        && tiers.get(tier).names() instanceof Categories slots
                        && slots.areDates()
                ? ValueNames.of(slots.meant().orElseThrow(), context).apply(slots.value(level))
                : tiers.get(tier).label(level);
    }

    @Override
    public int[] sorted(int[] filled, IntToDoubleFunction numbers, boolean additive) {
        Map<List<Integer>, DoubleSummaryStatistics> figures = new HashMap<>();
        for (int level : filled) {
            double number = numbers.applyAsDouble(level);
            for (int tier = 0; tier <= main; tier++) {
                DoubleSummaryStatistics own = figures.computeIfAbsent(
                        paths.get(level).subList(0, tier + 1), any -> new DoubleSummaryStatistics());
                if (!Double.isNaN(number)) {
                    own.accept(number);
                }
            }
        }
        int[] order = IntStream.range(0, count())
                .filter(level -> figures.containsKey(paths.get(level).subList(0, main + 1)))
                .toArray();
        // Stable sorts, from the least telling key to the most.
        for (int i = main; i >= 0; i--) {
            int tier = i;
            IntFunction<DoubleSummaryStatistics> figure =
                    level -> figures.getOrDefault(paths.get(level).subList(0, tier + 1), new DoubleSummaryStatistics());
            order = Rising.order(
                    Values.generate(count(), level -> paths.get(level).get(tier)), order);
            order = Rising.order(
                    Values.generate(
                            count(),
                            level -> tiers.get(tier).isRest(paths.get(level).get(tier))
                                            || figure.apply(level).getCount() == 0
                                    ? Double.MAX_VALUE
                                    : -(additive
                                            ? figure.apply(level).getSum()
                                            : figure.apply(level).getAverage())),
                    order);
        }
        return order;
    }
}
