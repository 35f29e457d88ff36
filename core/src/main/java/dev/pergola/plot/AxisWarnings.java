package dev.pergola.plot;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.AxisLayout;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.OpenTimes;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Zones;
import dev.pergola.layout.Drawing;
import dev.pergola.plot.internal.frame.FrameLayout;
import dev.pergola.plot.internal.frame.RangeWarnings;
import dev.pergola.scene.Side;
import java.util.List;

/** Reports what the axes of a frame cannot show, or may show misleadingly. */
record AxisWarnings(Layers layers, FrameLayout layout, Drawing drawing) {
    void report() {
        Side ySide = layers.base().plot().ySide();
        AxisLayout x = layout.axis(layers.base().plot().xSide());
        reportOffsets(x.axis());
        for (int number : layers.valueAxes()) {
            reportOffsets(layout.axis(ySide, number).axis());
        }
        reportMixedClocks(x.axis());
        for (int number : layers.valueAxes()) {
            FlatLayer.report(layers.on(number), layout.axis(ySide, number).axis(), drawing);
        }
        reportRange(x, layers.all(), true);
        for (int number : layers.valueAxes()) {
            reportRange(layout.axis(ySide, number), layers.on(number), false);
        }
        if (layers.crowdSecondAxis()) {
            drawing.warn(
                    "advice-axis-shared",
                    "Each overlayOnRight(...) uses the one scale of this axis; overlayOnNewAxis(...) gives a chart its own,"
                            + " and overlayOnRight(a.overlay(b)) shares one on purpose",
                    layout.axis(ySide, 1).axis().name());
        }
    }

    private void reportRange(AxisLayout axis, List<Layer> measured, boolean isX) {
        if (!axis.axis().openTimes().equals(OpenTimes.ALWAYS)) {
            SkippedTimes.report(measured, isX, axis.axis(), drawing);
        }
        RangeWarnings.report(axis, isX && skipsMarks(axis.ticks().breaks()), drawing);
    }

    private boolean skipsMarks(List<Break> breaks) {
        return !breaks.isEmpty()
                && layers.all().stream()
                        .filter(layer -> !layer.turned())
                        .flatMap(layer -> layer.plot().reaches.stream())
                        .anyMatch(reach -> reach.liesIn(breaks));
    }

    private void reportMixedClocks(AxisModel axis) {
        boolean anyWallClock = axis.extent().instants
                && layers.all().stream()
                        .anyMatch(layer -> AxisAccess.extent(layer.plot().x).source instanceof DateColumn dates
                                && (dates.hasTimes() || drawing.context().zone().isPresent())
                                && !dates.hasInstants());
        if (anyWallClock) {
            drawing.warn(
                    "times-mixed",
                    "Times without a zone lie among instants, and are taken as UTC; Dataset.inZone(...) gives them their zone",
                    axis.name());
        }
    }

    private void reportOffsets(AxisModel shown) {
        if (shown.spec().zone == null && shown.extent().source instanceof DateColumn dates && Zones.moveDays(dates)) {
            drawing.warn(
                    "advice-offsets-mixed",
                    "The instants have offsets that no one clock shows, so they are drawn in UTC, some on another day than their own;"
                            + " name a zone(...), or group them by a CalendarPeriod first",
                    shown.name());
        }
    }
}
