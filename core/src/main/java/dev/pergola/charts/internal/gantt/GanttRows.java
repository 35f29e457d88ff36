package dev.pergola.charts.internal.gantt;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a Gantt chart, top down, and where in them each task lies. */
public final class GanttRows {
    /** More rows than this are numbered instead of named. */
    private static final int MOST_NAMED = 10_000;
    /** Of more rows than this only a sample is named, and repeats keep their numbers. */
    private static final int MOST_RENAMED = 1000;

    /** Panels share their rows if they would fill this share of them. */
    private static final double FULL_ENOUGH = 0.66;

    private final List<String> categories = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final int[] rowOfTask;
    private int[] trackOfTask = new int[0];
    private int[] tracksOfRow = new int[0];
    private @Nullable Levels nested;
    private boolean numbered;
    private boolean differByPanel;

    private GanttRows(int tasks) {
        rowOfTask = new int[tasks];
    }

    /**
     * Returns a row for each task. Tasks of one name in different panels share a row.
     *
     * @param order the tasks from the top down
     */
    public static GanttRows ofTasks(
            int[] order, IntFunction<String> names, IntFunction<String> labels, IntUnaryOperator panels) {
        GanttRows rows = new GanttRows(order.length);
        rows.numbered = order.length > MOST_NAMED;
        if (rows.numbered) {
            int[] next = new int[1 + IntStream.of(order).map(panels).max().orElse(0)];
            for (int task : order) {
                rows.rowOfTask[task] = ++next[panels.applyAsInt(task)];
            }
            return rows;
        }
        Map<Integer, List<Integer>> byPanel = new HashMap<>();
        for (int task = 0; task < order.length; task++) {
            byPanel.computeIfAbsent(panels.applyAsInt(task), panel -> new ArrayList<>())
                    .add(task);
        }
        String[] distinct = new String[order.length];
        for (List<Integer> tasks : byPanel.values()) {
            List<String> numbered =
                    RowNames.distinct(tasks.stream().map(names::apply).toList());
            IntStream.range(0, tasks.size()).forEach(i -> distinct[tasks.get(i)] = numbered.get(i));
        }
        Map<String, Integer> rowOfName = new HashMap<>();
        for (int task : order) {
            rows.rowOfTask[task] = rowOfName.computeIfAbsent(distinct[task], name -> {
                rows.categories.add(name);
                rows.labels.add(labels.apply(task));
                return rows.categories.size() - 1;
            });
        }
        rows.differByPanel = order.length < FULL_ENOUGH * byPanel.size() * rows.count();
        return rows;
    }

    /** Returns a row for each lane. Tasks that overlap there, in one panel, lie on tracks one under the other. */
    public static GanttRows ofLanes(
            CategoricalColumn lanes,
            IntFunction<String> labels,
            GanttTimes times,
            boolean sorted,
            IntUnaryOperator panels) {
        GanttRows rows = new GanttRows(lanes.size());
        int[] byStart = times.byStart();
        int missing = lanes.categories().size();
        int[] laneOfTask = new int[lanes.size()];
        Arrays.setAll(laneOfTask, task -> lanes.isMissing(task) ? missing : lanes.index(task));
        int[] rowOfLane = new int[missing + 1];
        List<Integer> firstTasks = new ArrayList<>();
        for (int task : byStart) {
            if (rowOfLane[laneOfTask[task]]++ == 0) {
                firstTasks.add(task);
            }
        }
        firstTasks.sort(Comparator.comparingInt(task -> sorted ? 0 : laneOfTask[task]));
        for (int task : firstTasks) {
            rowOfLane[laneOfTask[task]] = rows.labels.size();
            rows.labels.add(labels.apply(task));
        }
        rows.categories.addAll(RowNames.distinct(firstTasks.stream()
                .map(task -> lanes.isMissing(task) ? labels.apply(task) : lanes.label(task))
                .toList()));
        rows.trackOfTask = new int[laneOfTask.length];
        rows.tracksOfRow = new int[rows.categories.size()];
        Arrays.fill(rows.tracksOfRow, 1);
        Map<Long, Tracks> tracks = new HashMap<>();
        for (int task : byStart) {
            int row = rowOfLane[laneOfTask[task]];
            rows.rowOfTask[task] = row;
            if (!times.isBackwards(task)) {
                int track = tracks.computeIfAbsent(
                                (long) panels.applyAsInt(task) * rowOfLane.length + row, key -> new Tracks())
                        .take(times.starts().get(task), times.ends().get(task));
                rows.trackOfTask[task] = track;
                rows.tracksOfRow[row] = Math.max(rows.tracksOfRow[row], track + 1);
            }
        }
        long panelCount = tracks.keySet().stream()
                .map(key -> key / rowOfLane.length)
                .distinct()
                .count();
        rows.differByPanel = tracks.size() < FULL_ENOUGH * panelCount * rows.count();
        return rows;
    }

