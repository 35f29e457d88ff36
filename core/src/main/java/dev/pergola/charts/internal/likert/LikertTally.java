package dev.pergola.charts.internal.likert;

import dev.pergola.plot.Group;
import java.util.Arrays;

/** How one group answered one question: the number of respondents at each rank of a {@link LikertScale}. */
public final class LikertTally {
    private final String question;
    private final Group group;
    private final double[] counts = new double[LikertScale.MOST_LEVELS + 1];
    private final int[] firstRows = new int[counts.length];
    private double total;

    LikertTally(String question, Group group) {
        this.question = question;
        this.group = group;
    }

    void add(int rank, double count, int row) {
        if (counts[slot(rank)] == 0) {
            firstRows[slot(rank)] = row;
        }
        counts[slot(rank)] += count;
        total += count;
    }

    private static int slot(int rank) {
        return rank + LikertScale.STRONGEST;
    }

    public String question() {
        return question;
    }

    /** Returns how many of the possible answers anyone gave. */
    public long answersGiven() {
        return Arrays.stream(counts).filter(count -> count > 0).count();
    }

    public Group group() {
        return group;
    }

    public double count(int rank) {
        return counts[slot(rank)];
    }

    public double count(LikertSection section) {
        return section.ranks().mapToDouble(this::count).sum();
    }

    /** Returns the number of respondents, whether they answered or not. */
    public double total() {
        return total;
    }

    int firstRow(int rank) {
        return firstRows[slot(rank)];
    }

    /** Returns a number of respondents as a percentage of the whole group. */
    public double percent(double count) {
        return count == 0 ? 0 : count >= total * (1 - 1e-12) ? 100 : 100.0 * count / total;
    }
}
