package dev.pergola.plot.internal;

import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.layout.LayoutContext;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.DoubleFunction;

/** Writes times that are in no cell, such as the edges of periods, for tooltips. */
public final class DateWriter {
    private DateWriter() {}

    /** Returns a writer of epoch milliseconds. */
    public static DoubleFunction<String> of(boolean withTimes, ZoneId zone, LayoutContext context) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                        context.word("date.day-year") + (withTimes ? " HH:mm:ss" : ""), context.locale())
                .withZone(zone);
        return time -> DateNames.format(format, Instant.ofEpochMilli((long) time), context.locale());
    }
}
