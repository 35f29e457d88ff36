package dev.pergola.charts.internal.gantt;

import dev.pergola.internal.Deadline;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Targets;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Paints very many tasks as one image, in which each pixel has the colour of most of the tasks that cover it. */
final class GanttCrowd {
    private final Rect area;
    private final int width;
    private final int height;
    private final List<Color> colors;
    /** The tasks whose bars have their tops in one line of pixels form a list, linked by one more than their row. */
    private final int[] firstOfLine;

    private final int[] thicknessOfLine;
    private final int[] next;
    private final int[] lefts;
    private final int[] rights;
    private final int[] colorOfRow;

    GanttCrowd(Frame frame, int rows, List<Color> colors) {
        area = frame.area();
        double scale = Math.min(2, frame.context().scale());
        width = (int) Math.max(1, area.width() * scale);
        height = (int) Math.max(1, area.height() * scale);
        this.colors = colors;
        firstOfLine = new int[height];
        thicknessOfLine = new int[height];
        next = new int[rows];
        lefts = new int[rows];
        rights = new int[rows];
        colorOfRow = new int[rows];
    }

    /** Adds a bar between two pixel coordinates across, about one down. Each keeps at least a pixel. */
    void add(int row, double from, double to, double level, double thickness, int color) {
        double across = width / area.width();
        double down = height / area.height();
        double left = (Math.min(from, to) - area.x()) * across;
        double right = (Math.max(from, to) - area.x()) * across;
        if (right >= 0 && left <= width) {
            int line = (int) Math.max(0, Math.min(height - 1, (level - thickness / 2 - area.y()) * down));
            lefts[row] = (int) Math.max(0, Math.min(width - 1, left));
            rights[row] = (int) Math.min(width, Math.max(lefts[row] + 1, right + 0.5));
            colorOfRow[row] = color;
            next[row] = firstOfLine[line];
            firstOfLine[line] = row + 1;
            thicknessOfLine[line] = Math.max(thicknessOfLine[line], (int) Math.max(1, thickness * down));
        }
    }

    void draw(Frame frame, IntFunction<String> series, IntFunction<Datum> datums) {
        int[] argb = new int[width * height];
        Targets targets = new Targets();
        int[][] changes = new int[colors.size()][width + 1];
        boolean[] used = new boolean[colors.size()];
        int[] most = new int[width];
        int[] targetLine = new int[width];
        for (int line = 0; line < height; line++) {
            Deadline.check();
            for (int row = firstOfLine[line] - 1; row >= 0; row = next[row] - 1) {
                changes[colorOfRow[row]][lefts[row]]++;
                changes[colorOfRow[row]][rights[row]]--;
                used[colorOfRow[row]] = true;
                int middle = (lefts[row] + rights[row] - 1) / 2;
                if (targetLine[middle] <= line) {
                    targetLine[middle] = line + 1;
                    targets.add(
                            series.apply(row),
                            area.x() + (middle + 0.5) * area.width() / width,
                            area.y() + (line + thicknessOfLine[line] / 2.0) * area.height() / height,
                            row);
                }
            }
            Arrays.fill(most, 0);
            for (int turn = 0; turn < used.length; turn++) {
                // Ties go to a different colour in each line.
                int color = (turn + line) % used.length;
                if (used[color]) {
                    paint(argb, line, changes[color], most, colors.get(color).argb());
                    Arrays.fill(changes[color], 0);
                    used[color] = false;
                }
            }
        }
        frame.add(ShapeNode.of(Bitmap.of(width, height, argb), area));
        targets.addTo(frame, datums);
    }

    private void paint(int[] argb, int line, int[] changes, int[] most, int color) {
        int last = Math.min(height, line + thicknessOfLine[line]);
        for (int x = 0, covering = 0; x < width; x++) {
            covering += changes[x];
            if (covering > most[x]) {
                most[x] = covering;
                for (int y = line; y < last; y++) {
                    argb[y * width + x] = color;
                }
            }
        }
    }
}
