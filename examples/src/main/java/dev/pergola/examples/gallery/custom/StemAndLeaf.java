package dev.pergola.examples.gallery.custom;

import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A chart that is all text: the tens of each value, then a digit for each value. */
public final class StemAndLeaf implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Score", MadeUp.numbers(90, row -> Math.min(99, Math.rint(68 + 13 * MadeUp.noise(4, row)))))
                .build();
        return new Stems(data, "Score")
                .title("Most pupils scored in the sixties and seventies")
                .subtitle("6 | 4 is a score of 64")
                .caption(MadeUp.CAPTION);
    }

    @Override
    public ChartRenderer renderer() {
        return ChartRenderer.of(640, 340);
    }

    private static final class Stems extends Chart<Stems> {
        private final String value;

        Stems(Dataset data, String value) {
            super(data);
            this.value = numberColumn(value);
        }

        @Override
        protected Body body(LayoutContext context) {
            Map<Integer, List<Integer>> leaves = Arrays.stream(
                            data().continuous(value).values().toArray())
                    .sorted()
                    .mapToObj(score -> (int) score)
                    .collect(Collectors.groupingBy(score -> score / 10));
            int lowest = Collections.min(leaves.keySet());
            int rows = Collections.max(leaves.keySet()) - lowest + 1;
            int longest = leaves.values().stream().mapToInt(List::size).max().orElseThrow();
            return Body.of((drawing, bounds) -> {
                        double across = bounds.width() / (longest + 2);
                        double down = bounds.height() / rows;
                        Font font = context.theme().font().size((int) Math.max(1, Math.min(1.2 * across, 0.7 * down)));
                        Pen rule = Pen.of(context.theme().axisColor(), 1);
                        drawing.add(ShapeNode.rule(
                                new Point(bounds.x() + 1.5 * across, bounds.y()),
                                new Point(bounds.x() + 1.5 * across, bounds.bottom()),
                                rule));
                        for (int row = 0; row < rows; row++) {
                            Point stem = new Point(bounds.x() + across / 2, bounds.y() + down * (row + 0.5));
                            drawing.add(context.text(Integer.toString(lowest + row), font.bold())
                                    .at(stem, Anchor.CENTER));
                            List<Integer> scores = leaves.getOrDefault(lowest + row, List.of());
                            for (int i = 0; i < scores.size(); i++) {
                                drawing.add(context.text(Integer.toString(scores.get(i) % 10), font)
                                        .color(context.theme().palette().color(0))
                                        .at(stem.plus(across * (i + 2), 0), Anchor.CENTER));
                            }
                        }
                    })
                    .description("Stem-and-leaf plot of " + value + ".");
        }
    }
}
