package dev.pergola.plot.internal.tally;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Joins the small parts of a whole into a last one named "Other", with any that has that name already. */
final class Others {
    private Others() {}

    /**
     * Joins the levels of the first key that are small in all the data, and then the small marks within each level.
     * One small part alone keeps its name.
     *
     * @param all the same tally of the rows of every facet
     */
    static Tally joined(Tally tally, Tally all, double share, int mostApart) {
        Levels outer = tally.levels(0);
        double[] sums = new double[outer.count()];
        all.marks().forEach(mark -> sums[all.level(0, mark)] += all.value(mark));
        double limit = share * all.total();
        boolean joins = Arrays.stream(sums).filter(sum -> sum > 0).count() > mostApart
                && Arrays.stream(sums).filter(sum -> sum > 0 && sum < limit).count() > 1;
        IntPredicate kept = level -> !joins || !(sums[level] < limit || outer.isOther(level));
        int[] outerLevels = renumbered(outer, kept);
        Levels newOuter = joins ? outer.joining(kept, names(outer, kept.negate())) : outer;
        if (tally.keyCount() == 1 || tally.levels(1).isUnset()) {
            List<Levels> keys = new ArrayList<>(tally.keys());
            keys.set(0, newOuter);
            return tally.regrouped(keys, (key, mark) -> key == 0 ? outerLevels[tally.level(0, mark)] : 0);
        }
        Levels inner = tally.levels(1);
        Tally parents = tally.rollUp(0);
        Tally panels = tally.rollUp();
        IntPredicate small = mark -> tally.value(mark) < share * panels.value(panels.whole(mark));
        BitSet joined = new BitSet();
        for (int parent = 0; parent < parents.size(); parent++) {
            int[] parts = parents.parts(parent);
            boolean wholly = !kept.test(parents.level(0, parent));
            boolean partly = Arrays.stream(parts).filter(small).count() > 1;
            for (int part : parts) {
                joined.set(part, wholly || (partly && (small.test(part) || inner.isOther(tally.level(1, part)))));
            }
        }
        return tally.regrouped(
                List.of(newOuter, inner.joining(level -> true, List.of(Levels.OTHER))),
                (key, mark) -> key == 0
                        ? outerLevels[tally.level(0, mark)]
                        : joined.get(mark) ? inner.count() : tally.level(1, mark));
    }

    /** Returns each level's number among the kept ones, or the one after them. */
    private static int[] renumbered(Levels levels, IntPredicate kept) {
        int[] numbers = new int[levels.count()];
        int other = (int) IntStream.range(0, numbers.length).filter(kept).count();
        for (int level = 0, next = 0; level < numbers.length; level++) {
            numbers[level] = kept.test(level) ? next++ : other;
        }
        return numbers;
    }

    private static List<String> names(Levels levels, IntPredicate which) {
        return IntStream.range(0, levels.count())
                .filter(which)
                .mapToObj(levels::name)
                .toList();
    }
}
