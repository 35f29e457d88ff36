package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.likert.LikertBar;
import dev.pergola.charts.internal.likert.LikertBars;
import dev.pergola.charts.internal.likert.LikertColors;
import dev.pergola.charts.internal.likert.LikertColumns;
import dev.pergola.charts.internal.likert.LikertLevels;
import dev.pergola.charts.internal.likert.LikertNumbers;
import dev.pergola.charts.internal.likert.LikertQuestions;
import dev.pergola.charts.internal.likert.LikertRows;
import dev.pergola.charts.internal.likert.LikertScale;
import dev.pergola.charts.internal.likert.LikertSection;
import dev.pergola.charts.internal.likert.LikertSource;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Names;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Side;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
 * <p>For annotations and references, x is a question and y a percentage, below zero on the negative side. Each
 * level is a series, named as in the legend, and a question can be highlighted too.
 */
public final class LikertChart extends XyChart<LikertChart> implements SeriesChart<LikertChart> {

    private LikertSource source = new LikertSource("", List.of(""), List.of());
    private List<LikertQuestions.Run> runs = List.of();
    private Encoding encoding = Encoding.NONE;
    private LikertLevels levels = new LikertLevels(List.of(), List.of());

    private boolean collapsed;
    private boolean counts;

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
        return with(copy -> copy.source = new LikertSource("", named, List.of()));
    }

    /**
     * Reads answers that are counted already, in place of {@link #questions(List) questions}: a row for each question
     * and answer. Counts may be weighted, or percentages; a missing one is skipped, and a negative sum refused.
     */
    public LikertChart tallyRows(String questionColumn, String answerColumn, String countColumn) {
        List<String> keys = List.of(anyColumn(questionColumn), anyColumn(answerColumn));
        String count = Sizes.checked(data(), countColumn, keys, LikertSource.COUNT);
        return with(copy -> copy.source = new LikertSource(keys.get(0), List.of(keys.get(1)), List.of(count)));
    }

    /**
     * Does as {@link #tallyRows}, for a table with a row for each question and a column of counts for each answer. List
     * those from the most negative to the most positive. An empty cell counts as nobody, with advice.
     */
    public LikertChart tallyColumns(String questionColumn, String firstAnswer, String secondAnswer, String... more) {
        List<String> columns = Stream.concat(Stream.of(firstAnswer, secondAnswer), Arrays.stream(more))
                .map(column -> Sizes.checked(data(), column, List.of(questionColumn), LikertSource.COUNT))
                .distinct()
                .toList();
        return with(copy -> copy.source = new LikertSource(anyColumn(questionColumn), List.of(), columns));
    }

    /** Gives each question a row for each value of a column. Percentages are then of that group. */
    public LikertChart group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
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
        return with(copy -> copy.encoding = encoding.sorted());
    }

    /** Writes each level's value inside its part of the bar, besides the totals at the ends. */
    public LikertChart valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels within the bars. Their text has the fields {@code {share}}, {@code {count}},
     * {@code {value}} for whichever of the two the totals show, {@code {category}} for the question, {@code {answer}},
     * {@code {group}}, and any column's name for its cell in the part's first row.
     */
    public LikertChart valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /**
     * Sets how totals, labels and tooltips write the percentages, which run from 0 to 100; or with {@link #counts()},
     * the numbers of respondents.
     */
    public LikertChart format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Writes each question above its bar, which suits a narrow image. Groups and very long questions do so anyway. */
    public LikertChart questionsAbove() {
        return with(copy -> copy.questionsAbove = true);
    }

    /** Adds a bracket over the questions from one to another. */
    public LikertChart bracket(String firstQuestion, String lastQuestion, String label) {
        LikertQuestions.Run run = new LikertQuestions.Run(
                questionName(firstQuestion), questionName(lastQuestion), Objects.requireNonNull(label, "label"));
        return with(copy -> copy.runs = Lists.plus(runs, run));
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
        LayoutContext english = Statistics.CONTEXT;
        LikertScale scale = scale(english);
        List<Integer> ranks = scale.listed();
        List<Tally> tallies = source.tallies(this, encoding, english);
        List<LikertBar> own = source.bars(tallies, scale);
        List<LikertBar> bars = inOrder(own, order(new LikertQuestions(source.questions(tallies), runs), own));
        IntFunction<LikertBar> bar = cell -> bars.get(cell / ranks.size());
        IntToDoubleFunction count = cell -> bar.apply(cell).count(ranks.get(cell % ranks.size()));
        return Statistics.of(bars.size() * ranks.size())
                .text("Question", cell -> bar.apply(cell).question())
                .text(
                        "Group",
                        cell -> tallies.get(0)
                                .levels(LikertSource.GROUP)
                                .name(bar.apply(cell).group()))
                .text("Answer", cell -> scale.name(ranks.get(cell % ranks.size()), english))
                .numbers("Count", count)
                .numbers("Percent", cell -> bar.apply(cell).percent(count.applyAsDouble(cell)))
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Theme theme = context.theme();
        LikertScale scale = scale(context);
        List<Tally> tallies = source.tallies(this, encoding, context);
        Levels groups = tallies.get(0).levels(LikertSource.GROUP);
        LikertQuestions questions = new LikertQuestions(source.questions(tallies), runs);
        // The order and the legend must be the same in every facet.
        List<LikertBar> whole =
                source.bars(tallies.stream().map(Tally::allFacets).toList(), scale);
        List<String> order = order(questions, whole);
        List<LikertBar> bars = inOrder(source.bars(tallies, scale), order);
        LikertRows rows = new LikertRows(
                order,
                groups.names(),
                groupLabels(groups, bars, context),
                questionsAbove || !groups.isUnset(),
                context);
        LikertColors colors =
                new LikertColors(this, scale, order, Objects.requireNonNullElse(gradient, theme.diverging()), context);
        LikertNumbers numbers = new LikertNumbers(counts, encoding.format(), context);
        LikertColumns columns = new LikertColumns(bars, colors, numbers);
        Domain percentages = columns.domain().format(ValueFormat.of(numbers::tick));
        double respondents = bars.stream()
                .collect(Collectors.groupingBy(LikertBar::question, Collectors.summingDouble(LikertBar::total)))
                .values()
                .stream()
                .reduce(0.0, Math::max);
        XyPlot plot = XyPlot.of(rows.domain(), percentages)
                .horizontal()
                .xAxis(axis -> questions.bracketed(rows.labelled(axis, theme), rows))
                .yAxis(axis -> axis.hidden().gridlines(Pen.NONE))
                .margin(Side.TOP, theme.font().lineHeight() + 4)
                .description(
                        source.arePercentages(data())
                                ? context.word("likert.shares-description", order.size())
                                : context.word("likert.description", order.size(), respondents));
        Labels labels = new Labels(GroupBy.keys().rows(this, encoding, context));
        Map<String, String> warnings = source.warnings(tallies, bars);
        warnings.putAll(scale.doubts());
        LikertBars drawn = new LikertBars(bars, rows, columns, colors, numbers, labels, this, groups);
        ChartAccess.selectable(plot, drawn::offerTo)
                .add(drawn)
                .add(rows)
                .add(columns)
                .add(frame -> warnings.forEach(frame::warn));
        boolean unanswered = whole.stream().anyMatch(bar -> bar.count(LikertSection.NO_RESPONSE) > 0);
        return allData().rowCount() == 0 ? plot : plot.legend(colors.legend(unanswered, rows.stem()));
    }

    /** Facets share one set of row names, which cannot tell the size of each; nor can bars that differ in size. */
    private List<String> groupLabels(Levels groups, List<LikertBar> bars, LayoutContext context) {
        List<String> labels = new ArrayList<>(groups.labels());
        if (counts && !groups.isUnset() && data().rowCount() == allData().rowCount()) {
            bars.stream()
                    .collect(Collectors.groupingBy(
                            LikertBar::group, Collectors.mapping(LikertBar::total, Collectors.toSet())))
                    .forEach((group, sizes) -> {
                        if (sizes.size() == 1) {
                            labels.set(
                                    group,
                                    context.word(
                                            "likert.size",
                                            labels.get(group),
                                            sizes.iterator().next()));
                        }
                    });
        }
        return labels;
    }

    private LikertScale scale(LayoutContext context) {
        source.answers().forEach(column -> required(column, "questions"));
        LikertScale scale = levels.scale(source, allData(), context);
        return collapsed ? scale.collapsed() : scale;
    }

    private List<String> order(LikertQuestions questions, List<LikertBar> whole) {
        return encoding.isSorted() ? questions.mostPositiveFirst(whole) : questions.columns();
    }

    private static List<LikertBar> inOrder(List<LikertBar> bars, List<String> order) {
        Map<String, List<LikertBar>> byQuestion = bars.stream().collect(Collectors.groupingBy(LikertBar::question));
        return order.stream()
                .distinct()
                .flatMap(question -> byQuestion.getOrDefault(question, List.of()).stream())
                .toList();
    }

    /** A question is a column's name, or in a table of tallies a value. */
    private String questionName(String name) {
        return !data().hasColumn(name)
                        && data().columns().stream()
                                .anyMatch(column -> column instanceof CategoricalColumn text
                                        && text.categories().contains(name))
                ? name
                : anyColumn(name);
    }
}
