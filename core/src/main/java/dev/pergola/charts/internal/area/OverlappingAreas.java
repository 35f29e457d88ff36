package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Coinciding;
import dev.pergola.plot.internal.Trace;
import dev.pergola.plot.internal.Traces;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Translucent areas from zero, with all their edges on top so that none hides another. */
public final class OverlappingAreas {
    private OverlappingAreas() {}

    public static XyPlot plot(Traces traces, Curve curve, Function<Trace, IntFunction<Datum>> datums) {
        XyPlot plot = XyPlot.of(traces.xDomain(), traces.yDomain().fromZero());
        List<Trace> areas = traces.inPaintOrder();
        double opacity = traces.looks().size() == 1 ? 0.3 : 0.22;
        for (Trace area : areas) {
            AreaMark fill = AreaMark.of(area.x(), Values.of(new double[area.x().size()]), area.y())
                    .curve(curve);
            plot.fitLine(area.x(), area.y())
                    .add(frame -> fill.paint(area.look().paint(opacity, frame.isHorizontal()))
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
                            .datums(datums.apply(area))
                            .draw(frame));
        }
        return plot;
    }
}
