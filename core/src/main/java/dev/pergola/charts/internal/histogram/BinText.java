package dev.pergola.charts.internal.histogram;

import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.DateWriter;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.DoubleFunction;

/** Writes the labels and tooltips of a histogram's bars. */
public final class BinText {
    private final Chart<?> chart;
    private final Channels channels;
    private final BinHeights heights;
    private final BinSlots slots;
    private final Column column;
    private final AxisScale axis;
    private final ZoneId zone;
    private final LayoutContext context;
    private final Labels labels;

    /** Takes the column that is binned, and its axis. */
    public BinText(Chart<?> chart, Channels channels, BinHeights heights, Column column, AxisScale axis) {
        this.axis = axis;
        this.chart = chart;
        this.channels = channels;
        this.heights = heights;
        this.column = column;
        this.zone = column instanceof DateColumn dates && dates.hasInstants() ? axis.zone() : ZoneOffset.UTC;
        slots = heights.slots;
        context = heights.tally().context();
        labels = channels.labels()
                .number("value", heights.domain().format(), heights::height)
                .number("count", ValueFormat.number(), heights::count)
                .number("share", ValueFormat.share(), heights::share);
    }

    String label(int mark) {
        return labels.areAsked() ? labels.text(mark) : "";
    }

    String drawnName(int bar) {
        return name(bar, format().typeset());
    }

    /** Takes the bin apart from the mark, since a cumulative bar may stand in a later one. */
    Datum datum(int mark, int bar) {
        Tally tally = heights.tally();
        return ChartAccess.datum(chart, tally.row(mark), () -> heights.rows(mark), () -> fields(mark, bar))
                .series(tally.seriesName(mark))
                .at(slots.place(bar), heights.height(mark));
    }

    private Fields fields(int mark, int bar) {
        Tally tally = heights.tally();
        Fields fields = Fields.listed();
        if (!tally.levels(1).isUnset()) {
            String group = channels.label(tally, 1, mark);
            fields.key(tally.levels(1).column(), group).worded(group);
        }
        fields.add(new Fields.Entry(column.name(), name(bar, format()), slots.from(bar), true))
                .add(channels.number(tally.measure().title(), heights.value(mark), heights.valueFormat()));
        return channels.withColor(fields, tally, mark);
    }

    private ValueFormat format() {
        return BinChoice.format(column, axis);
    }

    private String name(int bar, ValueFormat format) {
        if (column instanceof DateColumn dates) {
            boolean times = dates.hasTimes() && !slots.isNamed();
            DoubleFunction<String> writer = DateWriter.of(times, zone, context);
            // A bin of whole days is named by its last day, not by the midnight that ends it.
            double end = slots.to(bar);
            boolean spans = !times && end > slots.from(bar);
            return slots.name(bar, time -> writer.apply(spans && time == end ? time - 1 : time));
        }
        double width = slots.to(bar) - slots.from(bar);
        return slots.name(
                bar,
                value -> FormatAccess.ladder(format) == null
                        ? format.format(value, context.locale())
                        : FormatAccess.inRange(format, value, width, context.locale()));
    }
}
