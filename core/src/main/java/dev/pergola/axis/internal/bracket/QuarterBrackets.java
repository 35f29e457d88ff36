package dev.pergola.axis.internal.bracket;

import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.data.DateColumn;
import dev.pergola.scene.Font;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Makes the brackets of quarters, in as much detail as the length of the axis allows. */
final class QuarterBrackets {
    private static final double LABEL_GAP = 10;

    private QuarterBrackets() {}

    /** Returns rows of brackets from the axis outwards; none if even years are too narrow to name. */
    static List<List<BracketSpec>> of(AxisModel axis, Scale scale, double length) {
        if (axis.isCategorical() && !axis.extent().categories.isRising()) {
            return List.of();
        }
        DateNames text = new DateNames(axis.context(), axis.zone(), axis.spec().fiscalYear, null);
        Function<LocalDate, String> both = date -> text.withYear(text.quarter(date), text.year(date));
        if (fits(axis, scale, length, DateStep.QUARTER, both)) {
            return List.of(row(axis, scale, length, DateStep.QUARTER, both));
        }
        List<List<BracketSpec>> rows = new ArrayList<>();
        if (fits(axis, scale, length, DateStep.QUARTER, text::quarter)) {
            rows.add(row(axis, scale, length, DateStep.QUARTER, text::quarter));
        }
        if (fits(axis, scale, length, DateStep.YEAR, text::year)) {
            rows.add(row(axis, scale, length, DateStep.YEAR, text::year));
        }
        return rows;
    }

    private static boolean fits(
            AxisModel axis, Scale scale, double length, DateStep period, Function<LocalDate, String> name) {
        double pixels = length * period.millis() / (axis.timeAt(scale.max()) - axis.timeAt(scale.min()));
        return needs(
                                axis,
                                name.apply(DateStep.at(axis.timeAt(scale.min()), axis.zone())
                                        .toLocalDate()))
                        + LABEL_GAP
                <= pixels;
    }

    private static double needs(AxisModel axis, String name) {
        Font font = axis.context().theme().font();
        return axis.side().isVertical() ? font.height() : axis.context().width(name, font);
    }

    private static List<BracketSpec> row(
            AxisModel axis, Scale scale, double length, DateStep period, Function<LocalDate, String> name) {
        double[] starts = period.around(axis.timeAt(scale.min()), axis.timeAt(scale.max()), axis.calendar())
                .toArray();
        DoubleUnaryOperator edge = edges(axis, scale);
        List<BracketSpec> brackets = new ArrayList<>();
        for (int i = 0; i + 1 < starts.length; i++) {
            double from = edge.applyAsDouble(starts[i]);
            double to = edge.applyAsDouble(starts[i + 1]);
            double shown = length * (Math.min(1, scale.fraction(to)) - Math.max(0, scale.fraction(from)));
            String text = name.apply(DateStep.at(starts[i], axis.zone()).toLocalDate());
            // A sliver of a period at an end of the axis is left blank: its neighbour's name tells which it is.
            if (shown >= needs(axis, text) + LABEL_GAP / 2) {
                brackets.add(BracketSpec.exactly(from, to, text));
            }
        }
        return brackets;
    }

    /** Returns where a quarter that starts at a time does so on the axis: between two slots, if there are any. */
    private static DoubleUnaryOperator edges(AxisModel axis, Scale scale) {
        if (axis.isCategorical()) {
            return time -> axis.extent().categories.firstFrom(time) - 0.5;
        }
        Optional<DatePeriods> periods = axis.wholePeriods();
        if (periods.isPresent()) {
            return time -> periods.get().edge(periods.get().next(time));
        }
        double lead = lead(axis, scale);
        return time -> time - lead;
    }

    /** A bar is centred on its date, so brackets start early enough to hold it, but never take in an earlier date. */
    private static double lead(AxisModel axis, Scale scale) {
        Extent extent = axis.extent();
        if (Double.isNaN(extent.grain) || !(extent.source instanceof DateColumn dates)) {
            return 0;
        }
        double[] starts = DateStep.QUARTER
                .around(scale.min(), scale.max(), axis.calendar())
                .toArray();
        double nearest = extent.grain;
        for (int row = 0; row < dates.size(); row++) {
            double time = dates.values().get(row);
            int next = Math.abs(Arrays.binarySearch(starts, time) + 1);
            nearest = next < starts.length ? Math.min(nearest, starts[next] - time) : nearest;
        }
        return nearest / 2;
    }
}
