package dev.pergola.examples.gallery.custom;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Band;
import dev.pergola.mark.PointMark;
import dev.pergola.mark.RuleMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import java.util.List;

/** A chart type of your own: a stem and a head for each row. It gets axes, overlays and facets from its base. */
public final class Lollipop extends XyChart<Lollipop> {
    private String category = "";
    private String value = "";

    private Lollipop(Dataset data) {
        super(data);
    }

    /** Starts a lollipop chart of a dataset. */
    public static Lollipop of(Dataset data) {
        return new Lollipop(data);
    }

    /** Sets the column that names the rows. */
    public Lollipop category(String column) {
        return with(copy -> copy.category = anyColumn(column));
    }

    /** Sets the column of lengths. */
    public Lollipop value(String column) {
        return with(copy -> copy.value = numberColumn(column));
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Column names = data().column(required(category, "category"));
        ContinuousColumn lengths = data().continuous(required(value, "value"));
        Values x = Domain.places(names);
        Values y = lengths.values();
        Color color = context.theme().palette().color(0);
        XyPlot plot = XyPlot.of(Domain.of(names), Domain.of(lengths).fromZero().room(0, 8))
                .horizontal()
                .series(Icon.marker(Marker.CIRCLE, color), value)
                .skipped(y.size() - y.finiteCount())
                .description("Lollipop chart of " + value + " by " + category + ".");
        for (int row = 0; row < y.size(); row++) {
            plot.add(RuleMark.along(Band.at(x.get(row), 1), 0, y.get(row), Pen.of(color, 2)));
        }
        return plot.add(
                PointMark.of(x, y).radius(6).fill(color).datums(row -> datum(row, List.of(category, value), context)));
    }
}
