package dev.pergola.charts.internal.contour;

import dev.pergola.Warning;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A value at each place: on a grid if most places are corners of whole cells, and else on triangles between them. */
final class ValueSurface implements Surface {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int USUAL_BANDS = 9;
    private static final double MOSTLY = 0.75;

    /** A grid has rows for at least one in so many of its crossings. */
    private static final int SPARSEST = 100;

    /** Lines with more points than this for each level are noise at any usual size, and make large files. */
    private static final int MOST_CROSSINGS = 5000;

    /** More points than this, over all facets, would hide the bands. */
    private static final int MOST_DOTS = 250;

    private final Tally tally;
    private final List<AxisScale> scales;
    private final double[] levels;
    private final int[] placed;
    private final int[] known;
    private final boolean onGrid;
    private final Mesh mesh;
    private int[] loose = {};
    private boolean thinned;

    ValueSurface(Chart<?> chart, ContourOptions options, List<AxisScale> scales, LayoutContext context) {
        this.scales = scales;
        Encoding encoding = options.encoding;
        GroupBy places = GroupBy.keys(Key.positions(encoding.key(X)), Key.positions(encoding.key(Y)))
                .gaps();
        Tally each = places.tally(chart, encoding, context);
        Tally all = each.allFacets();
        // Two readings at one place do not add up; but without any, "Mean" has no place in the title.
        boolean repeats = !encoding.isSummed()
                && each.shared(Boolean.class, () -> all.marks().anyMatch(mark -> all.rowCount(mark) > 1));
        tally = repeats ? places.tally(chart, encoding.mean(), context) : each;
        levels = tally.shared(Values.class, () -> Values.of(options.levels(shownValues(), USUAL_BANDS, tally.format())))
                .toArray();
        placed = tally.marks()
                .filter(mark -> Double.isFinite(spaced(X, mark) + spaced(Y, mark)))
                .toArray();
        known = Arrays.stream(placed)
                .filter(mark -> Double.isFinite(tally.value(mark)))
                .toArray();
        onGrid = isGrid();
        mesh = onGrid ? gridMesh() : triangles();
    }

    /** Returns the values of all facets that the axes show, or all of them if that leaves no range. */
    private double[] shownValues() {
        Tally all = tally.allFacets();
        Values shown = all.values()
                .select(all.marks()
                        .filter(mark -> scales.get(X).shows(place(all, X, mark))
                                && scales.get(Y).shows(place(all, Y, mark)))
                        .toArray());
        return (shown.min() < shown.max() ? shown : all.values()).toArray();
    }

    static double place(Tally tally, int axis, int mark) {
        return tally.levels(axis).place(tally.level(axis, mark));
    }

    private double spaced(int axis, int mark) {
        return scales.get(axis).forward(place(tally, axis, mark));
    }

    /** A row with a blank value counts here, so that a grid with any number of holes can be given as one. */
    private boolean isGrid() {
        int width = tally.levels(X).count();
        long crossings = (long) width * tally.levels(Y).count();
        if (crossings == 0 || crossings > Math.min(Integer.MAX_VALUE / 8, (long) SPARSEST * placed.length)) {
            return false;
        }
        BitSet present = new BitSet();
        Arrays.stream(placed).forEach(mark -> present.set(tally.level(Y, mark) * width + tally.level(X, mark)));
        BitSet corners = new BitSet();
        present.stream()
                .filter(i -> i % width < width - 1
                        && present.get(i + 1)
                        && present.get(i + width)
                        && present.get(i + width + 1))
                .forEach(i -> {
                    corners.set(i, i + 2);
                    corners.set(i + width, i + width + 2);
                });
        return corners.cardinality() >= MOSTLY * placed.length;
    }

    private Mesh gridMesh() {
        int[] columns = shownLines(X);
        int[] rows = shownLines(Y);
        IntUnaryOperator pointOf = mark -> {
            int column = Arrays.binarySearch(columns, tally.level(X, mark));
            int row = Arrays.binarySearch(rows, tally.level(Y, mark));
            return column < 0 || row < 0 ? -1 : row * columns.length + column;
        };
        int[] shown = Arrays.stream(known)
                .filter(mark -> pointOf.applyAsInt(mark) >= 0)
                .toArray();
        double[] z = new double[columns.length * rows.length];
        Arrays.fill(z, Double.NaN);
        Arrays.stream(shown).forEach(mark -> z[pointOf.applyAsInt(mark)] = tally.value(mark));
        HeightGrid grid = new HeightGrid(spaced(X, columns), spaced(Y, rows), z);
        while (grid.crossings(levels) > (long) MOST_CROSSINGS * levels.length) {
            grid = grid.thinned();
            thinned = true;
        }
        Mesh cells = grid.mesh();
        BitSet corners = cells.corners();
        loose = Arrays.stream(shown)
                .filter(mark -> !thinned && !corners.get(pointOf.applyAsInt(mark)))
                .toArray();
        return cells;
    }

    /** Returns the columns or rows that an axis shows, with the next one beyond each fixed end. */
    private int[] shownLines(int axis) {
        Levels lines = tally.levels(axis);
        AxisScale scale = scales.get(axis);
        return IntStream.range(0, lines.count())
                .filter(line -> Double.isFinite(scale.forward(lines.place(line)))
                        && lines.place(Math.min(lines.count() - 1, line + 1)) >= scale.min()
                        && lines.place(Math.max(0, line - 1)) <= scale.max())
                .toArray();
    }

    private double[] spaced(int axis, int[] lines) {
        return Arrays.stream(lines)
                .mapToDouble(line -> scales.get(axis).forward(tally.levels(axis).place(line)))
                .toArray();
    }

    private Mesh triangles() {
        double[] x = Arrays.stream(known).mapToDouble(mark -> spaced(X, mark)).toArray();
        double[] y = Arrays.stream(known).mapToDouble(mark -> spaced(Y, mark)).toArray();
        return new Mesh(x, y, tally.values().select(known).toArray(), Delaunay.cells(x, y));
    }

    @Override
    public Tally tally() {
        return tally;
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public double[] levels() {
        return levels;
    }

    @Override
    public double[] heights() {
        return levels;
    }

    @Override
    public double height(int row) {
        int mark = tally.find(tally.levels(X).of(row), tally.levels(Y).of(row));
        return mark >= 0 && Double.isFinite(tally.value(mark)) ? tally.value(mark) : Double.NaN;
    }

    /** Points show where a surface was measured and where it is only guessed; another layer may do that better. */
    @Override
    public int[] dots(boolean alone) {
        return !onGrid && (mesh.isEmpty() || (alone && tally.allFacets().size() <= MOST_DOTS)) ? known : loose;
    }

    @Override
    public Domain domain(int axis) {
        Domain domain =
                Domain.of(Meaning.drawn(tally.data().column(tally.encoding().key(axis))));
        return onGrid ? AxisAccess.filled(domain) : domain;
    }

    @Override
    public void report(BiConsumer<String, String> warn) {
        // A blank in a grid is a hole that a reader can see.
        int unseen = onGrid ? 0 : placed.length - known.length;
        if (unseen > 0) {
            Warning skipped = SkippedRows.warning(unseen);
            warn.accept(skipped.code(), skipped.message());
        }
        if (thinned) {
            warn.accept(
                    "advice-cells-merged",
                    "The grid is too rough to trace at each point, so neighbours are averaged; a HeatMap or a narrower range(...) shows each");
        }
        if (mesh.isEmpty() && known.length > 0) {
            warn.accept("no-contours", "The places with values enclose no area, so they are drawn as points");
        }
    }
}
