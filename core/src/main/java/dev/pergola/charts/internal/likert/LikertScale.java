package dev.pergola.charts.internal.likert;

import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The levels of a survey's answers. Each has a rank: below zero for negative answers, zero for the neutral one and
 * above zero for positive ones, growing with their strength.
 *
 * @param names the name of each rank
 * @param ranks the rank of each answer that is on the scale
 * @param doubts what had to be assumed, as a message for each warning code
 */
public record LikertScale(
        NavigableMap<Integer, String> names,
        Map<LikertAnswer, Integer> ranks,
        String negative,
        String positive,
        Map<String, String> doubts) {
    public static final int MOST_LEVELS = 7;
    static final int STRONGEST = MOST_LEVELS / 2;

    /** The rank of every answer that is not on the scale. */
    public static final int NO_RESPONSE = STRONGEST + 1;

    public int rank(LikertAnswer answer) {
        return ranks.getOrDefault(answer, NO_RESPONSE);
    }

    /** Returns the rank of each level, and then that of no response. */
    public List<Integer> listed() {
        return Lists.plus(List.copyOf(names.keySet()), NO_RESPONSE);
    }

    /** Returns this scale with one level on each side. */
    public LikertScale collapsed() {
        NavigableMap<Integer, String> sides = new TreeMap<>();
        names.forEach(
                (rank, name) -> sides.put(Integer.signum(rank), rank < 0 ? negative : rank > 0 ? positive : name));
        Map<LikertAnswer, Integer> signs = new HashMap<>();
        ranks.forEach((answer, rank) -> signs.put(answer, Integer.signum(rank)));
        return new LikertScale(sides, signs, negative, positive, doubts);
    }

    /** Returns how far from neutral a rank is, as a share of the furthest. */
    double strength(int rank) {
        return Math.abs(rank) / (double) Math.max(1, Math.max(-names.firstKey(), names.lastKey()));
    }

    public String name(int rank, LayoutContext context) {
        return names.getOrDefault(rank, context.word("likert.no-response"));
    }
}
