package dev.pergola.plot;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.CellText;
import dev.pergola.scene.internal.Wording;
import dev.pergola.style.ValueFormat;
import java.time.format.DateTimeFormatter;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes one layer's values for tooltips, in the format and zone of the axis that shows them, at any size and zoom. */
final class AxisWording implements Wording {
    private final XyChart<?> chart;
    private final LayoutContext context;
    // Marks get their datums while the plot is being made, and are asked for their texts later, on any thread.
    private volatile @Nullable XyPlot plot;

    /** Finding the labels of a column takes a pass over it, and a page asks for those of thousands of marks. */
    private final IdentityHashMap<Column, UnaryOperator<String>> labels = new IdentityHashMap<>();

    AxisWording(XyChart<?> chart, LayoutContext context) {
        this.chart = chart;
        this.context = context;
    }

    void follow(XyPlot made) {
        plot = made;
    }

    @Override
    public String x(double place) {
        XyPlot known = plot;
        return known == null ? "" : write(place, AxisAccess.extent(known.x), spec(known, true));
    }

    @Override
    public String y(double place) {
        XyPlot known = plot;
        if (known == null) {
            return "";
        }
        Extent extent = AxisAccess.extent(known.y);
        // The axis of a stack of shares is not in the unit of its parts.
        return known.stacked && extent.source == null
                ? CellText.number(place, Math.abs(place), ValueFormat.number(), context)
                : write(place, extent, spec(known, false));
    }

    @Override
    public String series(String name) {
        XyPlot known = plot;
        if (known == null) {
            return name;
        }
        String label = known.series.stream()
                .filter(entry -> entry.name().equals(name) && !entry.label().isEmpty())
                .map(SeriesLegend.Entry::label)
                .findFirst()
                .orElse(name);
        return !known.seriesHeader.isEmpty() && chart.allData().hasColumn(known.seriesHeader)
                ? labels(chart.allData().column(known.seriesHeader)).apply(label)
                : label;
    }

    String cell(Column column, int row) {
        XyPlot known = plot;
        if (known != null
                && !column.isMissing(row)
                && (column instanceof ContinuousColumn || column instanceof DateColumn)) {
            Values values = Meaning.values(column);
            for (boolean isX : new boolean[] {true, false}) {
                Extent extent = AxisAccess.extent(isX ? known.x : known.y);
                if (shows(extent, column, values)) {
                    return write(
                            values.get(row),
                            extent.edit(e -> {
                                e.source = column;
                                e.format = isSource(extent, column)
                                        ? extent.format
                                        : Domain.numbers().describing(column).format();
                            }),
                            spec(known, isX));
                }
            }
        }
        return CellText.of(column, row, context);
    }

    @SuppressWarnings("ReferenceEquality") // Equal values may be another column's, and are slow to compare.
    private static boolean shows(Extent extent, Column column, Values values) {
        return extent.kind == (column instanceof DateColumn ? Extent.Kind.DATE : Extent.Kind.NUMBER)
                && (isSource(extent, column) || extent.data().stream().anyMatch(each -> each == values));
    }

    private static boolean isSource(Extent extent, Column column) {
        return extent.source != null && extent.source.name().equals(column.name());
    }

    private AxisSpec spec(XyPlot known, boolean isX) {
        return XyContext.of(chart, known.horizontal).spec(isX);
    }

    private String write(double place, Extent extent, AxisSpec spec) {
        return switch (extent.kind) {
            case CATEGORY -> category((int) Math.round(place), extent);
            case DATE -> date(place, extent, spec);
            case NUMBER -> {
                ValueFormat format = Objects.requireNonNullElse(spec.format, extent.format);
                double range = extent.max - extent.min;
                yield spec.decimals != null
                        ? format.decimals(spec.decimals).format(place, context.locale())
                        : spec.format != null
                                ? format.format(CellText.shortened(place, range), context.locale())
                                : CellText.number(place, range, format, context);
            }
        };
    }

    private String category(int place, Extent extent) {
        String name = place >= 0 && place < extent.categories.size() ? extent.categories.get(place) : "";
        if (extent.nesting != null) {
            return extent.nesting.path(name).whole();
        }
        return extent.source == null ? name : labels(extent.source).apply(name);
    }

    private synchronized UnaryOperator<String> labels(Column column) {
        return labels.computeIfAbsent(column, unused -> CellText.labels(column, context));
    }

    private String date(double millis, Extent extent, AxisSpec spec) {
        Column source = extent.source == null ? null : Meaning.drawn(extent.source);
        DateTimeFormatter pattern = spec.dateFormat;
        DateNames names = new DateNames(context, extent.zone(spec.zone), spec.fiscalYear, null);
        if (pattern != null) {
            return names.format(pattern, names.at(millis));
        }
        return source instanceof DateColumn dates
                ? CellText.date(millis, dates, spec.zone, context)
                : names.whole(millis, "");
    }
}
