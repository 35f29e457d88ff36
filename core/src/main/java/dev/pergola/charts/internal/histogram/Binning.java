package dev.pergola.charts.internal.histogram;

import dev.pergola.time.CalendarPeriod;
import java.util.List;

/** How the user wants a histogram's values gathered into bars. */
public sealed interface Binning {
    record Automatic() implements Binning {}

    record Count(int count) implements Binning {}

    /** A width in the column's units, or in days. */
    record Width(double width) implements Binning {}

    record Edges(List<Double> edges) implements Binning {}

    record Period(CalendarPeriod period) implements Binning {}

    record Distinct() implements Binning {}
}
