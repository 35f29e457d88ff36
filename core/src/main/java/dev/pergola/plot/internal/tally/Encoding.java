package dev.pergola.plot.internal.tally;

import dev.pergola.Chainable;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.AggregateAccess;
import dev.pergola.data.internal.Statistic;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns a chart shows, and how: the options that chart types have in common. Columns are named as the dataset
 * spells them, and an empty name is not set.
 */
public final class Encoding extends Chainable<Encoding> {
    public static final Encoding NONE = new Encoding();

    private List<String> keys = List.of();
    private Map<Integer, String> outers = Map.of();
    private String group = "";
    private List<String> values = List.of();
    private Statistic.@Nullable Kind summary;
    private List<Aggregate> aggregates = List.of();
    private String substitute = "";
    private boolean sorted;
    private String color = "";
    private @Nullable ColorScale colorScale;
    private @Nullable ValueFormat format;
    private @Nullable ValueLabels labels;

    private Encoding() {}

    /** Returns the first column that tells marks apart: the category, or x. */
    public String key() {
        return key(0);
    }

    public Encoding key(String column) {
        return key(0, column);
    }

    public String key(int index) {
        return index < keys.size() ? keys.get(index) : "";
    }

    public Encoding key(int index, String column) {
        List<String> changed = new ArrayList<>(keys);
        while (changed.size() <= index) {
            changed.add("");
        }
        changed.set(index, column);
        return keys(changed).outer(index, "");
    }

    public List<String> keys() {
        return keys;
    }

    public Encoding keys(List<String> columns) {
        return with(copy -> copy.keys = List.copyOf(columns));
    }

    /** Returns the column within whose values those of the first key lie; empty if there is none. */
    public String outer() {
        return outer(0);
    }

    public String outer(int index) {
        return outers.getOrDefault(index, "");
    }

    public Encoding outer(int index, String column) {
        if (outer(index).equals(column)) {
            return this;
        }
        Map<Integer, String> changed = new HashMap<>(outers);
        changed.put(index, column);
        return with(copy -> copy.outers = Map.copyOf(changed));
    }

    /** Returns some columns with each key's outer column before it. */
    List<String> withOuters(List<String> columns) {
        List<String> all = new ArrayList<>();
        for (String column : columns) {
            all.add(outer(keys.indexOf(column)));
            all.add(column);
        }
        return all;
    }

    /** Returns the column that has a series for each of its values. */
    public String group() {
        return group;
    }

    public Encoding group(String column) {
        return with(copy -> copy.group = column);
    }

    /** Returns the first of the {@link #values()}; empty if rows are counted. */
    public String value() {
        return values().isEmpty() ? "" : values().get(0);
    }

    public Encoding value(String column) {
        return values(List.of(column));
    }

    /** Returns the columns that are measured, whether they were named themselves or by an aggregate. */
    public List<String> values() {
        return aggregates.isEmpty()
                ? values
                : aggregates.stream()
                        .map(each -> AggregateAccess.statistic(each).column())
                        .filter(column -> !column.isEmpty())
                        .toList();
    }

    public Encoding values(List<String> columns) {
        return with(copy -> copy.values = List.copyOf(columns));
    }

    /** Measures another column by the same statistic, over all its own rows. Beside a count, that column is summed. */
    public Encoding measuring(String column) {
        return with(copy -> copy.substitute = column);
    }

    /** Asks for sums, which types that always sum up their rows have anyway. */
    public Encoding sum() {
        return summary(Statistic.Kind.SUM);
    }

    public Encoding mean() {
        return summary(Statistic.Kind.MEAN);
    }

    /** Takes back any sum, mean or aggregate. */
    public Encoding unsummed() {
        return summary(null);
    }

    private Encoding summary(Statistic.@Nullable Kind kind) {
        return with(copy -> {
            copy.values = values.isEmpty() ? values().stream().distinct().toList() : values;
            copy.aggregates = List.of();
            copy.summary = kind;
        });
    }

