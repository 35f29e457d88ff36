package dev.pergola.charts;

import dev.pergola.charts.internal.cloud.WordLayout;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ColumnChecks;
import dev.pergola.internal.Checks;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.ColorColumn;
import dev.pergola.plot.internal.Measure;
import dev.pergola.plot.internal.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Words sized by the sum of a column, or by their number of rows. They never touch, and lie in the same places on every
 * run. A letter's area is in proportion to the value, down to the smallest type that can be read.
 *
 * <pre>{@code
 * WordCloud themes = WordCloud.of(data).word("Theme").value("Mentions").group("Tone");
 * }</pre>
 *
 * <p>Rows with no word or no value are skipped with a warning, and a negative value is refused.
 * The largest 200 words are drawn as far as there is room; those left out are a warning.
 */
public final class WordCloud extends Chart<WordCloud> implements SeriesChart<WordCloud> {
    private String word = "";
    private String value = "";
    private String group = "";
    private String color = "";
    private ColorScale colorScale = ColorScale.create();

    private WordCloud(Dataset data) {
        super(data);
    }

    /** Starts a word cloud of a dataset. */
    public static WordCloud of(Dataset data) {
        return new WordCloud(data);
    }

    /** Sets the column of words or phrases. A cell is not split. */
    public WordCloud word(String column) {
        return with(copy -> copy.word = anyColumn(column));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if the column has a negative value
     */
    public WordCloud value(String column) {
        return with(copy -> copy.value = ColumnChecks.notNegative(data().continuous(column), "The size of a word"));
    }

    /** Makes a series of each value of a column. A word in two groups is drawn once for each. */
    public WordCloud group(String column) {
        return with(copy -> copy.group = anyColumn(column));
    }

    /** Colours each word by the mean of a continuous column, weighted by the rows' values. */
    public WordCloud color(String column) {
        return with(copy -> copy.color = ColorColumn.checked(data(), column));
    }

    /** Edits how the numbers of {@link #color} become colours. */
    public WordCloud colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.colorScale = Checks.edited(colorScale, edit));
    }

    /** Returns a row for each word of each group, from the largest down: Group, Word and Value. */
    public Dataset statistics() {
        List<List<Part>> paths = largestFirst(tree(groups(group), groups(required(word, "word"))));
        return Dataset.builder()
                .categorical(
                        "Group",
                        paths.stream().map(path -> path.get(0).group().name()).toArray(String[]::new))
                .categorical(
                        "Word",
                        paths.stream().map(path -> path.get(1).group().name()).toArray(String[]::new))
                .continuous(
                        "Value",
                        paths.stream().mapToDouble(path -> path.get(1).value()).toArray())
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        List<Group> groups = groups(group, context);
        List<Group> words = groups(required(word, "word"), context);
        Part whole = tree(groups, words);
        Measure measure = new Measure(data(), value, null);
        List<String> names = group.isEmpty()
                ? List.of(measure.name(context))
                : groups.stream().map(Group::name).toList();
        List<SeriesLook> looks = SeriesLook.of(
                        this, names, words.stream().map(Group::name).toList(), context)
                .stream()
                .map(look -> look.usualLabel(groups.get(look.index()).label()))
                .toList();
        ColorKey key = color.isEmpty() ? null : ColorColumn.key(allData().continuous(color), colorScale, context);
        List<List<Part>> paths = largestFirst(whole);
        List<WordLayout.Word> shown = new ArrayList<>();
        for (List<Part> path : paths.subList(0, Math.min(paths.size(), WordLayout.MOST_WORDS))) {
            Part part = path.get(1);
            SeriesLook look =
                    looks.get(path.get(0).group().index()).category(part.group().name());
            if (look.isHidden()) {
                continue;
            }
            shown.add(new WordLayout.Word(
                    part.group().label(),
                    part.value() / paths.get(0).get(1).value(),
                    key == null ? look.color() : look.tint(key.color(part.rating())),
                    datum(part.row(), part.group().label() + "\n" + measure.tip(part.value(), context))
                            .series(look.name())));
        }
        Legend legend = group.isEmpty()
                ? Legend.create()
                : SeriesLook.legend(looks, look -> look.swatchIcon(1)).header(group);
        return (shown.isEmpty()
                        ? Body.empty()
                        : Body.of(new WordLayout(
                                shown, shown.size() + Math.max(0, paths.size() - WordLayout.MOST_WORDS))))
                .skipped(whole.skipped())
                .legend(key == null ? legend : key.legend())
                .description(context.word("word-cloud.description", word, measure.name(context)));
    }

    private Part tree(List<Group> groups, List<Group> words) {
        IntToDoubleFunction amounts = new Measure(data(), value, null).amounts();
        Column column = data().column(word);
        return Part.of(
                List.of(groups, words),
                row -> column.isMissing(row) ? Double.NaN : amounts.applyAsDouble(row),
                color.isEmpty() ? row -> Double.NaN : data().continuous(color)::get);
    }

    /** Ties go by name, so that the order of the rows does not move the words. */
    private static List<List<Part>> largestFirst(Part whole) {
        return whole.paths().stream()
                .sorted(Comparator.<List<Part>>comparingDouble(
                                path -> -path.get(1).value())
                        .thenComparing(path -> path.get(1).group().name()))
                .toList();
    }
}
