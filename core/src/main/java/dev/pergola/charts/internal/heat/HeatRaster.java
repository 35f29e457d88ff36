package dev.pergola.charts.internal.heat;

import dev.pergola.legend.ColorKey;
import dev.pergola.scene.Bitmap;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Paints a grid of many cells as one image. Where cells share a pixel it has their mean colour, so that no pattern is
 * made up, unless one of them is a rare extreme, which would else be lost.
 */
final class HeatRaster {
    /** Extremes are rare while they could take no more than this share of the pixels. */
    private static final double RARE = 0.005;
    /** The share of the colour scale by which an extreme must stand out from the mean of its pixel. */
    private static final double STRIKING = 0.15;

    private final HeatGrid.Cells cells;
    private final ColorKey key;
    private final Pixels across;
    private final Pixels down;

    /** The image's columns or rows, each of one lane or of all that share a device pixel. */
    private static final class Pixels {
        final int[] ofLane;
        final int[] laneAt;
        final double start;
        final double size;
        final int count;
        final boolean shared;

        Pixels(HeatGrid.Lanes lanes, double from, double to, double scale) {
            int[] shown = lanes.shown(from, to);
            double first = Double.POSITIVE_INFINITY;
            double last = Double.NEGATIVE_INFINITY;
            for (int lane : shown) {
                first = Math.min(first, lanes.middles[lane]);
                last = Math.max(last, lanes.middles[lane]);
            }
            double length = shown.length == 0 ? 0 : last - first + lanes.size;
            start = first - lanes.size / 2;
            shared = lanes.size * scale < 1 - 1e-9;
            count = length > 0 ? (int) Math.max(1, shared ? length * scale : Math.rint(length / lanes.size)) : 0;
            size = length / count;
            ofLane = new int[lanes.middles.length];
            laneAt = new int[count];
            Arrays.fill(ofLane, -1);
            for (int lane : count == 0 ? new int[0] : shown) {
                ofLane[lane] = Math.min(count - 1, (int) ((lanes.middles[lane] - start) / size));
                laneAt[ofLane[lane]] = lane;
            }
        }
    }

    HeatRaster(HeatGrid grid, ColorKey key, Rect area, double scale) {
        this.cells = grid.cells();
        this.key = key;
        across = new Pixels(grid.columns(), area.x(), area.right(), scale);
        down = new Pixels(grid.rows(), area.y(), area.bottom(), scale);
    }

    boolean mergesCells() {
        return across.shared || down.shared;
    }

    /** Gives the image, and unseen markers that lead tooltips to its cells. */
    void draw(Consumer<Node> nodes) {
        int size = across.count * down.count;
        if (size == 0) {
            return;
        }
        // For each pixel, one more than the cell that it stands for, and the level that it shows.
        int[] chosen = new int[size];
        int[] shown = new int[size];
        if (mergesCells()) {
            merge(chosen, shown);
        } else {
            for (int cell = 0; cell < cells.count(); cell++) {
                int pixel = pixel(cell);
                if (pixel >= 0) {
                    chosen[pixel] = cell + 1;
                    shown[pixel] = key.level(cells.value(cell));
                }
            }
        }
        int[] argb = new int[key.levels() + 1];
        Arrays.setAll(argb, i -> i == 0 ? 0 : key.colorAt(i - 1).argb());
        MarkersNode.Builder targets = MarkersNode.builder(size);
        for (int row = 0, pixel = 0; row < down.count; row++) {
            for (int column = 0; column < across.count; column++, pixel++) {
                int level = chosen[pixel] > 0
                        ? shown[pixel]
                        : key.level(cells.vacantValue(across.laneAt[column], down.laneAt[row]));
                shown[pixel] = argb[1 + level];
                if (chosen[pixel] > 0) {
                    targets.add(
                            across.start + (column + 0.5) * across.size,
                            down.start + (row + 0.5) * down.size,
                            chosen[pixel] - 1);
                }
            }
        }
        nodes.accept(ShapeNode.of(
                Bitmap.of(across.count, down.count, shown),
                new Rect(across.start, down.start, across.count * across.size, down.count * down.size)));
        nodes.accept(targets.build()
                .marker(Marker.SQUARE)
                .radius(Math.max(across.size, down.size) / 2)
                .datums(cells::datum));
    }

    private int pixel(int cell) {
        if (!cells.hasRows(cell)) {
            return -1;
        }
        int column = across.ofLane[cells.column(cell)];
        int row = down.ofLane[cells.row(cell)];
        return column < 0 || row < 0 ? -1 : row * across.count + column;
    }

    private void merge(int[] chosen, int[] shown) {
        int[] counts = new int[chosen.length];
        int[] ofLevel = new int[key.levels()];
        short[] levels = new short[cells.count()];
        for (int cell = 0; cell < levels.length; cell++) {
            int pixel = pixel(cell);
            int level = pixel < 0 ? -1 : key.level(cells.value(cell));
            levels[cell] = (short) level;
            if (level >= 0) {
                chosen[pixel] = counts[pixel]++ == 0 ? cell + 1 : chosen[pixel];
                shown[pixel] += level;
                ofLevel[level]++;
            } else if (pixel >= 0 && chosen[pixel] == 0) {
                chosen[pixel] = cell + 1;
            }
        }
        for (int pixel = 0; pixel < shown.length; pixel++) {
            shown[pixel] = counts[pixel] == 0 ? -1 : (shown[pixel] + counts[pixel] / 2) / counts[pixel];
        }
        keepExtremes(levels, ofLevel, chosen, shown, counts);
    }

    private void keepExtremes(short[] levels, int[] ofLevel, int[] chosen, int[] shown, int[] scratch) {
        int most = (int) Math.max(1, RARE * chosen.length);
        int lowest = 0;
        for (int rare = ofLevel[0]; rare <= most && lowest < ofLevel.length - 1; ) {
            rare += ofLevel[++lowest];
        }
        int highest = ofLevel.length - 1;
        for (int rare = ofLevel[highest]; rare <= most && highest > 0; ) {
            rare += ofLevel[--highest];
        }
        int[] means = scratch;
        System.arraycopy(shown, 0, means, 0, shown.length);
        for (int cell = 0; cell < levels.length; cell++) {
            int level = levels[cell];
            if (level >= 0 && (level < lowest || level > highest)) {
                int pixel = pixel(cell);
                int distance = Math.abs(level - means[pixel]);
                if (distance > STRIKING * ofLevel.length && distance > Math.abs(shown[pixel] - means[pixel])) {
                    shown[pixel] = level;
                    chosen[pixel] = cell + 1;
                }
            }
        }
    }
}
