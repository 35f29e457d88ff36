package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LikertChart;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.util.List;

/** A seven-point scale collapsed to three levels, with counts and brackets over runs of questions. */
public final class LikertBrackets implements Example {
    @Override
    public Figure figure() {
        List<String> questions = List.of(
                "Lectures were clear",
                "Seminars were worth attending",
                "The reading list was useful",
                "Marking was fair",
                "Feedback came in time to use it",
                "Deadlines were well spread");
        double[] means = {5.6, 5.1, 4.7, 4.8, 3.2, 3.6};
        DatasetBuilder data = Dataset.builder();
        for (int i = 0; i < means.length; i++) {
            int question = i;
            data = data.continuous(
                    questions.get(i),
                    MadeUp.numbers(
                            64,
                            row -> Math.max(
                                    1, Math.min(7, Math.rint(means[question] + 1.5 * MadeUp.noise(question, row))))));
        }
        return LikertChart.of(data.build())
                .questions(questions)
                .levels(
                        "Strongly disagree",
                        "Disagree",
                        "Somewhat disagree",
                        "Neutral",
                        "Somewhat agree",
                        "Agree",
                        "Strongly agree")
                .collapsed()
                .counts()
                .bracket(questions.get(0), questions.get(2), "Teaching")
                .bracket(questions.get(3), questions.get(5), "Assessment")
                .title("Students rate the teaching above the assessment")
                .subtitle("Number of students in the end-of-module survey")
                .caption(MadeUp.CAPTION);
    }
}
