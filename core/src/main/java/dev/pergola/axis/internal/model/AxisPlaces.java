package dev.pergola.axis.internal.model;

import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds numbers, dates and names on an axis. A value is found as the data wrote it, whatever the axis reads it as. */
final class AxisPlaces {
    private AxisPlaces() {}

    /** Returns the place of a value's own category, or one between two neighbours that lie on either side of it. */
    static double among(Categories categories, double value) {
        int below = -1;
        int above = -1;
        for (int i = 0; i < categories.size(); i++) {
            double own = categories.value(i);
            below = own <= value && (below < 0 || own > categories.value(below)) ? i : below;
            above = own >= value && (above < 0 || own < categories.value(above)) ? i : above;
        }
        if (below >= 0 && above >= 0 && Math.abs(above - below) <= 1) {
            return above == below
                    ? below
                    : below
                            + (above - below)
                                    * (value - categories.value(below))
                                    / (categories.value(above) - categories.value(below));
        }
        // Beyond the axis, so that whatever is placed there is reported as left out.
        return below < 0 ? -1 : categories.size();
    }

    /** Returns the ends of the stretch between two places, which takes in categories and periods whole. */
    static double[] stretch(double a, double b, Extent extent, Optional<DatePeriods> wholePeriods) {
        double from = Math.min(a, b);
        double to = Math.max(a, b);
        if (extent.kind == Extent.Kind.CATEGORY) {
            return new double[] {from - 0.5, to + 0.5};
        }
        return wholePeriods
                .map(each -> {
                    DateGrain grain = each.grain();
                    long last = grain.index(to);
                    // A range that ends on 1 April excludes April, unless April's data is dated 1 April.
                    boolean before =
                            to > from && grain.months() > 0 && to == grain.start(last) && each.date(last) != to;
                    return new double[] {each.edge(grain.index(from)), each.edge(before ? last : last + 1)};
                })
                .orElse(new double[] {from, to});
    }

    /** Returns the date that a number stands for: 202403 for a month, or a count from 0 among periods that were text. */
    static OptionalDouble date(double number, Extent extent) {
        if (extent.source instanceof CategoricalColumn text) {
            List<String> names = text.categories();
            return number == Math.rint(number) && number >= 0 && number < names.size()
                    ? named(names.get((int) number), extent)
                    : OptionalDouble.empty();
        }
        return isReread(extent)
                ? read(ContinuousColumn.of(extent.title, Values.of(number)), extent)
                : OptionalDouble.empty();
    }

    /** Returns the date or number that text such as Q1 2024 or 8:30 stands for. */
    static OptionalDouble named(String name, Extent extent) {
        if (extent.source instanceof CategoricalColumn text) {
            OptionalInt row = IntStream.range(0, text.size())
                    .filter(each -> text.label(each).equals(name))
                    .findFirst();
            if (row.isPresent()) {
                return valueOf(Meaning.drawn(text), row.getAsInt(), extent);
            }
        }
        return isReread(extent)
                ? read(CategoricalColumn.of("name", new int[1], StringTable.of(List.of(name))), extent)
                : OptionalDouble.empty();
    }

    /** Returns whether the axis's dates or numbers were written as something else. */
    static boolean isReread(Extent extent) {
        Column source = extent.source;
        if (source instanceof ContinuousColumn numbers) {
            return extent.kind == Extent.Kind.DATE
                    || numbers.isDuration()
                    || numbers.isTimeOfDay()
                    || numbers.unit().isPresent();
        }
        return source != null
                && extent.kind != Extent.Kind.CATEGORY
                && (!(source instanceof DateColumn) || ColumnMetadata.of(source).grain() != null);
    }

    private static OptionalDouble read(Column one, Extent extent) {
        return valueOf(
                Meaning.drawn(Meaning.withCoercionMode(
                        one, extent.kind == Extent.Kind.DATE ? CoercionMode.DATES : CoercionMode.NUMBERS)),
                0,
                extent);
    }

    private static OptionalDouble valueOf(Column column, int row, Extent extent) {
        if (column instanceof DateColumn dates && extent.kind == Extent.Kind.DATE) {
            return OptionalDouble.of(dates.values().get(row));
        }
        return column instanceof ContinuousColumn numbers && extent.kind == Extent.Kind.NUMBER
                ? OptionalDouble.of(numbers.get(row))
                : OptionalDouble.empty();
    }
}
