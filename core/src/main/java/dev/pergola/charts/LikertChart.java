package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.likert.LikertBars;
import dev.pergola.charts.internal.likert.LikertColors;
import dev.pergola.charts.internal.likert.LikertColumns;
import dev.pergola.charts.internal.likert.LikertLevels;
import dev.pergola.charts.internal.likert.LikertNumbers;
import dev.pergola.charts.internal.likert.LikertQuestions;
import dev.pergola.charts.internal.likert.LikertRows;
import dev.pergola.charts.internal.likert.LikertScale;
import dev.pergola.charts.internal.likert.LikertSection;
import dev.pergola.charts.internal.likert.LikertTally;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Names;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Survey answers on a rating scale, as a row for each question. Negative answers run left of a shared divider and
 * positive ones right, the mildest nearest. Neutral answers and no response have sections of their own.
 *
 * <pre>{@code
 * LikertChart survey = LikertChart.of(data).questions("I feel valued", "My workload is fair").group("Team");
 * }</pre>
 *
 * <p>A row of the data is a respondent, and a column a question. Answers are codes from 1 up to at most 7, labels that
 * the column has an order for, or the words of a usual scale of agreement, satisfaction, frequency and the like. For
 * any others, drawing fails until {@link #levels(String, String, String...) levels} gives their order.
 *
 * <p>A missing answer or the code 0 is no response. So are "Don't know", "N/A" and their like, with a warning.
 * Percentages are of all respondents, whether they answered or not.
 *
 * <p>For annotations and references, x is a question and y a percentage, below zero on the negative side.
 */
public final class LikertChart extends XyChart<LikertChart> {
    private LikertQuestions questions = new LikertQuestions(List.of(""), List.of());
    private String group = "";
    private LikertLevels levels = new LikertLevels(List.of(), List.of());

    private boolean collapsed;
    private boolean counts;
    private boolean sorted;
    private boolean valueLabels;
    private boolean questionsAbove;
    private @Nullable Gradient gradient;

    private LikertChart(Dataset data) {
        super(data);
    }

    /** Starts a Likert chart of a dataset. */
    public static LikertChart of(Dataset data) {
        return new LikertChart(data);
    }

    /** Sets the columns of answers, each named for its question. */
    public LikertChart questions(String column, String... more) {
        return questions(Stream.concat(Stream.of(column), Arrays.stream(more)).toList());
    }

    /** Sets one or more columns of answers, each named for its question. */
    public LikertChart questions(List<String> columns) {
        Checks.atLeast("number of questions", columns.size(), 1);
        List<String> named = columns.stream().map(this::anyColumn).distinct().toList();
        return with(copy -> copy.questions = new LikertQuestions(named, questions.runs()));
    }

    /** Gives each question a row for each value of a column. Percentages are then of that group. */
    public LikertChart group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Sets the highest code of the scale, from 2 to 7. By default it is the highest that anyone gave. */
    public LikertChart levels(int count) {
        Checks.within("number of levels", count, 2, LikertScale.MOST_LEVELS);
        return with(copy -> copy.levels = new LikertLevels(Collections.nCopies(count, ""), levels.offScale()));
    }

    /**
     * Lists the 2 to 7 levels of the scale, from the most negative to the most positive. The middle one of an odd number
     * is neutral. Answers are matched by their text, or else as codes from 1. A usual scale may be listed from its
     * positive end, as when 1 stands for "Strongly agree".
     */
    public LikertChart levels(String first, String second, String... more) {
        List<String> names =
                Stream.concat(Stream.of(first, second), Arrays.stream(more)).toList();
        Checks.within("number of levels", names.size(), 2, LikertScale.MOST_LEVELS);
        if (names.stream()
                        .filter(name -> !name.isBlank())
                        .map(Names::key)
                        .distinct()
                        .count()
                < names.size()) {
            throw new IllegalArgumentException("Each level needs a name of its own, unlike " + names);
        }
        return with(copy -> copy.levels = new LikertLevels(names, levels.offScale()));
    }

    /** Counts answers that are not on the scale, such as "99" or "Have not used it", as no response. */
    public LikertChart noResponse(String... answers) {
        return with(copy -> copy.levels = new LikertLevels(levels.given(), List.of(answers)));
    }

    /** Merges the levels of each side, which leaves three, or two if the scale has no middle. */
    public LikertChart collapsed() {
        return with(copy -> copy.collapsed = true);
    }

    /** Writes numbers of respondents in place of percentages, and the size of each group. Bars still show shares. */
    public LikertChart counts() {
        return with(copy -> copy.counts = true);
    }

    /** Orders the questions from the most positive answers to the fewest. Each stays within its bracket. */
    public LikertChart sorted() {
        return with(copy -> copy.sorted = true);
    }

    /** Writes each level's value inside its part of the bar, besides the totals at the ends. */
    public LikertChart valueLabels() {
        return with(copy -> copy.valueLabels = true);
    }

    /** Writes each question above its bar, which suits a narrow image. Groups and very long questions do so anyway. */
    public LikertChart questionsAbove() {
        return with(copy -> copy.questionsAbove = true);
    }

    /** Adds a bracket over the questions from one to another. */
    public LikertChart bracket(String firstQuestion, String lastQuestion, String label) {
        LikertQuestions.Run run = new LikertQuestions.Run(
                anyColumn(firstQuestion), anyColumn(lastQuestion), Objects.requireNonNull(label, "label"));
        return with(
                copy -> copy.questions = new LikertQuestions(questions.columns(), Lists.plus(questions.runs(), run)));
    }

    /** Sets the colours from negative to positive, in place of the theme's diverging ones. The palette is not used. */
    public LikertChart colors(Gradient gradient) {
        return with(copy -> copy.gradient = Objects.requireNonNull(gradient, "gradient"));
    }

    /**
     * Returns a row for each question, group and level, with the columns Question, Group, Answer, Count and Percent.
     * Levels are named as in an English legend, and end with "No response".
     */
    public Dataset statistics() {
        LayoutContext english = LayoutContext.of((text, font) -> 0);
        LikertScale scale = scale(english);
        List<Integer> ranks = Lists.plus(List.copyOf(scale.names().keySet()), LikertScale.NO_RESPONSE);
        List<LikertTally> tallies = tallies(order(scale), groups(group), scale);
        record Cell(LikertTally tally, int rank) {}
        List<Cell> cells = tallies.stream()
                .flatMap(tally -> ranks.stream().map(rank -> new Cell(tally, rank)))
                .toList();
        return Dataset.builder()
                .categorical(
                        "Question",
                        cells.stream().map(cell -> cell.tally.question()).toArray(String[]::new))
                .categorical(
                        "Group",
                        cells.stream().map(cell -> cell.tally.group().name()).toArray(String[]::new))
                .categorical(
                        "Answer",
                        cells.stream()
                                .map(cell -> scale.name(cell.rank, english))
                                .toArray(String[]::new))
                .continuous(
                        "Count",
                        cells.stream()
                                .mapToDouble(cell -> cell.tally.count(cell.rank))
                                .toArray())
                .continuous(
                        "Percent",
                        cells.stream()
                                .mapToDouble(cell -> cell.tally.percent(cell.tally.count(cell.rank)))
                                .toArray())
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Theme theme = context.theme();
        LikertScale scale = scale(context);
        List<String> order = order(scale);
        List<Group> groups = groups(group, context);
        List<LikertTally> tallies = tallies(order, groups, scale);
        LikertRows rows = new LikertRows(
                order, groups, each -> groupLabel(each, context), questionsAbove || !group.isEmpty(), context);
        LikertColors colors = new LikertColors(scale, Objects.requireNonNullElse(gradient, theme.diverging()), theme);
        LikertNumbers numbers = new LikertNumbers(counts, context);
        LikertColumns columns = new LikertColumns(tallies, colors, numbers);
        Domain percentages = columns.domain().format(ValueFormat.of(numbers::tick));
        XyPlot plot = XyPlot.of(rows.domain(), percentages)
                .horizontal()
                .xAxis(axis -> questions.bracketed(rows.labelled(axis, theme), rows))
                .yAxis(axis -> axis.hidden().gridlines(Pen.NONE))
                .margin(Side.TOP, theme.font().lineHeight() + 4)
                .description(context.word("likert.description", order.size(), data().rowCount()))
                .add(new LikertBars(tallies, rows, columns, colors, numbers, valueLabels, this::datum))
                .add(rows)
                .add(columns);
        scale.doubts().forEach((code, message) -> plot.add(frame -> frame.warn(code, message)));
        boolean unanswered =
                order.stream().anyMatch(question -> countInAllData(question, scale, LikertSection.NO_RESPONSE) > 0);
        return allData().rowCount() == 0 ? plot : plot.legend(colors.legend(unanswered, rows.stem(), context));
    }

    /** Facets share one set of row names, which cannot tell the size of each. */
    private String groupLabel(Group respondents, LayoutContext context) {
        return counts && !group.isEmpty() && data().rowCount() == allData().rowCount()
                ? context.word("likert.size", respondents.name(), respondents.size())
                : respondents.name();
    }

    private LikertScale scale(LayoutContext context) {
        required(questions.columns().get(0), "questions");
        LikertScale scale =
                levels.scale(questions.columns().stream().map(allData()::column).toList(), context);
        return collapsed ? scale.collapsed() : scale;
    }

    private List<LikertTally> tallies(List<String> order, List<Group> groups, LikertScale scale) {
        return order.stream()
                .flatMap(question -> LikertTally.of(data().column(question), groups, scale).stream())
                .toList();
    }

    private List<String> order(LikertScale scale) {
        return sorted
                ? questions.sortedBy(question -> countInAllData(question, scale, LikertSection.POSITIVE))
                : questions.columns();
    }

    /** The order and the legend must be the same in every facet. */
    private long countInAllData(String question, LikertScale scale, LikertSection section) {
        return IntStream.range(0, allData().rowCount())
                .map(LikertTally.ranks(allData().column(question), scale))
                .filter(rank -> LikertSection.of(rank) == section)
                .count();
    }
}
