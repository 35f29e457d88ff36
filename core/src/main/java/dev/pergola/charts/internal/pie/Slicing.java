package dev.pergola.charts.internal.pie;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.plot.Group;
import dev.pergola.stats.internal.Totals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts a pie: a slice for each category whose sum is above zero, with the small ones joined into a last. */
public final class Slicing {
    /** The name of the joined slice in every locale. */
    public static final String OTHER = "Other";

    private final Options options;
    private final List<Group> kept = new ArrayList<>();
    private final List<Group> joined = new ArrayList<>();

    /** The share below which slices are joined, what that slice is called, and whether the largest come first. */
    public record Options(double otherBelow, String otherLabel, boolean sorted) {}

    /** Takes each category's sum in all the data, so that every facet has the slices and colours of the legend. */
    public Slicing(List<Group> categories, ToDoubleFunction<Group> sums, Options options) {
        this.options = options;
        double limit = options.otherBelow
                * Checks.finite(
                        "The sum of the slices",
                        categories.stream().mapToDouble(sums).sum());
        boolean joins = categories.stream()
                        .mapToDouble(sums)
                        .filter(sum -> sum > 0 && sum < limit)
                        .count()
                > 1;
        categories.forEach(each ->
                (joins && (sums.applyAsDouble(each) < limit || isOther(each.name())) ? joined : kept).add(each));
    }

    /** Returns the categories that keep their names, in the order in which they take colours. */
    public List<Group> kept() {
        return kept;
    }

    /** Returns the categories that make up the last slice. */
    public List<Group> joined() {
        return joined;
    }

    /** Returns the slices, from totals by category and by the parts of the second ring. */
    public List<Slice> slices(Totals totals, List<Group> parts) {
        Map<Integer, List<Slice>> byCategory = totals.filled()
                .filter(cell -> totals.sum(cell) > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> (int) (totals.key(cell) / parts.size()),
                        Collectors.mapping(
                                cell -> {
                                    Group part = parts.get((int) (totals.key(cell) % parts.size()));
                                    return new Slice(
                                            part.name(),
                                            part.label(),
                                            totals.sum(cell),
                                            totals.firstRow(cell),
                                            List.of());
                                },
                                Collectors.toList())));
        List<Slice> small = joined.stream()
                .flatMap(each -> byCategory.getOrDefault(each.index(), List.of()).stream())
                .toList();
        List<Slice> slices = new ArrayList<>();
        for (Group each : kept) {
            List<Slice> own = byCategory.get(each.index());
            if (own != null) {
                slices.add(Slice.of(each.name(), each.label(), own));
            }
        }
        double partLimit = options.otherBelow * (Slice.total(slices) + Slice.total(small));
        slices.replaceAll(slice -> slice.parts(withSmallJoined(slice.parts(), partLimit)));
        List<Slice> rest = small.isEmpty() ? List.of() : List.of(Slice.of(OTHER, options.otherLabel, small));
        return Stream.concat(ordered(slices), rest.stream().map(slice -> slice.parts(rest)))
                .toList();
    }

    private List<Slice> withSmallJoined(List<Slice> parts, double limit) {
        if (parts.stream().filter(part -> part.value() < limit).count() < 2) {
            return ordered(parts).toList();
        }
        Predicate<Slice> isSmall = part -> part.value() < limit || isOther(part.name());
        return Lists.plus(
                ordered(parts).filter(isSmall.negate()).toList(),
                Slice.of(
                        OTHER,
                        options.otherLabel,
                        parts.stream().filter(isSmall).toList()));
    }

    private boolean isOther(String name) {
        return name.equals(OTHER) || name.equals(options.otherLabel);
    }

    private Stream<Slice> ordered(List<Slice> slices) {
        return slices.stream().sorted(Comparator.comparingDouble(slice -> options.sorted ? -slice.value() : 0));
    }
}
