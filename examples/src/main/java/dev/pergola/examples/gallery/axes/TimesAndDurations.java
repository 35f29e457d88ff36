package dev.pergola.examples.gallery.axes;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Reference;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;

/** Text that holds times of day and durations gets the ticks of a clock. A styled label marks the target. */
public final class TimesAndDurations implements Example {
    @Override
    public Figure figure() {
        Dataset calls = Dataset.builder()
                .categorical(
                        "Time of call",
                        "8:00",
                        "9:00",
                        "10:00",
                        "11:00",
                        "12:00",
                        "13:00",
                        "14:00",
                        "15:00",
                        "16:00",
                        "17:00",
                        "18:00")
                .categorical(
                        "Wait", "0:00:25", "0:01:10", "0:02:20", "0:01:55", "0:02:48", "0:02:31", "0:01:22", "0:00:58",
                        "0:01:14", "0:01:51", "0:00:40")
                .build();
        Label target = Label.of("Target").font(Font::bold).color(Color.hex("#b3261e"));
        return LinePlot.of(calls)
                .x("Time of call")
                .y("Wait")
                .reference(Reference.y(90))
                .leftAxis(a -> a.min(0).label(90, target))
                .title("Callers wait longest at noon")
                .caption(MadeUp.CAPTION);
    }
}
