package dev.pergola.charts.internal.likert;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.plot.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a table holds a survey: as what each respondent said, or already counted. */
public interface LikertSource {
    List<String> questions(Dataset data, String missingName);

    Stream<LikertAnswer> answers(Dataset data);

    /** Returns the columns of counts; none if each row is one respondent. */
    List<String> countColumns();

    /** Returns the levels in order, if the table's shape tells it. */
    default List<String> levels() {
        return List.of();
    }

    /** Adds a group's rows to its tally for each question. */
    void count(Dataset data, Group group, LikertScale scale, Map<String, LikertTally> byQuestion, String missingName);

    /** Returns a tally for each question and, within it, each group. */
    default List<LikertTally> tallies(
            Dataset data, List<String> questions, List<Group> groups, LikertScale scale, String missingName) {
        LikertTally[] tallies = new LikertTally[questions.size() * groups.size()];
        for (int g = 0; g < groups.size(); g++) {
            Map<String, LikertTally> byQuestion = new HashMap<>();
            for (int q = 0; q < questions.size(); q++) {
                tallies[q * groups.size() + g] = new LikertTally(questions.get(q), groups.get(g));
                byQuestion.put(questions.get(q), tallies[q * groups.size() + g]);
            }
            count(data, groups.get(g), scale, byQuestion, missingName);
        }
        return List.of(tallies);
    }

    /** Returns how many rows lack a count. */
    default int skipped(Dataset data) {
        List<Values> counts = countColumns().stream()
                .map(name -> data.continuous(name).values())
                .toList();
        return counts.isEmpty()
                ? 0
                : (int) IntStream.range(0, data.rowCount())
                        .filter(row -> counts.stream().noneMatch(each -> Double.isFinite(each.get(row)))
                                || counts.stream().anyMatch(each -> Double.isInfinite(each.get(row))))
                        .count();
    }

    private static IntUnaryOperator ranks(Column column, LikertScale scale) {
        CategoricalColumn answers = column.toCategories();
        int[] ranks = IntStream.concat(
                        IntStream.of(LikertScale.NO_RESPONSE),
                        answers.categories().stream().mapToInt(text -> scale.rank(LikertAnswer.of(column, text))))
                .toArray();
        return row -> ranks[answers.index(row) + 1];
    }

    private static List<String> named(Column questions, String missingName) {
        List<String> names = new ArrayList<>(Meaning.categories(questions).categories());
        if (!names.contains(missingName) && IntStream.range(0, questions.size()).anyMatch(questions::isMissing)) {
            names.add(missingName);
        }
        return names;
    }

    private static void add(
            Map<String, LikertTally> byQuestion,
            Column questions,
            String missingName,
            int row,
            int rank,
            double count) {
        LikertTally tally = byQuestion.get(questions.isMissing(row) ? missingName : questions.text(row));
        if (tally != null && Double.isFinite(count)) {
            tally.add(rank, count, row);
        }
    }

    /** A row for each respondent, and a column for each question. */
    record Respondents(List<String> columns) implements LikertSource {
        @Override
        public List<String> questions(Dataset data, String missingName) {
            return columns;
        }

        @Override
        public Stream<LikertAnswer> answers(Dataset data) {
            return columns.stream().map(data::column).flatMap(LikertAnswer::allOf);
        }

        @Override
        public List<String> countColumns() {
            return List.of();
        }

        @Override
        public void count(
                Dataset data, Group group, LikertScale scale, Map<String, LikertTally> byQuestion, String missingName) {
            byQuestion.forEach((question, tally) -> {
                IntUnaryOperator rankAt = ranks(data.column(question), scale);
                for (int member = 0; member < group.size(); member++) {
                    tally.add(rankAt.applyAsInt(group.row(member)), 1, group.row(member));
                }
            });
        }
    }

    /** A row for each question and answer, with its count. */
    record TallyRows(String question, String answer, String count) implements LikertSource {
        @Override
        public List<String> questions(Dataset data, String missingName) {
            return named(data.column(question), missingName);
        }

        @Override
        public Stream<LikertAnswer> answers(Dataset data) {
            return LikertAnswer.allOf(data.column(answer));
        }

        @Override
        public List<String> countColumns() {
            return List.of(count);
        }

        @Override
        public void count(
                Dataset data, Group group, LikertScale scale, Map<String, LikertTally> byQuestion, String missingName) {
            IntUnaryOperator rankAt = ranks(data.column(answer), scale);
            Column questions = data.column(question).toCategories();
            Values counts = data.continuous(count).values();
            for (int member = 0; member < group.size(); member++) {
                int row = group.row(member);
                add(byQuestion, questions, missingName, row, rankAt.applyAsInt(row), counts.get(row));
            }
        }
    }

    /** A row for each question, and a column of counts for each answer. */
    record TallyColumns(String question, List<String> countColumns) implements LikertSource {
        @Override
        public List<String> questions(Dataset data, String missingName) {
            return named(data.column(question), missingName);
        }

        @Override
        public Stream<LikertAnswer> answers(Dataset data) {
            return countColumns.stream().map(name -> LikertAnswer.of(data.continuous(name), name));
        }

        @Override
        public List<String> levels() {
            return countColumns;
        }

        @Override
        public void count(
                Dataset data, Group group, LikertScale scale, Map<String, LikertTally> byQuestion, String missingName) {
            Column questions = data.column(question).toCategories();
            for (String name : countColumns) {
                int rank = scale.rank(LikertAnswer.of(data.continuous(name), name));
                Values counts = data.continuous(name).values();
                for (int member = 0; member < group.size(); member++) {
                    add(byQuestion, questions, missingName, group.row(member), rank, counts.get(group.row(member)));
                }
            }
        }
    }
}
