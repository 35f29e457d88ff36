package dev.pergola.examples;

import dev.pergola.charts.GanttChart;
import dev.pergola.charts.LikertChart;
import dev.pergola.charts.WCurvePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.time.FiscalYear;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurveyPromiseTest {
    private static final List<String> AGREEMENT = List.of(
            "Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree", "Don't know", "");

    @Test
    void likertChart() {
        LayoutPromise.holdsForChart("likert", r -> {
            int longest = r.pick(6, 30, 70, 220);
            String stem = r.pick("", "", r.text(150) + " in all cases - ");
            List<String> questions = IntStream.range(0, r.pick(1, 2, 5, 8, 20, 200))
                    .mapToObj(i -> stem + r.text(longest) + " " + i)
                    .toList();
            LikertChart plain = LikertChart.of(withAnswers(r, questions)).questions(questions);
            LikertChart chart = r.pick(plain, plain, plain.group("group"), plain.questionsAbove());
            chart = r.maybe(
                    r.maybe(chart, LikertChart::valueLabels), c -> c.sorted().counts());
            return r.pick(
                    chart,
                    chart,
                    chart.collapsed(),
                    chart.bracket(questions.get(0), questions.get(questions.size() / 2), r.text(30)));
        });
    }

    @Test
    void ganttChart() {
        LayoutPromise.holdsForChart("gantt", r -> {
            GanttChart plain = GanttChart.of(r.data())
                    .task("category")
                    .start(r.pick("start", "start", "end"))
                    .end(r.pick("end", "end", "start"));
            GanttChart chart = r.maybe(
                    r.maybe(plain, c -> c.group("group")),
                    c -> c.completion("y").resource("group"));
            return r.pick(
                    chart,
                    chart.sorted().leftAxis(a -> a.brackets("group")),
                    chart.topAxis(a -> a.fiscalYear(FiscalYear.EDUCATION).quarterBrackets()));
        });
    }

    @Test
    void wCurvePlot() {
        LayoutPromise.holdsForChart("w-curve", r -> {
            int periods = r.pick(1, 4, 4, 9, 40);
            Dataset data = r.data().derive("period", row -> 1 + r.random().nextInt(2 * periods - 1) / 2.0);
            WCurvePlot plot = WCurvePlot.of(data)
                    .x(r.pick("period", "period", "x"))
                    .y("y")
                    .group(r.pick("group", "category"));
            return r.maybe(r.maybe(plot, WCurvePlot::endLabels), c -> c.periods(r.text(40), r.text(10), r.text(20)));
        });
    }

    /** Adds a column for each question, in which only a stretch of the scale may be used. */
    private static Dataset withAnswers(RandomData r, List<String> questions) {
        int rows = r.data().rowCount();
        boolean worded = r.pick(true, false);
        int lowest = r.pick(0, 0, 1, 3, 6);
        int choices = Math.min(7 - lowest, r.pick(1, 2, 4, 7, 7, 7));
        DatasetBuilder data = Dataset.builder().columns(r.data().column("group"));
        for (String question : questions) {
            int[] picks = r.random().ints(rows, lowest, lowest + choices).toArray();
            data = worded
                    ? data.categorical(
                            question,
                            Arrays.stream(picks).mapToObj(AGREEMENT::get).toArray(String[]::new))
                    : data.continuous(
                            question, Arrays.stream(picks).asDoubleStream().toArray());
        }
        return data.build();
    }
}
