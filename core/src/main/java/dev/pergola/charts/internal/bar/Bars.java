package dev.pergola.charts.internal.bar;

import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.SeriesRanges;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import java.util.Optional;

/** Draws the bars or lollipops of a chart. */
record Bars(BarLayout layout, BarLabels labels, Spans spans) implements SeriesRanges {
    Bars(BarLayout layout, BarLabels labels) {
        this(
                layout,
                labels,
                new Spans(layout.places, Lanes.FILLED * layout.pitch, layout.from, layout.to, labels.isLabelled()));
    }

    @Override
    public SeriesLook look(int bar) {
        return layout.look(bar);
    }

    @Override
    public boolean standOnZero() {
        return !layout.bars.options().funnel;
    }

    /** Series that never share a slot still take turns in a crowd, where their slots share pixels. */
    @Override
    public int lanes() {
        return takeTurns() ? Math.max(1, layout.tally.seriesCount()) : layout.lanes.count();
    }

    @Override
    public int lane(int bar) {
        return takeTurns() ? layout.tally.series(bar) : layout.lanes.of(layout.tally.series(bar));
    }

    private boolean takeTurns() {
        return layout.lanes.count() == 1 && !layout.bars.options().isStacked();
    }

    @Override
    public Band band(int bar) {
        return layout.band(bar);
    }

    @Override
    public Datum datum(int bar) {
        return layout.channels.datum(bar).at(layout.place(bar), layout.tally.value(bar));
    }

    @Override
    public void draw(Frame frame, int bar) {
        BarOptions options = layout.bars.options();
        SeriesLook look = layout.look(bar);
        Band band = band(bar);
        double from = layout.from.get(bar);
        double to = layout.to.get(bar);
        double error = layout.error(bar);
        double reach = Double.isNaN(error) ? to : to + Math.copySign(error, to);
        String label = labels.of(bar);
        if (options.lollipops) {
            double radius = Tips.radius(frame, band, look);
            RuleMark.along(band, from, to, look.pen(radius < 3 ? 1 : 2)).draw(frame);
            Optional<Point> tip = Tips.at(frame, band, to);
            tip.ifPresent(point -> frame.add(Tips.dot(point, radius, look).datums(key -> datum(bar))));
            if (tip.isEmpty()) {
                BarMark.of(band, from, to).datum(datum(bar)).draw(frame);
            }
            Tips.label(frame, band, reach, from, radius + 1, label, labels.style());
            return;
        }
        BarMark mark = BarMark.of(band, from, to)
                .paint(look.paint(1, frame.isHorizontal()))
                .corners(
                        options.funnel && from == -to ? look.corners() : 0,
                        layout.isOutermost(bar) ? look.corners() : 0)
                .valueLabels(labels.style())
                .datum(datum(bar));
        if (options.isStacked() && !(options.funnel && layout.tally.seriesCount() == 1)) {
            mark.innerLabel(label).draw(frame);
        } else if (Double.isNaN(error) || ValueLabelAccess.room(labels.style(), label, false, frame.context()) == 0) {
            mark.endLabel(label).draw(frame);
        } else {
            mark.draw(frame);
            BarMark.of(band, from, reach)
                    .valueLabels(labels.style())
                    .endLabel(label)
                    .draw(frame);
        }
    }
}