    /** Returns the rows of tasks, or their lanes, within outer categories. The axis gathers them. */
    public static GanttRows nested(
            Levels levels, int[] order, boolean lanes, GanttTimes times, boolean sorted, IntUnaryOperator panels) {
        IntFunction<String> labels = task -> levels.label(levels.of(task));
        int[] codes = IntStream.range(0, order.length).map(levels::of).toArray();
        GanttRows rows = lanes
                ? ofLanes(
                        CategoricalColumn.ofCodes("Lane", codes, StringTable.of(levels.names())),
                        labels,
                        times,
                        sorted,
                        panels)
                : ofTasks(order, task -> levels.name(codes[task]), labels, panels);
        rows.nested = levels;
        return rows;
    }

    /** Hands out the highest free track to tasks that come in order of their starts. */
    private static final class Tracks {
        private record Busy(double until, int track) {}

        private final PriorityQueue<Busy> busy = new PriorityQueue<>(Comparator.comparingDouble(Busy::until));
        private final TreeSet<Integer> free = new TreeSet<>();

        int take(double start, double end) {
            while (!busy.isEmpty() && busy.element().until <= start) {
                free.add(busy.remove().track);
            }
            int track = free.isEmpty() ? busy.size() : free.first();
            free.remove(track);
            // A milestone keeps its track from whatever starts with it.
            busy.add(new Busy(
                    Double.isNaN(end) ? Double.POSITIVE_INFINITY : end == start ? Math.nextUp(end) : end, track));
            return track;
        }
    }

    /** Returns the axis, on which brackets can be made from the tasks that a chart's rows are. */
    public Domain domain(int count, IntUnaryOperator taskOfRow) {
        if (numbered) {
            Values places = Values.generate(count, row -> place(taskOfRow.applyAsInt(row)));
            return Domain.numbers()
                    .describing(ContinuousColumn.of("", places))
                    .include(0.5, places.max() + 0.5)
                    .tight();
        }
        String[] names = new String[count];
        Arrays.setAll(names, row -> categories.get(rowOfTask[taskOfRow.applyAsInt(row)]));
        Domain domain = Domain.categories(categories)
                .describing(Dataset.builder().categorical("Row", names).build().column("Row"))
                .title("");
        if (nested != null) {
            Map<String, Integer> levels = new HashMap<>();
            for (int task = 0; task < rowOfTask.length; task++) {
                levels.put(categories.get(rowOfTask[task]), nested.of(task));
            }
            domain = nested.nest(domain, levels);
        }
        return hasLanes()
                ? domain.weights(IntStream.of(tracksOfRow)
                        .mapToDouble(tracks -> tracks + 0.3)
                        .toArray())
                : domain;
    }

    public Axis labelled(Axis axis, Theme theme) {
        return numbered
                ? axis.reversed()
                : RowNames.labelled(axis, categories, labels.size() > MOST_RENAMED ? categories : labels, theme);
    }

    /** Returns the number of named rows; 0 if they are numbered. */
    public int count() {
        return categories.size();
    }

    /** Returns whether the panels have so few rows in common that each should list its own. */
    public boolean differByPanel() {
        return differByPanel;
    }

    boolean isNumbered() {
        return numbered;
    }

    boolean hasLanes() {
        return tracksOfRow.length > 0;
    }

    /** Returns the middle of a task on the axis. */
    double place(int task) {
        int row = rowOfTask[task];
        return hasLanes() ? row + (trackOfTask[task] - (tracksOfRow[row] - 1) / 2.0) * height(task) : row;
    }

    /** Returns the share of its row that a task has to itself. */
    double height(int task) {
        return hasLanes() ? 1 / (tracksOfRow[rowOfTask[task]] + 0.3) : 1;
    }
}
