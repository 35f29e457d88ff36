package dev.pergola.charts.internal.gantt;

import dev.pergola.data.Values;
import dev.pergola.internal.Deadline;
import dev.pergola.legend.ColorKey;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.Known;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * All the tasks of a Gantt chart: one by one while they can be told apart, and else as a crowd.
 *
 * @param taskOfRow gives the number that {@code rows} knows a row of the chart's data by
 */
public record GanttTasks(
        GanttTimes times,
        GanttRows rows,
        IntUnaryOperator taskOfRow,
        Channels channels,
        GanttDetails details,
        GanttLinks links)
        implements Mark {
    private static final int MOST_SINGLY = 2000;
    private static final double STRIPE_OPACITY = 0.035;
    private static final double THINNEST_STRIPE = 6;

    private static final int MOST_SHADES = 32;

    @Override
    public void draw(Frame frame) {
        details.report(frame);
        drawStripes(frame);
        links.report(frame);
        if (rows.isNumbered()) {
            frame.warn(
                    "advice-tasks-numbered",
                    "There are too many tasks to name, so their rows are numbered; lane(...) puts several on a row");
        }
        int count = times.starts().size();
        int[] shown = IntStream.range(0, count)
                .filter(row -> isDrawn(row) && (count <= MOST_SINGLY || isInView(frame, row)))
                .limit(MOST_SINGLY + 1)
                .toArray();
        if (shown.length > MOST_SINGLY) {
            drawCrowd(frame);
            return;
        }
        List<GanttBar> bars = Arrays.stream(shown).mapToObj(this::bar).toList();
        for (int i = 0; i < shown.length; i++) {
            bars.get(i).draw(frame, datum(shown[i]));
            if (rows.hasLanes()) {
                bars.get(i).box(frame).ifPresent(frame::avoid);
            }
        }
        int forwards = frame.floor() < frame.area().centerX() ? 1 : -1;
        links.draw(frame, row -> bar(row).box(frame).filter(box -> isDrawn(row)), forwards);
        for (int i = 0; i < shown.length; i++) {
            bars.get(i).drawNote(frame, details.note(shown[i]), channels.labels());
        }
    }

    /** Offers each task with all of its time. One with no start or no end goes on for ever. */
    public void offerTo(Brush brush) {
        for (int row = 0; row < times.starts().size(); row++) {
            double start = Known.first(times.starts().get(row), Double.NEGATIVE_INFINITY);
            double end = Known.first(times.ends().get(row), Double.POSITIVE_INFINITY);
            if (isDrawn(row)
                    && (Double.isFinite(start) || Double.isFinite(end))
                    && brush.covers(rows.place(taskOfRow.applyAsInt(row)), start, end)) {
                brush.add(row);
            }
        }
    }

    private boolean isDrawn(int row) {
        return !times.isBackwards(row) && !look(row).isHidden();
    }

    private boolean isInView(Frame frame, int row) {
        Rect area = frame.area();
        double level = frame.x(rows.place(taskOfRow.applyAsInt(row)));
        double from = frame.y(times.starts().get(row));
        double to = frame.y(times.ends().get(row));
        return level >= area.y() - GanttBar.LARGEST_DIAMOND
                && level <= area.bottom() + GanttBar.LARGEST_DIAMOND
                && !(Math.max(from, to) < area.x() || Math.min(from, to) > area.right());
    }

    private SeriesLook look(int row) {
        return channels.looks().series().get(channels.tally().series(row));
    }

    private Datum datum(int row) {
        return details.datum(row)
                .at(
                        Math.rint(rows.place(taskOfRow.applyAsInt(row))),
                        times.starts().get(row));
    }

    private GanttBar bar(int row) {
        int task = taskOfRow.applyAsInt(row);
        return new GanttBar(
                rows.place(task),
                rows.height(task),
                times.starts().get(row),
                times.ends().get(row),
                details.done(row),
                channels.looks().of(row),
                rows.hasLanes());
    }

    private void drawCrowd(Frame frame) {
        Rect area = frame.area();
        // Each series has a colour for each shade of any colour scale, and a first one for rows with no value there.
        ColorKey key = channels.looks().key().orElse(null);
        Values values = channels.looks().values().orElse(Values.of());
        int step = key == null ? 1 : 1 + (key.levels() - 1) / MOST_SHADES;
        int shades = key == null ? 1 : 2 + (key.levels() - 1) / step;
        List<Color> all = channels.looks().series().stream()
                .flatMap(look -> IntStream.range(0, shades)
                        .mapToObj(shade -> key == null
                                ? look.color()
                                : look.usualColor(key.colorAt(Math.max(-1, (shade - 1) * step)))
                                        .color()))
                .toList();
        List<Color> colors = all.stream().distinct().toList();
        int[] colorOfShade = IntStream.range(0, all.size())
                .map(i -> channels.looks().series().get(i / shades).isHidden() ? -1 : colors.indexOf(all.get(i)))
                .toArray();
        int count = times.starts().size();
        GanttCrowd crowd = new GanttCrowd(frame, count, colors);
        double first = frame.floor();
        double last = area.x() + area.right() - first;
        double pitch = pitch(frame, 0);
        for (int row = 0; row < count; row++) {
            Deadline.check(row);
            int task = taskOfRow.applyAsInt(row);
            int shade = key == null ? 0 : 1 + Math.floorDiv(key.level(values.get(row)), step);
            int color = colorOfShade[channels.tally().series(row) * shades + shade];
            double level = frame.x(rows.place(task));
            if (color >= 0 && !times.isBackwards(row) && level >= area.y() && level <= area.bottom()) {
                double start = times.starts().get(row);
                double end = times.ends().get(row);
                crowd.add(
                        row,
                        Double.isNaN(start) ? first : frame.y(start),
                        Double.isNaN(end) ? last : frame.y(end),
                        level,
                        GanttBar.LANE_SHARE * pitch,
                        color);
            }
        }
        crowd.draw(frame, row -> look(row).name(), this::datum);
        if (!links.isEmpty() || details.done(0) < 1 || !details.note(0).isEmpty()) {
            frame.warn("labels-dropped", "There are too many tasks in view for notes, progress and arrows");
        }
    }

    /** Every track is as tall as every other. */
    private double pitch(Frame frame, int row) {
        int task = taskOfRow.applyAsInt(row);
        double place = rows.place(task);
        return 4 * Math.abs(frame.x(place + rows.height(task) / 4) - frame.x(place));
    }

    /** Every other row is tinted, to lead the eye from a name to its bar. */
    private void drawStripes(Frame frame) {
        Rect area = frame.area();
        Color tint = frame.context().theme().textColor().opacity(STRIPE_OPACITY);
        List<Rect> stripes = IntStream.range(0, rows.count())
                .mapToObj(row -> Rect.between(
                        frame.at(frame.x(row - 0.499999), area.x()), frame.at(frame.x(row + 0.499999), area.right())))
                .sorted(Comparator.comparingDouble(Rect::y))
                .toList();
        for (int i = 0; i < stripes.size(); i += 2) {
            double from = Math.max(area.y(), Math.rint(stripes.get(i).y()));
            double to = Math.min(area.bottom(), Math.rint(stripes.get(i).bottom()));
            if (to > from && stripes.get(i).height() >= THINNEST_STRIPE) {
                frame.add(ShapeNode.of(new Rect(area.x(), from, area.width(), to - from))
                        .fill(tint));
            }
        }
    }
}
