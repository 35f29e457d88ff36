package dev.pergola.testing;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.LineMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import java.util.ArrayList;
import java.util.List;

/** A small chart type with styled series, which records what layout tells it: a line for each group of "g". */
public final class Strokes extends XyChart<Strokes> implements SeriesChart<Strokes> {
    public final List<XyContext> contexts = new ArrayList<>();

    public Strokes(Dataset data) {
        super(data);
    }

    /** Returns a line over x from 0 to 9 for each name; the nth has y = n * x * x. */
    public static Strokes of(String... names) {
        int rows = 10 * names.length;
        return new Strokes(Dataset.builder()
                .categorical("g", MadeUp.each(10, names))
                .continuous("x", MadeUp.numbers(rows, row -> row % 10))
                .continuous("y", MadeUp.numbers(rows, row -> (1 + Math.floorDiv(row, 10)) * (row % 10) * (row % 10)))
                .build());
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        contexts.add(XyContext.of(this, false));
        List<Group> groups = groups("g", context);
        XyPlot plot = XyPlot.of(Domain.of(data().column("x")).tight(), Domain.of(data().column("y")))
                .seriesHeader("g");
        for (SeriesLook look :
                SeriesLook.of(this, groups.stream().map(Group::name).toList(), context)) {
            Group group = groups.get(look.index());
            Values x = group.select(data().continuous("x").values());
            Values y = group.select(data().continuous("y").values());
            plot.series(look, look.lineIcon(2, false))
                    .fitLine(x, y)
                    .add(
                            look,
                            LineMark.of(x, y, look.pen(2))
                                    .datums(i -> datum(group.row(i), "point")
                                            .series(look.name())
                                            .at(x.get(i), y.get(i))));
        }
        return plot;
    }
}
