package dev.pergola.charts.internal.likert;

import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.Counts;
import dev.pergola.plot.XyPlot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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

    /** Reports the rows with no count or an infinite one. Those with some counts blank are documented, and get advice. */
    default void report(Dataset data, XyPlot plot) {
        List<Values> counts = countColumns().stream()
                .map(name -> data.continuous(name).values())
                .toList();
        int skipped = 0;
        int partial = 0;
        for (int row = 0; row < data.rowCount() && !counts.isEmpty(); row++) {
            int blanks = 0;
            boolean infinite = false;
            for (Values column : counts) {
                blanks += Double.isNaN(column.get(row)) ? 1 : 0;
                infinite |= Double.isInfinite(column.get(row));
            }
            if (infinite || blanks == counts.size()) {
                skipped++;
            } else if (blanks > 0) {
                partial++;
            }
        }
        plot.skipped(skipped);
        if (partial > 0) {
            String message = Counts.of(partial, "row has", "rows have")
                    + " a blank count, which is taken as nobody; write 0 if that is meant";
            plot.add(frame -> frame.warn("advice-rows-skipped", message));
        }
    }

    /** The answers in one column: for each row, the index of its question, its rank, and how many gave it. */
    record Votes(IntUnaryOperator question, IntUnaryOperator rank, IntToDoubleFunction count) {}

    List<Votes> votes(Dataset data, List<String> questions, LikertScale scale, String missingName);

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

    private static IntUnaryOperator indexes(Column column, List<String> questions, String missingName) {
        CategoricalColumn written = column.toCategories();
        Categories known = Categories.of(questions);
        int[] indexes = Stream.concat(Stream.of(missingName), written.categories().stream())
                .mapToInt(known::indexOf)
                .toArray();
        return row -> indexes[written.index(row) + 1];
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
        public List<Votes> votes(Dataset data, List<String> questions, LikertScale scale, String missingName) {
            return IntStream.range(0, columns.size())
                    .mapToObj(i -> new Votes(row -> i, ranks(data.column(columns.get(i)), scale), row -> 1))
                    .toList();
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
        public List<Votes> votes(Dataset data, List<String> questions, LikertScale scale, String missingName) {
            return List.of(new Votes(
                    indexes(data.column(question), questions, missingName),
                    ranks(data.column(answer), scale),
                    data.continuous(count).values()::get));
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
        public List<Votes> votes(Dataset data, List<String> questions, LikertScale scale, String missingName) {
            IntUnaryOperator asked = indexes(data.column(question), questions, missingName);
            return countColumns.stream()
                    .map(name -> {
                        int rank = scale.rank(LikertAnswer.of(data.continuous(name), name));
                        return new Votes(
                                asked, row -> rank, data.continuous(name).values()::get);
                    })
                    .toList();
        }
    }
}
