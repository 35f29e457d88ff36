package dev.pergola.plot.internal.tally;

import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a reader gets of each mark of a {@link Tally} besides its place: its look, its label and its datum. */
public final class Channels {
    /** A tooltip keeps four digits of a value, or three of the range of the values if that is more. */
    private static final double RANGE_TO_DIGITS = 10;

    private final Tally tally;
    private final Looks looks;
    private @Nullable Labels labels;

    private Channels(Tally tally, Looks.Coloring coloring) {
        this.tally = tally;
        this.looks = new Looks(tally, coloring);
    }

    /** Returns the channels of a type whose colour column colours each mark. */
    public static Channels of(Tally tally) {
        return of(tally, Looks.Coloring.MARKS);
    }

    public static Channels of(Tally tally, Looks.Coloring coloring) {
        return new Channels(tally, coloring);
    }

    public Tally tally() {
        return tally;
    }

    public Looks looks() {
        return looks;
    }

    public Labels labels() {
        if (labels == null) {
            labels = labels(tally);
        }
        return labels;
    }

    /** Returns new labels for the marks of a roll-up of this tally. */
    public Labels labels(Tally marks) {
        return new Labels(marks, looks);
    }

    /** Returns a mark's datum, whose tooltip has its levels as a heading, and then its value and what colours it. */
    public Datum datum(int mark) {
        return datum(tally, mark, () -> fields(tally, mark, ", "));
    }

    /** Returns a mark's datum, whose tooltip has a line for each of the fields that {@link #listed} gives. */
    public Datum datum(int mark, List<String> columns) {
        return datum(tally, mark, () -> listed(mark, columns));
    }

    /** Returns the datum of a mark of this tally or of a roll-up of it, with fields that are made when they are asked for. */
    public Datum datum(Tally marks, int mark, Supplier<Fields> fields) {
        Datum datum = ChartAccess.datum(tally.source().chart(), marks.row(mark), () -> marks.rows(mark), fields);
        return marks.series(mark) < 0
                ? datum
                : datum.series(looks.series().get(marks.series(mark)).name());
    }

    /** Returns the usual fields of a mark, to which a type may add. The separator stands between its levels. */
    public Fields fields(Tally marks, int mark, String separator) {
        Fields fields = Fields.headed(separator);
        for (int key = 0; key < marks.keyCount(); key++) {
            if (!marks.levels(key).column().isEmpty() && marks.level(key, mark) >= 0) {
                addKeys(fields, marks, key, mark);
            }
        }
        return withColor(fields.add(value(marks.measure(mark), marks.value(mark))), marks, mark);
    }

    /** Adds a field for each column of a key that names a mark. */
    public void addKeys(Fields fields, Tally marks, int key, int mark) {
        if (key == marks.series().key()) {
            fields.key(marks.levels(key).column(), label(marks, key, mark));
        } else {
            marks.levels(key).addKeys(fields, marks.level(key, mark));
        }
    }

    /** Returns a level as the user has named it. A series that is left out of the legend still needs a name. */
    public String label(Tally marks, int key, int mark) {
        String own = key == marks.series().key()
                ? looks.series().get(marks.series(mark)).label()
                : "";
        return own.isEmpty() ? marks.label(key, mark) : own;
    }

    /**
     * Returns a field for each of some columns, written as on the chart's axes. Empty and repeated names are passed over.
     * Where rows are summed up, the columns must be keys or be measured.
     */
    public Fields listed(int mark, List<String> columns) {
        Fields fields = Fields.listed();
        Measure measure = tally.measure(mark);
        for (String column : new LinkedHashSet<>(tally.encoding().withOuters(columns))) {
            if (!tally.isRows() && column.equals(measure.column())) {
                fields.add(value(measure, tally.value(mark)));
            } else if (!column.isEmpty()) {
                fields.add(cell(column, tally.row(mark)));
            }
        }
        return withColor(
                !tally.isRows() && measure.isCount() ? fields.add(value(measure, tally.value(mark))) : fields,
                tally,
                mark);
    }

    private Fields.Entry cell(String column, int row) {
        return ChartAccess.cell(tally.source().chart(), tally.data().column(column), row, tally.context());
    }

    /** Returns a field for a value of a measure. */
    public Fields.Entry value(Measure measure, double value) {
        return number(measure.title(), value, measure.format());
    }

    /** Returns a field for a number that is on the scale of the values, such as a running total. */
    public Fields.Entry number(String name, double value, ValueFormat format) {
        return number(name, value, format, tally.values().max() - tally.values().min());
    }

    private Fields.Entry number(String name, double value, ValueFormat format, double range) {
        LayoutContext context = tally.context();
        String text = Double.isFinite(value)
                ? format.format(CellText.shortened(value, RANGE_TO_DIGITS * range), context.locale())
                : context.word("missing");
        return new Fields.Entry(name, text, value, false);
    }

    /** Adds a field for the number that colours a mark, unless that is its value. */
    public Fields withColor(Fields fields, Tally marks, int mark) {
        String column = tally.encoding().color();
        if (column.isEmpty() || tally.isColoredByValue() || fields.has(column)) {
            return fields;
        }
        if (marks.isRows()) {
            return fields.add(cell(column, marks.row(mark)));
        }
        double value = marks.colors().get(mark);
        return Double.isFinite(value)
                ? fields.add(number(column, value, Measure.formatOf(tally.data().continuous(column)), 0))
                : fields;
    }

    /** Gives the code and message of each warning about the rows and their colours. */
    public void report(BiConsumer<String, String> warn) {
        tally.report(warn);
        looks.key().ifPresent(key -> key.report(warn));
    }

    /** Adds the warnings, and the key to any colours, to a plot. */
    public XyPlot addTo(XyPlot plot) {
        if (looks.key().isPresent()) {
            plot.legend(looks.key().get().legend());
        }
        return plot.add(frame -> report(frame::warn));
    }

    /** Returns the body of a chart without axes, with the warnings and the key to any colours. With no marks it is empty. */
    public Body body(Legend series, Consumer<PlainFrame> drawing) {
        Body body = tally.size() == 0
                ? Body.empty().skipped(tally.skipped())
                : Body.of(PlainFrame.figure(frame -> {
                    report(frame::warn);
                    drawing.accept(frame);
                }));
        return body.legend(looks.keyed(series));
    }
}
