package dev.pergola.axis.internal.bracket;

import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Makes a bracket for each value of a column, over the places that its rows have on an axis. */
public final class ColumnBrackets {
    private ColumnBrackets() {}

    /** Returns an axis with the brackets that its settings ask to be made from columns of a dataset. */
    public static AxisModel addedTo(AxisModel axis, Dataset data) {
        List<String> columns = axis.spec().bracketColumns;
        return columns.isEmpty() || data.rowCount() == 0
                ? axis
                : axis.plusBrackets(columns.stream()
                        .flatMap(name -> of(axis, data, data.column(name)).stream())
                        .toList());
    }

    private static List<BracketSpec> of(AxisModel axis, Dataset data, Column column) {
        Nesting nesting = axis.extent().nesting;
        if (nesting != null && nesting.columns().stream().allMatch(data::hasColumn)) {
            List<CategoricalColumn> tiers = nesting.columns().stream()
                    .map(name -> Meaning.labelled(data.column(name)).toCategories())
                    .toList();
            return overRuns(
                    axis,
                    row -> tiers.stream().map(tier -> tier.label(row)).collect(Collectors.joining(Nesting.SEPARATOR)),
                    column.toCategories());
        }
        Column source = axis.extent().source;
        // A facet's axis may describe the rows of all facets.
        if (source != null && source.size() > column.size() && data.hasColumn(source.name())) {
            source = axis.isCategorical() ? data.column(source.name()) : Meaning.drawn(data.column(source.name()));
        }
        if (source == null || source.size() != column.size()) {
            throw axis.refusal("Brackets from \"" + column.name() + "\" need an axis that shows a column of the data");
        }
        CategoricalColumn names = column.toCategories();
        return axis.isCategorical()
                ? overRuns(axis, source.toCategories()::label, names)
                : overSpans(Domain.places(source), names);
    }

    private static List<BracketSpec> overSpans(Values places, CategoricalColumn names) {
        Map<String, double[]> spans = new LinkedHashMap<>();
        for (int row = 0; row < places.size(); row++) {
            double place = places.get(row);
            if (Double.isFinite(place) && !names.isMissing(row)) {
                double[] span = spans.computeIfAbsent(names.label(row), name -> new double[] {place, place});
                span[0] = Math.min(span[0], place);
                span[1] = Math.max(span[1], place);
            }
        }
        List<BracketSpec> brackets = new ArrayList<>();
        spans.forEach((name, span) -> brackets.add(BracketSpec.of(span[0], span[1], name)));
        return brackets;
    }

    // One bracket over categories that are apart would claim those between them.
    private static List<BracketSpec> overRuns(
            AxisModel axis, IntFunction<String> categoryOfRow, CategoricalColumn names) {
        Map<String, BitSet> members = new LinkedHashMap<>();
        for (int row = 0; row < names.size(); row++) {
            if (axis.hasCategory(categoryOfRow.apply(row)) && !names.isMissing(row)) {
                members.computeIfAbsent(names.label(row), name -> new BitSet())
                        .set((int) axis.locateCategory(categoryOfRow.apply(row)));
            }
        }
        List<BracketSpec> brackets = new ArrayList<>();
        members.forEach((name, places) -> {
            for (int from = places.nextSetBit(0); from >= 0; from = places.nextSetBit(places.nextClearBit(from))) {
                brackets.add(BracketSpec.of(from, places.nextClearBit(from) - 1, name));
            }
        });
        return brackets;
    }
}
