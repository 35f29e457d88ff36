package dev.pergola.examples.gallery.custom;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A line for each row, across an upright scale for each measure. The series calls come from the interface. */
public final class ParallelCoordinates implements Example {
    @Override
    public Figure figure() {
        int rows = 45;
        IntToDoubleFunction size = row -> Math.floorDiv(row, 15) + 0.25 * MadeUp.noise(1, row);
        Dataset data = Dataset.builder()
                .categorical("Class", MadeUp.each(15, "City car", "Estate", "Van"))
                .continuous("Mass, kg", MadeUp.numbers(rows, row -> Math.rint(1150 + 480 * size.applyAsDouble(row))))
                .continuous(
                        "Power, kW",
                        MadeUp.numbers(
                                rows, row -> Math.rint((row / 15 == 1 ? 150 : 70 + row) + 14 * MadeUp.noise(2, row))))
                .continuous(
                        "Range, km",
                        MadeUp.numbers(
                                rows,
                                row -> Math.rint((row / 15 == 1 ? 520 : 310 - 2 * row) + 30 * MadeUp.noise(3, row))))
                .continuous(
                        "Boot, litres",
                        MadeUp.numbers(rows, row -> Math.rint(260 * Math.pow(2.2, size.applyAsDouble(row)))))
                .build();
        return new Strands(data, "Class", List.of("Mass, kg", "Power, kW", "Range, km", "Boot, litres"))
                .highlight("Estate")
                .title("Estates go furthest on a charge")
                .subtitle("45 electric cars, each measure from its lowest to its highest")
                .caption(MadeUp.CAPTION);
    }

    private static final class Strands extends XyChart<Strands> implements SeriesChart<Strands> {
        private final String group;
        private final List<String> measures;

        Strands(Dataset data, String group, List<String> measures) {
            super(data);
            this.group = anyColumn(group);
            this.measures = measures.stream().map(this::numberColumn).toList();
        }

        @Override
        protected XyPlot plot(LayoutContext context) {
            List<Values> columns = measures.stream()
                    .map(name -> data().continuous(name).values())
                    .toList();
            XyPlot plot = XyPlot.of(
                            Domain.categories(measures),
                            Domain.numbers().include(0, 1).tight().room(22, 22))
                    .xAxis(axis -> axis.line(Pen.NONE))
                    .yAxis(axis -> axis.hidden().gridlines(Pen.NONE))
                    .seriesHeader(group)
                    .description("Parallel coordinates of " + String.join(", ", measures) + ".");
            for (int i = 0; i < columns.size(); i++) {
                plot.add(scale(i, columns.get(i)));
            }
            List<Group> groups = groups(group, context);
            List<String> fields =
                    Stream.concat(Stream.of(group), measures.stream()).toList();
            Values places = Values.generate(columns.size(), i -> i);
            for (SeriesLook look :
                    SeriesLook.of(this, groups.stream().map(Group::name).toList(), context)) {
                plot.series(look, look.lineIcon(2, false));
                for (int member = 0; member < groups.get(look.index()).size(); member++) {
                    int row = groups.get(look.index()).row(member);
                    Values heights = Values.generate(
                            columns.size(),
                            i -> (columns.get(i).get(row) - columns.get(i).min())
                                    / (columns.get(i).max() - columns.get(i).min()));
                    plot.add(look, LineMark.of(places, heights, look.pen(1)).datums(i -> datum(row, fields, context)));
                }
            }
            return plot;
        }

        private static Mark scale(int place, Values values) {
            return frame -> {
                LayoutContext context = frame.context();
                Function<Double, TextNode> text = value -> context.text(
                        ValueFormat.number().format(value, context.locale()),
                        context.theme().smallFont());
                frame.addOnTop(ShapeNode.rule(
                        frame.point(place, 0),
                        frame.point(place, 1),
                        Pen.of(context.theme().axisColor(), 1)));
                frame.label(List.of(
                        text.apply(values.max()).at(frame.point(place, 1).plus(0, -4), Anchor.BOTTOM)));
                frame.label(List.of(
                        text.apply(values.min()).at(frame.point(place, 0).plus(0, 4), Anchor.TOP)));
            };
        }
    }
}
