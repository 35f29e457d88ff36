package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Course.Joining;
import dev.pergola.scene.Datum;
import dev.pergola.stats.internal.Rising;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rows of a chart as lines along x: a series for each group and y column, each of one line or of several. */
public final class Traces {
    private final Dataset data;
    private final Source source;
    private final LayoutContext context;
    private final Column xColumn;
    private final Values places;
    private final Joining joining;
    private final List<SeriesLook> looks = new ArrayList<>();
    private final List<Trace> shown = new ArrayList<>();

    /**
     * What the lines are made of. A column that is not used has an empty name.
     *
     * @param line the column that splits a series into lines
     * @param joining null for the rows' order over plain numbers, and the order of x over anything else
     * @param asCategories whether numbers or dates along x are only names
     */
    public record Source(
            String x,
            List<String> ys,
            String group,
            String line,
            @Nullable Joining joining,
            boolean asCategories) {
        public Source(String x, List<String> ys, String group, String line, @Nullable Joining joining) {
            this(x, ys, group, line, joining, false);
        }
    }

    /** Makes the datum of a row, which tells the cells of some columns and then some more text. */
    public interface Tooltips {
        Datum of(int row, List<String> columns, String more);
    }

    /** Takes the chart's own way to split its rows by a column. */
    public Traces(
            Chart<?> chart, Dataset data, Source source, Function<String, List<Group>> split, LayoutContext context) {
        this.data = data;
        this.source = source;
        this.context = context;
        xColumn = source.asCategories
                ? Meaning.withCoercionMode(Meaning.categories(data.column(source.x)), CoercionMode.AS_WRITTEN)
                : along(data, source.x, source.line.isEmpty() ? source.group : source.line);
        places = Domain.places(xColumn);
        boolean plainNumbers =
                xColumn instanceof ContinuousColumn numbers && !numbers.isTimeOfDay() && !Meaning.isYears(numbers);
        joining = source.joining != null ? source.joining : plainNumbers ? Joining.ROW_ORDER : Joining.RISING;
        List<Group> groups = split.apply(source.group);
        List<Group> lines = source.line.isEmpty() ? List.of() : split.apply(source.line);
        List<String> names = new ArrayList<>();
        for (Group group : groups) {
            for (String column : source.ys) {
                names.add(name(group.name(), column));
            }
        }
        List<String> lineNames =
                lines.isEmpty() ? List.of() : lines.stream().map(Group::name).toList();
        List<SeriesLook> plain = SeriesLook.of(chart, names, lineNames, context);
        Values lineOf = lines.isEmpty() ? Values.of() : GroupTotals.placeByRow(lines, data.rowCount());
        for (Group group : groups) {
            List<Course> courses = lines.isEmpty() ? List.of(course(rows(group))) : courses(group, lineOf);
            for (String column : source.ys) {
                SeriesLook look = plain.get(looks.size()).usualLabel(name(group.label(), column));
                looks.add(look);
                for (Course course : look.isHidden() ? List.<Course>of() : courses) {
                    Group line = lines.isEmpty() ? null : lines.get((int) lineOf.get(course.row(0)));
                    SeriesLook own = line == null ? look : look.category(line.name());
                    String label = line == null ? look.label() : name(line.label(), column);
                    shown.add(new Trace(own, label, column, course, course.values(values(column))));
                }
            }
        }
    }

    /** Returns a column as its axis shows it. Text takes the order that the series of another column agree on. */
    public static Column along(Dataset data, String column, String series) {
        Column drawn = Meaning.drawn(data.column(column));
        return drawn instanceof CategoricalColumn && !series.isEmpty()
                ? Meaning.categories(data.column(column), data.column(series))
                : drawn;
    }

    /** Returns the look of every series, hidden ones included. */
    public List<SeriesLook> looks() {
        return looks;
    }

    /** Returns the lines that are not hidden, in the order of their series. */
    public List<Trace> shown() {
        return shown;
    }

    public List<Trace> inPaintOrder() {
        return shown.size() < 2
                ? shown
                : shown.stream()
                        .sorted(Comparator.comparing(trace -> trace.look().isHighlighted()))
                        .toList();
    }

    public Values values(String column) {
        return data.continuous(column).values();
    }

    public Domain xDomain() {
        Domain domain = Domain.of(xColumn).tight();
        return source.asCategories ? domain.describing(data.column(source.x)) : domain;
    }

    /** Does as {@link #xDomain()}, with no more room beyond the outer categories than their names need. */
    public Domain xDomainToEnds() {
        if (!(xColumn instanceof CategoricalColumn names)) {
            return xDomain();
        }
        UnaryOperator<String> labels = CellText.labels(data.column(source.x), context);
        double room = 12
                + names.categories().stream()
                        .mapToDouble(name -> context.width(
                                        labels.apply(name), context.theme().font())
                                / 2)
                        .max()
                        .orElse(0);
        return xDomain().room(room, room);
    }

    /** Returns the domain of the lines, which has a title if they are all of one column. */
    public Domain yDomain() {
        Domain domain = describing(source.ys.get(0));
        for (String column : source.ys.subList(1, source.ys.size())) {
            domain = domain.include(describing(column));
        }
        for (Trace trace : shown) {
            domain = domain.include(trace.y());
        }
        return source.ys.size() == 1 ? domain : domain.title("");
    }

