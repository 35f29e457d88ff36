package dev.pergola.java2d.swing;

import dev.pergola.data.Dataset;
import dev.pergola.internal.Counts;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.PlotAxis;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A range that is selected in one chart or facet of a {@link ChartPanel}, and the rows in it. In a horizontal chart, x
 * runs down the side.
 *
 * <pre>{@code
 * Dataset chosen = panel.getSelectedRange().map(SelectedRange::data).orElse(all);
 * }</pre>
 */
public final class SelectedRange {
    private final String plotArea;
    private final Stretch x;
    private final Stretch y;
    private final Dataset source;
    private final IdentityHashMap<Dataset, BitSet> rows;

    /** The part of one axis, if it is limited, and the names of its categories. */
    record Stretch(@Nullable AxisRange range, List<String> categories) {
        static Stretch of(@Nullable AxisRange range, PlotAxis axis) {
            return new Stretch(
                    range,
                    range == null || !axis.isCategorical()
                            ? List.of()
                            : IntStream.rangeClosed((int) Math.ceil(range.min()), (int) Math.floor(range.max()))
                                    .mapToObj(axis::text)
                                    .toList());
        }
    }

    SelectedRange(String plotArea, Stretch x, Stretch y, Dataset source, IdentityHashMap<Dataset, BitSet> rows) {
        this.plotArea = plotArea;
        this.x = x;
        this.y = y;
        this.source = source;
        this.rows = rows;
    }

    /** Returns the key in {@link dev.pergola.scene.Scene#plotAreas()} of the chart or facet. */
    public String plotArea() {
        return plotArea;
    }

    /** Returns the stretch of x in data units; empty if only y is limited. */
    public Optional<AxisRange> x() {
        return Optional.ofNullable(x.range);
    }

    /** Returns the stretch of y in data units; empty if only x is limited. */
    public Optional<AxisRange> y() {
        return Optional.ofNullable(y.range);
    }

    /** Returns the categories in {@link #x()} as the axis writes them; empty for numbers and dates. */
    public List<String> xCategories() {
        return x.categories;
    }

    /** Returns the categories in {@link #y()}, as {@link #xCategories()} does. */
    public List<String> yCategories() {
        return y.categories;
    }

    /**
     * Returns the rows of the chart's dataset that are in the range, rising, also those that are summed up or too
     * crowded to be drawn. Hidden series are left out.
     */
    public int[] rows() {
        return rows(source);
    }

    /**
     * Does as {@link #rows()}, for the dataset of an overlay.
     *
     * @throws IllegalArgumentException unless the chart or one of its overlays was made of this very dataset
     */
    public int[] rows(Dataset data) {
        BitSet found = rows.get(data);
        if (found == null) {
            throw new IllegalArgumentException(
                    "Neither the selected chart nor any overlay with rows to select was made of this dataset");
        }
        return found.stream().toArray();
    }

    /** Returns the {@link #rows()} as a dataset. */
    public Dataset data() {
        return source.rows(rows());
    }

    /** Two are equal if their plot areas, ranges and rows are, and those rows hold the same values. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Equal datasets are slow to compare.
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectedRange that
                && plotArea.equals(that.plotArea)
                && x.equals(that.x)
                && y.equals(that.y)
                && rows.size() == that.rows.size()
                && Objects.equals(rows.get(source), that.rows.get(that.source))
                && rows.keySet().stream()
                        .allMatch(data -> that.rows.keySet().stream()
                                .anyMatch(theirs -> Objects.equals(rows.get(data), that.rows.get(theirs))
                                        && (data == theirs
                                                || data.rows(rows(data)).equals(theirs.rows(that.rows(theirs))))));
    }

    @Override
    public int hashCode() {
        return Objects.hash(plotArea, x, y);
    }

    @Override
    public String toString() {
        return "x " + x() + ", y " + y() + ": " + Counts.of(rows().length, "row");
    }
}
