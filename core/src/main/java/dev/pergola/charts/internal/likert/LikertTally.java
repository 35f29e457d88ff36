package dev.pergola.charts.internal.likert;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.plot.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** How one group answered one question: the number of respondents at each rank of a {@link LikertScale}. */
public final class LikertTally {
    private final String question;
    private final Group group;
    private final int[] counts = new int[LikertScale.MOST_LEVELS + 1];
    private final int[] firstRows = new int[counts.length];

    private LikertTally(String question, Group group) {
        this.question = question;
        this.group = group;
    }

    public static List<LikertTally> of(Column question, List<Group> groups, LikertScale scale) {
        IntUnaryOperator rankAt = ranks(question, scale);
        List<LikertTally> tallies = new ArrayList<>();
        for (Group group : groups) {
            LikertTally tally = new LikertTally(question.name(), group);
            for (int member = group.size() - 1; member >= 0; member--) {
                int slot = slot(rankAt.applyAsInt(group.row(member)));
                tally.counts[slot]++;
                tally.firstRows[slot] = group.row(member);
            }
            tallies.add(tally);
        }
        return tallies;
    }

    /** Returns the rank of each row's answer. */
    public static IntUnaryOperator ranks(Column question, LikertScale scale) {
        CategoricalColumn answers = question.toCategories();
        int[] ranks = answers.categories().stream()
                .mapToInt(text -> scale.rank(LikertAnswer.of(question, text)))
                .toArray();
        return row -> answers.isMissing(row) ? LikertScale.NO_RESPONSE : ranks[answers.index(row)];
    }

    private static int slot(int rank) {
        return rank + LikertScale.STRONGEST;
    }

    public String question() {
        return question;
    }

    public Group group() {
        return group;
    }

    public int count(int rank) {
        return counts[slot(rank)];
    }

    public int count(LikertSection section) {
        return section.ranks().map(this::count).sum();
    }

    int firstRow(int rank) {
        return firstRows[slot(rank)];
    }

    /** Returns a number of respondents as a percentage of the whole group. */
    public double percent(int count) {
        return count == 0 ? 0 : 100.0 * count / group.size();
    }
}
