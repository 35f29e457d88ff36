package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.trace.Coinciding;
import dev.pergola.plot.internal.trace.PointLabels;
import dev.pergola.plot.internal.trace.Trace;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Pen;
import java.util.List;

/** Translucent areas from zero, with all their edges on top so that none hides another. */
public final class OverlappingAreas {
    private OverlappingAreas() {}

    public static double opacity(Traces traces) {
        return traces.looks().size() == 1 ? 0.3 : 0.22;
    }

    public static XyPlot plot(Traces traces, Curve curve, boolean horizontal) {
        Labels labels = traces.channels().labels();
        double room = labels.areAsked()
                ? PointLabels.room(labels, horizontal, traces.channels().tally().context())
                : 0;
        boolean falls = traces.shown().stream().anyMatch(area -> area.y().min() < 0);
        XyPlot plot = XyPlot.of(traces.xDomain(), traces.yDomain().fromZero().room(falls ? room : 0, room));
        List<Trace> areas = traces.inPaintOrder();
        double opacity = opacity(traces);
        for (Trace area : areas) {
            AreaMark fill = AreaMark.of(area.x(), Values.of(new double[area.x().size()]), area.y())
                    .curve(curve);
            plot.fitLine(area.x(), area.y())
                    .add(frame -> fill.paint(LookAccess.besides(area.look(), Besides.LINE)
                                    .paint(opacity, frame.isHorizontal()))
                            .draw(frame));
        }
        for (int i = 0; i < areas.size(); i++) {
            int index = i;
            Trace area = areas.get(i);
            // An opacity is meant for the fill.
            Pen pen = area.look().pen(1.5).color(area.look().color().opacity(1));
            plot.add(
                    area.look(),
                    frame -> LineMark.of(
                                    area.x(),
                                    area.y(),
                                    pen.width(pen.width() + Coinciding.widening(frame, areas, index)))
                            .curve(curve)
                            .datums(traces.datums(area, List.of()))
                            .draw(frame));
        }
        return labels.areAsked() ? plot.add(PointLabels.values(areas, labels, true)) : plot;
    }
}
