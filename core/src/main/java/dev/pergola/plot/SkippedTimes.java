package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.OpenTimes;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.data.internal.Distinct;
import dev.pergola.internal.Counts;
import dev.pergola.layout.Drawing;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reports the data that lies in the nights and weekends that an axis skips. */
final class SkippedTimes {
    private final OpenTimes open;
    private final DoubleStream.Builder lost = DoubleStream.builder();

    private SkippedTimes(OpenTimes open) {
        this.open = open;
    }

    /** Takes the layers that the axis measures, and whether it is their frame's x. */
    static void report(List<Layer> layers, boolean isX, AxisModel axis, Drawing drawing) {
        if (axis.skipsInVain()) {
            drawing.warn(
                    "advice-nothing-skipped",
                    "The dates stand for whole days or longer periods, so shorter times are not skipped",
                    axis.name());
        }
        SkippedTimes times = new SkippedTimes(axis.openTimes());
        for (Layer layer : layers) {
            times.add(
                    AxisAccess.extent(isX ? layer.x() : layer.y()),
                    isX == layer.turned() ? List.of() : layer.plot().reaches);
        }
        double[] lost = Distinct.rising(times.lost.build());
        if (lost.length > 0) {
            LocalDateTime time = DateStep.at(lost[0], axis.zone()).toLocalDateTime();
            drawing.warn(
                    times.open.isByRule() ? "times-skipped" : "advice-values-in-break",
                    "Data at " + Counts.of(lost.length, "time") + " that the axis skips cannot be read, first at "
                            + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time),
                    axis.name());
        }
    }

    private void add(Extent own, List<Reach> reaches) {
        if (!own.spans.isEmpty()) {
            for (int i = 0; i < own.spans.get(0).size(); i++) {
                add(own.spans.get(0).get(i), own.spans.get(1).get(i));
            }
        } else if (!reaches.isEmpty()) {
            reaches.forEach(reach -> add(reach, own.centered));
        } else {
            own.data().forEach(values -> Arrays.stream(values.toArray()).forEach(time -> add(time, time)));
        }
    }

    private void add(Reach reach, boolean centered) {
        for (int i = 0; i < reach.y().size(); i++) {
            double from = reach.from().get(i);
            double to = reach.to().get(i);
            double middle = Math.rint(from / 2 + to / 2);
            // An empty bin holds no rows.
            if (Double.isFinite(reach.y().get(i)) && (from == to || reach.y().get(i) != 0)) {
                add(centered ? middle : from, centered ? middle : to);
            }
        }
    }

    private void add(double from, double to) {
        if (open.isClosed(from, to)) {
            lost.add(from);
        }
    }
}
