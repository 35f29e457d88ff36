package dev.pergola.charts.internal.histogram;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.data.internal.Offsets;
import dev.pergola.plot.AxisScale;
import dev.pergola.stats.internal.BinRule;
import dev.pergola.stats.internal.Bins;
import dev.pergola.stats.internal.Periods;
import dev.pergola.stats.internal.Ranks;
import dev.pergola.stats.internal.Sample;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.time.CalendarPeriod;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/** Works out a histogram's bars from the values that its axis shows, in the space in which that axis is even. */
public final class BinChoice {
    static final double DAY = 86_400_000;

    /** Among this many possible values, one more or less in a bin does not show. */
    private static final int MANY_VALUES = 1000;

    private BinChoice() {}

    public static BinSlots slots(Binning binning, Observations all, AxisScale axis, boolean closedRight) {
        Observations shown = all.shownOn(axis);
        if (binning instanceof Binning.Distinct || all.values().finiteCount() == 0) {
            return new BinSlots.OfValues(Ranks.of(all.values()));
        }
        // With nothing in view the bins do not show, but still count the rows.
        Observations binned = shown.values().finiteCount() == 0 ? all : shown;
        if (all.column() instanceof DateColumn dates) {
            return dated(binning, binned, dates, all.values(), axis);
        }
        if (binning instanceof Binning.Period) {
            throw new IllegalArgumentException("binPeriod(...) takes dates, and " + all.column() + " has none");
        }
        double step = binned.step();
        Bins bins;
        if (binning instanceof Binning.Edges given) {
            bins = Bins.ofEdges(given.edges().stream().mapToDouble(edge -> edge).toArray());
        } else if (binning instanceof Binning.Width given) {
            bins = ofWidth(binned.sample(closedRight ? 0 : step), given, all.column());
        } else if (axis.isLinear() || shown.values().finiteCount() == 0) {
            double unit = roundUnit(binned, step, axis);
            Observations scaled = unit == 1 ? binned : binned.map(value -> value / unit);
            bins = even(binning, scaled.sample(closedRight ? 0 : unit == 1 ? step : scaled.step()), 0)
                    .times(unit);
        } else {
            // Narrower bins at the low end would fall between two possible values.
            double lowest = binned.values().min();
            double narrowest = axis.isLog() ? axis.forward(lowest + Math.min(step, lowest)) - axis.forward(lowest) : 0;
            bins = even(binning, binned.map(axis::forward).sample(0), narrowest).map(axis::inverse);
            step = 0;
        }
        return new EdgedSlots(bins, all.values(), axis, binning, closedRight, step, false);
    }

    /** Returns what round edges are counted in, such as 1,024; but 1 if bins would then hold unequal numbers of few values. */
    private static double roundUnit(Observations binned, double step, AxisScale axis) {
        Values values = binned.values();
        double unit =
                FormatAccess.roundUnit(format(binned.column(), axis), values.min(), values.max(), values.isWhole());
        return unit == 1
                        || values.max() - values.min() >= MANY_VALUES * step
                        || NumberGrain.of(Values.of(0, step / unit)).isPresent()
                ? unit
                : 1;
    }

    /** Returns the format of the edges: the column's, unless the axis has one that changes their unit. */
    static ValueFormat format(Column column, AxisScale axis) {
        ValueFormat chosen = axis.format().orElse(null);
        return chosen != null && FormatAccess.ladder(chosen) != null
                ? chosen
                : Domain.numbers().describing(column).format();
    }

    private static Bins even(Binning binning, Sample sample, double narrowest) {
        return binning instanceof Binning.Count given
                ? Bins.ofCount(sample, given.count())
                : BinRule.bins(sample, narrowest);
    }

    private static BinSlots dated(Binning binning, Observations shown, DateColumn dates, Values all, AxisScale axis) {
        ZoneId zone = dates.hasInstants() ? axis.zone() : ZoneOffset.UTC;
        double first = shown.values().min();
        double last = shown.values().max();
        Bins bins;
        boolean named = false;
        if (binning instanceof Binning.Edges) {
            throw new IllegalArgumentException("binEdges(...) takes numbers; for the dates of " + dates
                    + " call binPeriod(...) or binWidth(days)");
        } else if (binning instanceof Binning.Period given) {
            bins = periods(given.period(), first, last, zone);
            named = true;
        } else if (binning instanceof Binning.Automatic) {
            double rough = BinRule.roughWidth(shown.sample(0));
            double wanted = first == last ? DAY : rough;
            DateGrain period = Periods.above(Meaning.grain(dates, zone), zone).stream()
                    .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each.length() / wanted))))
                    .orElseThrow();
            bins = Bins.ofEdges(period.starts(first, period.end(period.index(last))));
            named = period.count() == 1 && period.length() >= DAY;
        } else {
            // Bins of whole days start at the zone's midnights, and other widths keep to elapsed time.
            ZoneId clock = binning instanceof Binning.Width given
                    ? (given.width() % 1 == 0 ? zone : ZoneOffset.ofTotalSeconds(Offsets.seconds(zone, first)))
                    : ZoneOffset.UTC;
            DateGrain ticks = new DateGrain(DateGrain.Unit.MILLISECOND, 1, 0, clock);
            Sample days = shown.map(time -> (time + 1000.0 * Offsets.seconds(clock, time)) / DAY)
                    .sample(dates.hasTimes() ? 0 : 1);
            Bins inDays = binning instanceof Binning.Width given ? ofWidth(days, given, dates) : even(binning, days, 0);
            bins = inDays.map(day -> ticks.start(Math.round((day + inDays.step() / 2) * DAY)));
        }
        return new EdgedSlots(bins, all, axis, binning, false, 0, named);
    }

    private static Bins periods(CalendarPeriod period, double first, double last, ZoneId zone) {
        DoubleStream.Builder edges = DoubleStream.builder();
        LocalDate start = period.start(LocalDate.ofInstant(Instant.ofEpochMilli((long) first), zone));
        for (int count = 0; count <= Bins.MOST; count++) {
            double edge = (double) start.atStartOfDay(zone).toInstant().toEpochMilli();
            edges.add(edge);
            if (edge > last) {
                return Bins.ofEdges(edges.build().toArray());
            }
            LocalDate next = start.plusDays(1);
            while (period.start(next).equals(start)) {
                next = next.plusDays(1);
            }
            start = next;
        }
        throw new IllegalArgumentException("That period gives over " + Bins.MOST + " bins; choose a longer one");
    }

    private static Bins ofWidth(Sample sample, Binning.Width given, Column column) {
        try {
            return Bins.ofWidth(sample, BigDecimal.valueOf(given.width()));
        } catch (IllegalArgumentException tooMany) {
            throw new IllegalArgumentException(tooMany.getMessage() + " for \"" + column.name() + "\"", tooMany);
        }
    }
}
