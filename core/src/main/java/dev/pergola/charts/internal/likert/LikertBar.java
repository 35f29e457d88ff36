package dev.pergola.charts.internal.likert;

import dev.pergola.plot.internal.tally.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one group answered one question.
 *
 * @param group its level of the key of groups
 */
public record LikertBar(String question, int group, List<Votes> votes) {
    /** A mark of one of the {@link LikertSource#tallies}. Several answers may share a rank. */
    record Votes(Tally tally, int mark, int rank) {
        double count() {
            return tally.value(mark);
        }
    }

    private Stream<Votes> at(int rank) {
        return votes.stream().filter(each -> each.rank() == rank);
    }

    public double count(int rank) {
        return at(rank).mapToDouble(Votes::count).sum();
    }

    public double count(LikertSection section) {
        return section.ranks().mapToDouble(this::count).sum();
    }

    /** Returns the number of respondents, whether they answered or not. */
    public double total() {
        return votes.stream().mapToDouble(Votes::count).sum();
    }

    /** Returns a number of respondents as a percentage of the whole group. */
    public double percent(double count) {
        double total = total();
        return count == 0 ? 0 : count >= total * (1 - 1e-12) ? 100 : 100.0 * count / total;
    }

    int firstRow(int rank) {
        return at(rank).mapToInt(each -> each.tally.row(each.mark)).min().orElseThrow();
    }

    int[] rows(int rank) {
        return at(rank).flatMapToInt(each -> Arrays.stream(each.tally.rows(each.mark)))
                .sorted()
                .distinct()
                .toArray();
    }
}
