package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ExtraColumns;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.SceneAccess;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the datums of one chart, with what the user has added to them: a link and extra columns. */
final class Datums extends Chainable<Datums> {
    static final Datums PLAIN = new Datums();

    private @Nullable Function<Datum, String> link;
    private List<String> extraColumns = List.of();
    private @Nullable AxisWording wording;
    private @Nullable LayoutContext context;

    /** The chart as the user made it, its data, and a row in that. */
    record Origin(Figure chart, Dataset data, int row) {}

    private Datums() {}

    Datums link(Function<Datum, String> address) {
        return with(copy -> copy.link = address);
    }

    Datums extraColumns(List<String> columns) {
        return with(copy -> copy.extraColumns = columns);
    }

    boolean hasExtraColumns() {
        return !extraColumns.isEmpty();
    }

    Datums wording(AxisWording axes) {
        return with(copy -> copy.wording = axes);
    }

    /** Sets the context in which extra columns are written. */
    Datums context(LayoutContext layout) {
        return with(copy -> copy.context = layout);
    }

    /**
     * Returns the datum of a mark.
     *
     * @param rows gives the mark's rows in {@code data}
     */
    Datum of(Origin origin, Dataset data, Supplier<int[]> rows, Supplier<Fields> own) {
        Supplier<Fields> fields = extraColumns.isEmpty() ? own : () -> withExtraColumns(own.get(), data, rows.get());
        Datum datum = SceneAccess.from(
                SceneAccess.described(
                        Datum.deferred(origin.row, () -> fields.get().text()), fields, link),
                link == null
                        ? List.of(origin.chart, origin.data)
                        : List.of(origin.chart, origin.data, Links.Source.LINKED_CHART));
        return wording == null ? datum : SceneAccess.worded(datum, wording);
    }

    private Fields withExtraColumns(Fields fields, Dataset data, int[] rows) {
        LayoutContext layout = Objects.requireNonNull(context);
        for (String name : extraColumns) {
            if (!fields.has(name)) {
                Column column = data.column(name);
                fields.add(ExtraColumns.of(column, rows, row -> cell(column, row, layout), layout));
            }
        }
        return fields;
    }

    /** Returns a field for each of a row's columns, passing over empty and repeated names. */
    Fields cells(Dataset data, List<String> columns, int row, LayoutContext layout) {
        Fields fields = Fields.listed();
        for (String name : new LinkedHashSet<>(columns)) {
            if (!name.isEmpty()) {
                Fields.Entry cell = cell(data.column(name), row, layout);
                fields.add(new Fields.Entry(name, cell.text(), cell.value(), cell.key()));
            }
        }
        return fields;
    }

    /** Numbers measure a row, and anything else names it. */
    Fields.Entry cell(Column column, int row, LayoutContext layout) {
        boolean numbers = column instanceof ContinuousColumn;
        return new Fields.Entry(
                column.name(),
                wording == null ? CellText.of(column, row, layout) : wording.cell(column, row),
                numbers || column instanceof DateColumn ? Meaning.values(column).get(row) : Double.NaN,
                !numbers);
    }
}
