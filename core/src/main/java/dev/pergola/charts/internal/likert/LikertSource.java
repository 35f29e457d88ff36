package dev.pergola.charts.internal.likert;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.internal.Counts;
import dev.pergola.internal.Memory;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Percentages;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a table holds a survey: a column of answers for each question, a row for each question and answer, or a column of
 * counts for each answer.
 *
 * @param question the column that names the questions; empty if each has a column of answers
 * @param answers the columns of answers; none if each answer has a column of counts
 * @param counts the columns of counts; none if each row is one respondent
 */
public record LikertSource(String question, List<String> answers, List<String> counts) {
    public static final String COUNT = "A count";
    private static final int QUESTION = 0;
    public static final int GROUP = 1;
    private static final int ANSWER = 2;

    private static final int BYTES_PER_BAR = 1000;

    Stream<LikertAnswer> answers(Dataset data) {
        return answers.isEmpty()
                ? counts.stream().map(name -> LikertAnswer.of(data.column(name), name))
                : answers.stream().map(data::column).flatMap(LikertAnswer::allOf);
    }

    /** Returns a tally by question, group and answer for each column of answers, or else for each column of counts. */
    public List<Tally> tallies(Chart<?> chart, Encoding encoding, LayoutContext context) {
        // Each of several columns of counts could rank the questions differently.
        Key asked = answers.isEmpty() ? Key.categories(question).unranked() : Key.categories(question);
        List<Tally> tallies = new ArrayList<>();
        for (String column : answers.isEmpty() ? counts : answers) {
            Key given = Key.asWritten(answers.isEmpty() ? "" : column);
            tallies.add(GroupBy.keys(asked, Key.categories(encoding.group()).unranked(), given)
                    .sizesApart(COUNT)
                    .series(List.of(column))
                    .tally(chart, encoding.values(answers.isEmpty() ? List.of(column) : counts), context));
        }
        return tallies;
    }

    private int rank(Tally tally, int mark, LikertScale scale) {
        if (tally.levels(ANSWER).isMissing(tally.level(ANSWER, mark))) {
            return LikertScale.NO_RESPONSE;
        }
        Column column = tally.data()
                .column(
                        answers.isEmpty()
                                ? tally.measure().column()
                                : tally.levels(ANSWER).column());
        return scale.rank(LikertAnswer.of(column, answers.isEmpty() ? column.name() : tally.name(ANSWER, mark)));
    }

    public List<String> questions(List<Tally> tallies) {
        return question.isEmpty() ? answers : tallies.get(0).levels(QUESTION).names();
    }

    /** Returns a bar for each question and, within it, each group. */
    public List<LikertBar> bars(List<Tally> tallies, LikertScale scale) {
        Levels groups = tallies.get(0).levels(GROUP);
        int rows = questions(tallies).size();
        Memory.require(
                (double) rows * groups.count() * BYTES_PER_BAR,
                () -> "A Likert chart of " + rows + " questions and " + groups.count() + " groups",
                "keep fewer of them");
        List<LikertBar> bars = new ArrayList<>();
        for (String name : questions(tallies)) {
            IntStream.range(0, groups.count())
                    .forEach(group -> bars.add(new LikertBar(name, group, new ArrayList<>())));
        }
        for (int column = 0; column < tallies.size(); column++) {
            Tally tally = tallies.get(column);
            for (int mark = 0; mark < tally.size(); mark++) {
                int asked = question.isEmpty() ? column : tally.level(QUESTION, mark);
                bars.get(asked * groups.count() + tally.level(GROUP, mark))
                        .votes()
                        .add(new LikertBar.Votes(tally, mark, rank(tally, mark, scale)));
            }
        }
        return bars;
    }

    public boolean arePercentages(Dataset data) {
        return counts.stream().anyMatch(column -> data.continuous(column).isPercent());
    }

    /** Returns the message of each warning about the rows, by its code. */
    public Map<String, String> warnings(List<Tally> tallies, List<LikertBar> bars) {
        Map<String, String> warnings = new LinkedHashMap<>();
        tallies.forEach(tally -> tally.report(warnings::putIfAbsent));
        Dataset data = tallies.get(0).data();
        if (answers.isEmpty() && warnings.remove("rows-skipped") != null) {
            reportBlanks(data, warnings);
        }
        // Here each bar is a whole, whatever all of them make.
        warnings.remove("advice-percentages");
        for (LikertBar bar : arePercentages(data) ? bars : List.<LikertBar>of()) {
            if (bar.total() > 0
                    && Percentages.areFalseWhole(bar.total(), bar.votes().size())) {
                warnings.putIfAbsent(
                        "advice-percentages",
                        "The percentages of \"" + bar.question() + "\" add up to "
                                + ValueFormat.percentPoints().format(bar.total(), Locale.US)
                                + ", so its bar shows shares of that sum; give every answer, and group(...) what is apart");
            }
        }
        return warnings;
    }

    /** A blank beside other counts is documented as nobody, so it gets only advice. */
    private void reportBlanks(Dataset data, Map<String, String> warnings) {
        List<Values> columns =
                counts.stream().map(name -> data.continuous(name).values()).toList();
        int skipped = 0;
        int partial = 0;
        for (int row = 0; row < data.rowCount(); row++) {
            int blanks = 0;
            boolean infinite = false;
            for (Values column : columns) {
                blanks += Double.isNaN(column.get(row)) ? 1 : 0;
                infinite |= Double.isInfinite(column.get(row));
            }
            if (infinite || blanks == columns.size()) {
                skipped++;
            } else if (blanks > 0) {
                partial++;
            }
        }
        if (skipped > 0) {
            warnings.put("rows-skipped", SkippedRows.warning(skipped).message());
        }
        if (partial > 0) {
            warnings.put(
                    "advice-rows-skipped",
                    Counts.of(partial, "row has", "rows have")
                            + " a blank count, which is taken as nobody; write 0 if that is meant");
        }
    }
}