    /** Returns the datums of a line's points, which also tell the cells of further columns. */
    public IntFunction<Datum> datums(Trace trace, Tooltips tooltips, List<String> further) {
        return point -> {
            double y = trace.y().get(point);
            List<String> columns = new ArrayList<>(List.of(source.line, source.group, source.x));
            String more = "";
            if (trace.course().isMerged()) {
                more = "\n" + trace.column() + ": "
                        + describing(trace.column()).format().format(y, context.locale());
            } else {
                columns.add(trace.column());
                columns.addAll(further);
            }
            return tooltips.of(trace.course().row(point), columns, more)
                    .series(trace.look().name())
                    .at(trace.x().get(point), y);
        };
    }

    /** Reports rows with no x, and gives advice on lines that may not be what was meant. */
    public XyPlot report(XyPlot plot) {
        plot.skipped(places.size() - places.finiteCount());
        if (source.joining == Joining.ROW_ORDER) {
            return plot;
        }
        String split = source.group.isEmpty() ? "group(column)" : "a finer group(column)";
        long repeats = 0;
        boolean doublesBack = false;
        for (Trace trace : shown) {
            repeats += trace.column().equals(source.ys.get(0)) ? trace.course().repeats() : 0;
            doublesBack |= trace.course().doublesBack();
        }
        if (doublesBack) {
            advise(
                    plot,
                    "advice-doubles-back",
                    "A line doubles back, as its rows are not in order of \"" + source.x + "\". Sort the rows, or call "
                            + split + " if they are several lines, sum() or mean() for one point at each x, or"
                            + " inRowOrder() if the path is meant");
        } else if (repeats > 0) {
            advise(
                    plot,
                    "advice-repeated-x",
                    repeats + " rows have the same \"" + source.x + "\" as another on their line, which zigzags"
                            + " between them. Call " + split + " if they are several lines, sum() or mean() for one"
                            + " point at each x, or inRowOrder() if the path is meant");
        }
        if (joining == Joining.SUM) {
            shown.stream()
                    .filter(trace -> trace.course().isMerged()
                            && data.continuous(trace.column()).isPercent())
                    .findFirst()
                    .ifPresent(trace -> advise(
                            plot,
                            Percentages.ADVICE,
                            "The percentages of \"" + trace.column() + "\" at one x are summed, which is right only"
                                    + " if they are shares of one whole; mean() averages them"));
        }
        return plot;
    }

    /** Gives advice if a line over regular dates or years runs straight across a long stretch with no rows. */
    public void reportHoles(XyPlot plot, boolean hasMaxGap) {
        for (Trace trace : shown) {
            if (reportHole(plot, trace.x(), trace.y(), hasMaxGap)) {
                return;
            }
        }
    }

    /** Does as {@link #reportHoles}, for any line along this x, and returns whether it has a hole. */
    public boolean reportHole(XyPlot plot, Values x, Values y, boolean hasMaxGap) {
        boolean overTime = joining != Joining.ROW_ORDER && (xColumn instanceof DateColumn || Meaning.isYears(xColumn));
        int end = overTime ? Holes.longest(x, y) : -1;
        if (end >= 0) {
            DoubleFunction<String> names = ValueNames.of(xColumn, context);
            advise(
                    plot,
                    "advice-gap-bridged",
                    "There are no rows between " + names.apply(x.get(end - 1)) + " and " + names.apply(x.get(end))
                            + ", and the line is drawn across. "
                            + (hasMaxGap ? "maxGap(...) breaks it there, and " : "Calling ")
                            + "along(\"" + source.x + "\").fillAbsent(0) on the dataset counts absent periods as zero");
        }
        return end >= 0;
    }

    private Domain describing(String column) {
        return Domain.numbers().describing(data.continuous(column));
    }

    private static void advise(XyPlot plot, String code, String message) {
        plot.add(frame -> frame.warn(code, message));
    }

    /** A series is named for whichever of its group and column tell it from the others. */
    private String name(String group, String column) {
        return group.isEmpty() ? column : source.ys.size() == 1 ? group : group + ", " + column;
    }

    private int @Nullable [] rows(Group group) {
        return group.size() == data.rowCount() ? null : members(group);
    }

    private static int[] members(Group group) {
        int[] rows = new int[group.size()];
        Arrays.setAll(rows, group::row);
        return rows;
    }

    private Course course(int @Nullable [] rows) {
        return Course.of(rows, places, values(source.ys.get(0)), joining);
    }

    private List<Course> courses(Group group, Values lineOf) {
        int[] rows = Rising.order(lineOf, members(group));
        List<Course> courses = new ArrayList<>();
        for (int from = 0, to = 1; to <= rows.length; to++) {
            if (to == rows.length || lineOf.get(rows[to]) != lineOf.get(rows[from])) {
                courses.add(course(Arrays.copyOfRange(rows, from, to)));
                from = to;
            }
        }
        courses.removeIf(course -> course.x().size() == 0);
        return courses;
    }
}