    /**
     * Sets a measure for each aggregate.
     *
     * @throws IllegalArgumentException if the data lacks an aggregate's column, or its result is not a number
     */
    public Encoding aggregate(Dataset data, Aggregate first, Aggregate... more) {
        List<Aggregate> all =
                Stream.concat(Stream.of(first), Arrays.stream(more)).toList();
        all.forEach(each -> Measure.input(data, AggregateAccess.statistic(Objects.requireNonNull(each, "aggregate"))));
        return with(copy -> {
            copy.aggregates = all;
            copy.summary = null;
        });
    }

    /** Returns whether the user has asked for a sum, a mean or an aggregate. */
    public boolean isSummed() {
        return summary != null || !aggregates.isEmpty();
    }

    /** Returns whether the user has said what to measure, be it only a count. */
    public boolean hasMeasure() {
        return !values.isEmpty() || !aggregates.isEmpty();
    }

    public boolean isSorted() {
        return sorted;
    }

    public Encoding sorted() {
        return with(copy -> copy.sorted = true);
    }

    public String color() {
        return color;
    }

    public Encoding color(String column) {
        return with(copy -> copy.color = column);
    }

    /** Does as {@link #color(String)} for a type that has groups; for text it fails with the call that was meant. */
    public Encoding color(Dataset data, String column) {
        String name = data.column(column).name();
        try {
            return color(data.continuous(name).name());
        } catch (IllegalArgumentException notNumbers) {
            throw new IllegalArgumentException(
                    notNumbers.getMessage() + ". To give each of its values a colour, call group(\"" + name + "\")",
                    notNumbers);
        }
    }

    /** Fails if colour is to show both a column and the groups, which a type may call otherwise and set by another call. */
    public void checkOneUseOfColor(String groups, String call) {
        if (!color.isEmpty() && !group.isEmpty()) {
            throw new IllegalStateException("Colour already tells the " + groups
                    + " apart, so it cannot show a column too; facet(...) can take the place of " + call + "(...)");
        }
    }

    public ColorScale colorScale() {
        return colorScale == null ? ColorScale.create() : colorScale;
    }

    public Encoding colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale(), edit));
    }

    public boolean hasColorScale() {
        return colorScale != null;
    }

    public Optional<ValueFormat> format() {
        return Optional.ofNullable(format);
    }

    public Encoding format(ValueFormat format) {
        return with(copy -> copy.format = Objects.requireNonNull(format, "format"));
    }

    /** Returns the labels, if the user has asked for any. */
    public Optional<ValueLabels> labels() {
        return Optional.ofNullable(labels);
    }

    public Encoding labels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.labels = Checks.edited(labels == null ? ValueLabels.create() : labels, edit));
    }

    /**
     * Returns what the marks show: one measure at least.
     *
     * @param type the name of the chart type, for errors
     */
    List<Measure> measures(String type, Dataset data, LayoutContext context) {
        List<Measure> measures = new ArrayList<>();
        for (Aggregate aggregate : aggregates) {
            measures.add(new Measure(AggregateAccess.statistic(aggregate), aggregate, data, format, context));
        }
        if (measures.size() > 1
                && measures.stream().map(Measure::name).distinct().count() < measures.size()) {
            throw new IllegalStateException(
                    type + " has two aggregates of one name; tell them apart with Aggregate.named");
        }
        for (String column : values) {
            if (aggregates.isEmpty()) {
                Statistic statistic = Statistic.of(summary == null ? Statistic.Kind.SUM : summary, column);
                measures.add(new Measure(statistic, null, data, format, context));
            } else if (measures.stream().noneMatch(measure -> measure.column().equals(column))) {
                throw new IllegalStateException(type + " is to show \"" + column
                        + "\", but aggregate(...) does not sum that column up; an aggregate names its column itself");
            }
        }
        if (measures.isEmpty() && summary == Statistic.Kind.MEAN) {
            throw new IllegalStateException(type + " needs a column: call value(...)");
        }
        if (measures.isEmpty()) {
            measures.add(new Measure(Statistic.of(Statistic.Kind.COUNT, ""), null, data, format, context));
        }
        return substitute.isEmpty()
                ? List.copyOf(measures)
                : List.of(measures.get(0).of(data, substitute));
    }

    /** Returns something that is equal for encodings whose measures are. */
    List<Object> measureIdentity() {
        return List.of(values, aggregates, Optional.ofNullable(summary), substitute);
    }
}
