package dev.pergola.charts.internal.likert;

import dev.pergola.plot.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How one group answered one question: the number of respondents at each rank of a {@link LikertScale}. */
public final class LikertTally {
    private final String question;
    private final Group group;
    private final double[] counts = new double[LikertScale.MOST_LEVELS + 1];
    private final int[] firstRows = new int[counts.length];
    private final int index;
    private final List<LikertSource.Votes> votes;
    private double total;

    private LikertTally(String question, int index, Group group, List<LikertSource.Votes> votes) {
        this.question = question;
        this.index = index;
        this.group = group;
        this.votes = votes;
    }

    /** Returns a tally for each question and, within it, each group. */
    public static List<LikertTally> of(List<LikertSource.Votes> votes, List<String> questions, List<Group> groups) {
        List<LikertTally> tallies = new ArrayList<>();
        for (int index = 0; index < questions.size(); index++) {
            for (Group group : groups) {
                tallies.add(new LikertTally(questions.get(index), index, group, votes));
            }
        }
        for (LikertSource.Votes column : votes) {
            for (Group group : groups) {
                for (int member = 0; member < group.size(); member++) {
                    int row = group.row(member);
                    tallies.get(column.question().applyAsInt(row) * groups.size() + group.index())
                            .add(column.rank().applyAsInt(row), column.count().applyAsDouble(row), row);
                }
            }
        }
        return tallies;
    }

    private void add(int rank, double count, int row) {
        if (isSomebody(count)) {
            if (counts[slot(rank)] == 0) {
                firstRows[slot(rank)] = row;
            }
            counts[slot(rank)] += count;
            total += count;
        }
    }

    private static boolean isSomebody(double count) {
        return count > 0 && Double.isFinite(count);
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

    /** Finds the rows in which anyone gave an answer. */
    int[] rows(int rank) {
        return IntStream.range(0, group.size())
                .map(group::row)
                .filter(row -> votes.stream()
                        .anyMatch(column -> column.question().applyAsInt(row) == index
                                && column.rank().applyAsInt(row) == rank
                                && isSomebody(column.count().applyAsDouble(row))))
                .toArray();
    }

    /** Returns a number of respondents as a percentage of the whole group. */
    public double percent(double count) {
        return count == 0 ? 0 : count >= total * (1 - 1e-12) ? 100 : 100.0 * count / total;
    }
}
