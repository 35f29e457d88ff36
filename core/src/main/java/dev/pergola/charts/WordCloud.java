package dev.pergola.charts;

import dev.pergola.charts.internal.cloud.WordLayout;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Sizes;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Words sized by the sum of a column, or by their number of rows. They never touch, and lie in the same places on every
 * run. A letter's area is in proportion to the value, down to the smallest type that can be read.
 *
 * <pre>{@code
 * WordCloud themes = WordCloud.of(data).word("Theme").value("Mentions").group("Tone");
 * }</pre>
 *
 * <p>Rows with no word or no value are skipped with a warning, and a negative sum is refused.
 * The largest 200 words are drawn as far as there is room; those left out are a warning.
 */
public final class WordCloud extends Chart<WordCloud> implements SeriesChart<WordCloud> {
    private static final String SIZE = "The size of a word";

    private Encoding encoding = Encoding.NONE;

    private WordCloud(Dataset data) {
        super(data);
    }

    /** Starts a word cloud of a dataset. */
    public static WordCloud of(Dataset data) {
        return new WordCloud(data);
    }

    /** Sets the column of words or phrases. A cell is not split. */
    public WordCloud word(String column) {
        return with(copy -> copy.encoding = encoding.key(anyColumn(column)));
    }

    /**
     * Sets the continuous column to sum. Without one, rows are counted.
     *
     * @throws IllegalArgumentException if a word's sum is negative; at layout, if the words are set later
     */
    public WordCloud value(String column) {
        return with(copy -> copy.encoding =
                encoding.value(Sizes.checked(data(), column, List.of(encoding.key(), encoding.group()), SIZE)));
    }

    /** Sizes each word by any figure of its rows, such as {@code Aggregate.distinctCount("Author")}. */
    public WordCloud aggregate(Aggregate figure) {
        return with(copy -> copy.encoding = encoding.aggregate(data(), figure));
    }

    /** Makes a series of each value of a column. A word in two groups is drawn once for each. */
    public WordCloud group(String column) {
        return with(copy -> copy.encoding = encoding.group(anyColumn(column)));
    }

    /** Colours each word by the mean of a continuous column, weighted by the rows' values. */
    public WordCloud color(String column) {
        return with(copy -> copy.encoding = encoding.color(data(), column));
    }

    /** Edits how the numbers of {@link #color} become colours. */
    public WordCloud colorScale(UnaryOperator<ColorScale> edit) {
        return with(copy -> copy.encoding = encoding.colorScale(edit));
    }

    /** Sets how values are written in tooltips. */
    public WordCloud format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /** Returns a row for each word of each group, from the largest down: Group, Word and Value. */
    public Dataset statistics() {
        Tally tally = groupBy().tally(this, encoding);
        return Statistics.of(WordLayout.largestFirst(tally))
                .text("Group", mark -> tally.name(1, mark))
                .text("Word", mark -> tally.name(0, mark))
                .numbers("Value", tally::value)
                .build();
    }

    @Override
    protected Body body(LayoutContext context) {
        Tally tally = groupBy().tally(this, encoding, context);
        Channels channels = Channels.of(tally);
        Looks looks = channels.looks();
        Legend legend =
                encoding.group().isEmpty() ? Legend.create() : looks.legend(looks.series(), look -> look.swatchIcon(1));
        return channels.body(legend, new WordLayout(channels)::draw)
                .description(context.word(
                        "word-cloud.description",
                        encoding.key(),
                        tally.measure().title()));
    }

    private GroupBy groupBy() {
        return GroupBy.keys(
                        Key.categories(required(encoding.key(), "word"))
                                .unranked()
                                .withoutMissing(),
                        Key.series(encoding.group()))
                .sizes(SIZE);
    }
}
