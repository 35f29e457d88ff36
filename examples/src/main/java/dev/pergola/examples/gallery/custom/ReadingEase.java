package dev.pergola.examples.gallery.custom;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** A Flesch chart: the line from a text's sentence length to its word length crosses the middle scale at its score. */
public final class ReadingEase implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical("Text", "Old tenancy agreement", "New tenancy agreement", "Welcome letter")
                .continuous("Words a sentence", 31, 18, 12)
                .continuous("Syllables a word", 1.82, 1.52, 1.33)
                .build();
        return new Nomogram(data)
                .title("The new agreement is in plain English")
                .subtitle("Flesch reading ease; 60 and above is plain")
                .caption(MadeUp.CAPTION);
    }

    private static final class Nomogram extends XyChart<Nomogram> {
        private static final double PER_WORD = 1.015;
        private static final double PER_SYLLABLE = 84.6;
        /** The two outer scales each carry half of the formula's constant. */
        private static final double HALF = 206.835 / 2;
        /** Moves the outer scales towards each other, which leaves every line's middle where it was. */
        private static final double SHIFT = 110;

        Nomogram(Dataset data) {
            super(data);
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            DoubleUnaryOperator words = count -> 2 * (HALF - PER_WORD * count) - SHIFT;
            DoubleUnaryOperator syllables = count -> 2 * (HALF - PER_SYLLABLE * count) + SHIFT;
            XyPlot plot = XyPlot.of(
                            Domain.categories(List.of("Words a sentence", "Reading ease", "Syllables a word")),
                            Domain.numbers().include(-22, 114).tight().room(10, 10))
                    .xAxis(axis -> axis.line(Pen.NONE))
                    .yAxis(axis -> axis.hidden().gridlines(Pen.NONE))
                    .add(scale(0, words, 5, 15, 25, 35))
                    .add(scale(1, score -> score, 0, 20, 40, 60, 80, 100))
                    .add(scale(2, syllables, 1.2, 1.4, 1.6, 1.8, 2))
                    .description("Flesch reading ease of each text.");
            for (Group text : groups("Text", context)) {
                double left = words.applyAsDouble(
                        data().continuous("Words a sentence").get(text.row(0)));
                double right = syllables.applyAsDouble(
                        data().continuous("Syllables a word").get(text.row(0)));
                Pen pen = context.theme().palette().pen(text.index(), 2);
                plot.series(Icon.line(pen), text.name() + ": " + Math.round((left + right) / 2))
                        .add(LineMark.of(Values.of(0, 2), Values.of(left, right), pen))
                        .add(PointMark.of(Values.of(0, 1, 2), Values.of(left, (left + right) / 2, right))
                                .fill(pen.color())
                                .datums(i -> datum(
                                        text.row(0),
                                        List.of("Text", "Words a sentence", "Syllables a word"),
                                        context)));
            }
            return plot;
        }

        private static Mark scale(int place, DoubleUnaryOperator height, double... ticks) {
            return frame -> {
                LayoutContext context = frame.context();
                Pen pen = Pen.of(context.theme().axisColor(), 1);
                DoubleFunction<Point> at = tick -> frame.point(place, height.applyAsDouble(tick));
                DoubleFunction<String> writer = ValueFormat.number().forTicks(ticks, context.locale());
                int side = place == 0 ? -1 : 1;
                frame.add(ShapeNode.rule(at.apply(ticks[0]), at.apply(ticks[ticks.length - 1]), pen));
                for (double tick : ticks) {
                    frame.add(ShapeNode.rule(at.apply(tick), at.apply(tick).plus(5 * side, 0), pen));
                    frame.label(List.of(
                            context.text(writer.apply(tick), context.theme().font())
                                    .halo(context.theme().background())
                                    .at(at.apply(tick).plus(9 * side, 0), side < 0 ? Anchor.RIGHT : Anchor.LEFT)));
                }
            };
        }
    }
}
