package dev.pergola.mark;

import dev.pergola.scene.Rect;

/**
 * The cells, about a pixel wide, that a line has passed through. A segment that reaches no new cell adds nothing to the
 * picture, so a tangle of a million segments needs only some thousands of them.
 */
final class CoverageMask {
    private static final int BLOCK = 8;
    private static final double MOST_CELLS = 8e6;
    private static final int SEGMENTS_BETWEEN_SURVEYS = 4096;

    private final Rect area;
    private final double cellsPerPixel;
    private final int columns;
    private final int rows;

    /** A bit for each cell of each square block. A rim of blocks stays empty. */
    private final long[] blocks;

    /** For each block, the distance in blocks to the nearest one that is not full. */
    private final int[] depths;

    private int segments;

    CoverageMask(Rect area, double cellsPerPixel) {
        this.area = area;
        this.cellsPerPixel = Math.min(cellsPerPixel, Math.sqrt(MOST_CELLS / (area.width() * area.height())));
        columns = (int) (area.width() * this.cellsPerPixel) / BLOCK + 4;
        rows = (int) (area.height() * this.cellsPerPixel) / BLOCK + 4;
        blocks = new long[columns * rows];
        depths = new int[blocks.length];
    }

    double cellSize() {
        return 1 / cellsPerPixel;
    }

    /** Inks a segment within the area, and returns whether any of its cells was new. */
    boolean add(double fromX, double fromY, double toX, double toY) {
        if (++segments % SEGMENTS_BETWEEN_SURVEYS == 0) {
            survey();
        }
        double left = (fromX - area.x()) * cellsPerPixel + BLOCK;
        double top = (fromY - area.y()) * cellsPerPixel + BLOCK;
        double dx = (toX - fromX) * cellsPerPixel;
        double dy = (toY - fromY) * cellsPerPixel;
        int steps = 1 + (int) Math.max(Math.abs(dx), Math.abs(dy));
        dx /= steps;
        dy /= steps;
        long fresh = 0;
        for (int step = 0; step <= steps; ) {
            int x = (int) (left + step * dx);
            int y = (int) (top + step * dy);
            int block = y / BLOCK * columns + x / BLOCK;
            if (depths[block] > 1) {
                step += (depths[block] - 1) * BLOCK;
            } else {
                long cell = 1L << (y % BLOCK * BLOCK + x % BLOCK);
                fresh |= cell & ~blocks[block];
                blocks[block] |= cell;
                step++;
            }
        }
        return fresh != 0;
    }

    /** Renews {@code depths} by a two-pass distance transform. */
    private void survey() {
        for (int i = columns + 1; i < blocks.length - columns - 1; i++) {
            depths[i] = blocks[i] == -1L ? 1 + least(i - 1, i - columns) : 0;
        }
        for (int i = blocks.length - columns - 2; i > columns; i--) {
            depths[i] = Math.min(depths[i], 1 + least(i + 1, i + columns));
        }
    }

    private int least(int beside, int middleOfRow) {
        return Math.min(
                Math.min(depths[beside], depths[middleOfRow]),
                Math.min(depths[middleOfRow - 1], depths[middleOfRow + 1]));
    }
}
