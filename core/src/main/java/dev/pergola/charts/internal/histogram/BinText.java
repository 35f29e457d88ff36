package dev.pergola.charts.internal.histogram;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.DateWriter;
import dev.pergola.scene.Datum;
import dev.pergola.style.ValueFormat;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the labels and tooltips of a histogram's bars. */
public final class BinText {
    private final Source source;
    private final List<SeriesLook> looks;
    private final @Nullable ValueLabels labels;
    private final LayoutContext context;
    private final Map<String, DoubleFunction<String>> writers = new HashMap<>();

    /**
     * What there is to write about.
     *
     * @param countName what the rows or their weights are called
     * @param heightFormat the format of the value axis
     */
    public record Source(
            Column column,
            ZoneId zone,
            BinSlots slots,
            BinCounts counts,
            BinHeights heights,
            String countName,
            ValueFormat heightFormat,
            BiFunction<Integer, String, Datum> datums) {}

    public BinText(Source source, List<SeriesLook> looks, @Nullable ValueLabels labels, LayoutContext context) {
        this.source = source;
        this.looks = looks;
        this.labels = labels;
        this.context = context;
    }

    boolean isLabelled() {
        return labels != null;
    }

    public ValueLabels style() {
        return labels == null ? ValueLabels.create() : labels;
    }

    String label(int group, int bar) {
        BinHeights heights = source.heights;
        return labels == null
                ? ""
                : ValueLabelAccess.write(labels, field -> switch (field) {
                    case "value" -> number(field, source.heightFormat, heights::height, group, bar);
                    case "count" -> number(field, ValueFormat.number(), heights::count, group, bar);
                    case "share" -> number(field, ValueFormat.share(), heights::share, group, bar);
                    case "group" -> looks.get(group).label();
                    default ->
                        throw new IllegalArgumentException("A histogram's labels have no {" + field
                                + "}; there are {value}, {count}, {share} and {group}");
                });
    }

    private String number(
            String field, ValueFormat format, ToDoubleBiFunction<Integer, Integer> number, int group, int bar) {
        int bars = source.slots.count();
        return writers.computeIfAbsent(
                        field,
                        key -> format.typeset()
                                .forLabels(
                                        IntStream.range(0, looks.size() * bars)
                                                .mapToDouble(i -> number.applyAsDouble(i / bars, i % bars))
                                                .toArray(),
                                        context.locale()))
                .apply(number.applyAsDouble(group, bar));
    }

    public String drawnName(int bar) {
        return name(bar, format().typeset());
    }

    Datum datum(int group, int bar) {
        SeriesLook look = looks.get(group);
        String text = (look.name().equals(source.column.name()) ? "" : look.label() + "\n") + source.column.name()
                + ": " + name(bar, format()) + "\n" + source.countName + ": "
                + ValueFormat.number().format(source.heights.count(group, bar), context.locale());
        return source.datums
                .apply(source.counts.firstRow(group, bar), text.strip())
                .series(look.name())
                .at(source.slots.place(bar), source.heights.height(group, bar));
    }

    private ValueFormat format() {
        return Domain.numbers().describing(source.column).format();
    }

    private String name(int bar, ValueFormat format) {
        if (source.column instanceof DateColumn dates) {
            boolean times = dates.hasTimes() && !source.slots.isNamed();
            DoubleFunction<String> writer = DateWriter.of(times, source.zone, context);
            // A bin of whole days is named by its last day, not by the midnight that ends it.
            double end = source.slots.to(bar);
            boolean spans = !times && end > source.slots.from(bar);
            return source.slots.name(bar, time -> writer.apply(spans && time == end ? time - 1 : time));
        }
        return source.slots.name(bar, value -> format.format(value, context.locale()));
    }
}
