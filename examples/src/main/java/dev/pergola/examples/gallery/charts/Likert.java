package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.LikertChart;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.util.List;
import java.util.stream.IntStream;

/** Answers in words, as a survey tool exports them. Their order is recognised. */
public final class Likert implements Example {
    private static final int STAFF = 412;
    private static final String[] ANSWERS = {
        "Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree"
    };

    @Override
    public Figure figure() {
        List<String> questions = List.of(
                "My workload is manageable",
                "I can rely on the people in my team",
                "I am paid fairly for the work I do",
                "My manager gives me feedback that helps me improve",
                "I can see a way to advance my career here",
                "I know what is expected of me");
        double[] means = {2.1, 3.1, 1.6, 2.5, 1.8, 2.8};
        DatasetBuilder data = Dataset.builder();
        for (int i = 0; i < means.length; i++) {
            data = data.categorical(questions.get(i), answers(i, means[i]));
        }
        return LikertChart.of(data.build())
                .questions(questions)
                .sorted()
                .title("Staff trust their teams, but not their pay or prospects")
                .subtitle("Share of 412 employees who agree or disagree with each statement")
                .caption(MadeUp.CAPTION);
    }

    private static String[] answers(int question, double mean) {
        return IntStream.range(0, STAFF)
                .mapToObj(row -> MadeUp.noise(question + 50, row) > 1.4 + mean / 4
                        ? ""
                        : ANSWERS[(int) Math.max(0, Math.min(4, Math.round(mean + 1.3 * MadeUp.noise(question, row))))])
                .toArray(String[]::new);
    }
}
