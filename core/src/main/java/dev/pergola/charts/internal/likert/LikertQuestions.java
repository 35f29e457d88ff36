package dev.pergola.charts.internal.likert;

import dev.pergola.axis.Axis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The questions of a Likert chart in the order given, and the brackets over runs of them. */
public record LikertQuestions(List<String> columns, List<Run> runs) {
    public record Run(String first, String last, String label) {}

    /** Returns the questions by their share of positive answers, the largest first. None enters or leaves a bracket. */
    public List<String> mostPositiveFirst(List<LikertBar> bars) {
        Map<String, LikertBar> pooled = new HashMap<>();
        bars.forEach(bar -> pooled.computeIfAbsent(bar.question(), name -> new LikertBar(name, 0, new ArrayList<>()))
                .votes()
                .addAll(bar.votes()));
        double[] scores = columns.stream()
                .map(pooled::get)
                .mapToDouble(bar -> bar == null ? 0 : bar.percent(bar.count(LikertSection.POSITIVE)))
                .toArray();
        return IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(this::bracketEndsAbove)
                        .thenComparingDouble(i -> -scores[i]))
                .map(columns::get)
                .toList();
    }

    public Axis bracketed(Axis axis, LikertRows rows) {
        Axis bracketed = axis;
        for (Run run : runs) {
            bracketed = bracketed.bracket(rows.bracket(from(run), to(run), run.label));
        }
        return bracketed;
    }

    private long bracketEndsAbove(int question) {
        return runs.stream()
                .flatMapToInt(run -> IntStream.of(from(run), to(run) + 1))
                .filter(end -> end <= question)
                .count();
    }

    private int from(Run run) {
        return Math.min(position(run.first), position(run.last));
    }

    private int to(Run run) {
        return Math.max(position(run.first), position(run.last));
    }

    private int position(String question) {
        if (!columns.contains(question)) {
            throw new IllegalArgumentException(
                    "A bracket ends at \"" + question + "\", which is not among the questions " + columns);
        }
        return columns.indexOf(question);
    }
}
