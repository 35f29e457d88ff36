package dev.pergola.charts.internal.heat;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.mark.Frame;
import dev.pergola.plot.Group;
import dev.pergola.plot.internal.BarTable;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cells of a heat map with an x and a y: the sum, mean or count of each pair that has rows. */
public final class HeatMatrix {
    private final List<Group> columns;
    private final List<Group> rows;
    private final int[] columnPlaces;
    private final int[] rowPlaces;
    private final Map<Long, Entry> entries = new TreeMap<>();
    private int hiddenRows;

    /** Makes the datum of a cell from its first row, the names of its column and row, and its value. */
    public interface Tooltips {
        Datum of(int row, String heading, double value);
    }

    private record Entry(int column, int row, double value, int firstRow) {}

    public HeatMatrix(List<Group> xs, List<Group> ys, IntToDoubleFunction values, boolean mean) {
        columns = xs.stream().filter(each -> each.size() > 0).toList();
        rows = ys.stream().filter(each -> each.size() > 0).toList();
        columnPlaces = places(columns, xs.size());
        rowPlaces = places(rows, ys.size());
        new BarTable(xs, ys, values, row -> Double.NaN, mean).bars().forEach(bar -> put(bar, bar.value()));
        // Counting the rows that have no value finds the cells that hold nothing else.
        BarTable gaps = new BarTable(
                xs, ys, row -> Double.isFinite(values.applyAsDouble(row)) ? Double.NaN : 1, row -> Double.NaN, false);
        gaps.bars().forEach(bar -> hiddenRows += put(bar, Double.NaN) ? 0 : (int) bar.value());
    }

    public Domain xDomain() {
        return Domain.categories(columns.stream().map(Group::name).toList());
    }

    public Domain yDomain() {
        return Domain.categories(rows.stream().map(Group::name).toList());
    }

    /** Returns how many rows have no value, in cells that show the values of others. */
    public int hiddenRows() {
        return hiddenRows;
    }

    public boolean hasGaps() {
        return filled().count() < (long) columns.size() * rows.size();
    }

    public Dataset statistics() {
        return Dataset.builder()
                .categorical(
                        "X",
                        filled().map(entry -> columns.get(entry.column).name()).toArray(String[]::new))
                .categorical(
                        "Y", filled().map(entry -> rows.get(entry.row).name()).toArray(String[]::new))
                .continuous("Value", filled().mapToDouble(Entry::value).toArray())
                .build();
    }

    /** Returns the cells. Pairs with no rows get the value {@code absent}, unless they are too small to tell apart. */
    public List<HeatCells.Cell> cells(Frame frame, double absent, Tooltips tooltips) {
        List<HeatCells.Cell> cells = new ArrayList<>();
        for (Entry entry : entries.values()) {
            String heading = columns.get(entry.column).name() + ", "
                    + rows.get(entry.row).name();
            cells.add(new HeatCells.Cell(
                    rect(frame, entry.column, entry.row),
                    entry.value,
                    Optional.of(tooltips.of(entry.firstRow, heading, entry.value))));
        }
        if (!entries.isEmpty() && HeatCells.holdsCross(rect(frame, 0, 0))) {
            cells.addAll(vacant(cells, frame.area(), absent));
        }
        return cells;
    }

    /** Goes by the pixels, as the axes of a facet have categories that its own rows lack. */
    private static List<HeatCells.Cell> vacant(List<HeatCells.Cell> cells, Rect area, double value) {
        Rect origin = cells.get(0).rect();
        Function<Point, List<Long>> place =
                point -> List.of((long) Math.floor((point.x() - origin.x()) / origin.width()), (long)
                        Math.floor((point.y() - origin.y()) / origin.height()));
        Set<List<Long>> taken = cells.stream()
                .map(cell -> place.apply(Anchor.CENTER.on(cell.rect())))
                .collect(Collectors.toSet());
        List<Long> first = place.apply(Anchor.TOP_LEFT.on(area.grow(-1)));
        List<Long> last = place.apply(Anchor.BOTTOM_RIGHT.on(area.grow(-1)));
        List<HeatCells.Cell> vacant = new ArrayList<>();
        for (long down = first.get(1); down <= last.get(1); down++) {
            for (long across = first.get(0); across <= last.get(0); across++) {
                if (!taken.contains(List.of(across, down))) {
                    vacant.add(new HeatCells.Cell(
                            origin.plus(across * origin.width(), down * origin.height()), value, Optional.empty()));
                }
            }
        }
        return vacant;
    }

    /** Measures from the middle, as the next category on a sorted or shared axis may be any other. */
    private static Rect rect(Frame frame, int column, int row) {
        Point middle = frame.point(column, row);
        Point near = frame.point(column + 0.25, row + 0.25);
        return Anchor.CENTER.place(
                new Size(4 * Math.abs(near.x() - middle.x()), 4 * Math.abs(near.y() - middle.y())), middle);
    }

    private Stream<Entry> filled() {
        return entries.values().stream().filter(entry -> Double.isFinite(entry.value));
    }

    private boolean put(BarTable.Bar bar, double value) {
        Entry entry =
                new Entry(columnPlaces[bar.category()], rowPlaces[bar.group().index()], value, bar.row());
        return entries.putIfAbsent(key(entry.column, entry.row), entry) == null;
    }

    private long key(int column, int row) {
        return (long) row * columns.size() + column;
    }

    private static int[] places(List<Group> shown, int groupCount) {
        int[] places = new int[groupCount];
        for (int i = 0; i < shown.size(); i++) {
            places[shown.get(i).index()] = i;
        }
        return places;
    }
}
