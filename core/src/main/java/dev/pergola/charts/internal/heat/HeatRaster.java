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
    private final HeatPixels across;
    private final HeatPixels down;

    HeatRaster(HeatGrid grid, ColorKey key, Rect area, double scale) {
        this.cells = grid.cells();
        this.key = key;
        across = new HeatPixels(grid.columns(), area.x(), area.right(), scale);
        down = new HeatPixels(grid.rows(), area.y(), area.bottom(), scale);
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
                    targets.add(across.middle(column), down.middle(row), chosen[pixel] - 1);
                }
            }
        }
        int width = across.binAt.length;
        int height = down.binAt.length;
        int[] image = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width && down.binAt[y] >= 0; x++) {
                image[y * width + x] = across.binAt[x] < 0 ? 0 : shown[down.binAt[y] * across.count + across.binAt[x]];
            }
        }
        nodes.accept(ShapeNode.of(
                Bitmap.of(width, height, image),
                new Rect(across.start, down.start, width * across.size, height * down.size)));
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
