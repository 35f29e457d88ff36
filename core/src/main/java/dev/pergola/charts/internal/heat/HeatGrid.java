package dev.pergola.charts.internal.heat;

import dev.pergola.data.Values;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.stream.IntStream;

/** Cells in columns and rows, in pixels. */
public record HeatGrid(Lanes columns, Lanes rows, Cells cells) {
    /** What the grid holds, without an object for each cell. */
    public interface Cells {
        int count();

        /** Returns the mark that a cell shows; -1 if no rows lie behind it, and it is as if it were not listed. */
        int mark(int cell);

        default boolean hasRows(int cell) {
            return mark(cell) >= 0;
        }

        int column(int cell);

        int row(int cell);

        /** Returns the value of a cell; NaN if it is missing. */
        double value(int cell);

        Datum datum(int cell);

        /** Returns the value of a place that no cell with rows takes up; NaN if that is missing. */
        default double vacantValue(int column, int row) {
            return Double.NaN;
        }

        /** Returns whether a place is drawn though no cell with rows takes it up. */
        default boolean isVacant(int column, int row) {
            return false;
        }
    }

    /** The columns or the rows: the middle of each, in any order, and their sizes. */
    public static final class Lanes {
        final double[] middles;

        /** The size of all, or of the thinnest. */
        final double size;

        /** The size of each; empty if they are equal and leave no gaps. */
        private final double[] sizes;

        public Lanes(double[] middles, double size) {
            this(middles, size, new double[0]);
        }

        private Lanes(double[] middles, double size, double[] sizes) {
            this.middles = middles;
            this.size = size;
            this.sizes = sizes;
        }

        /** Takes the two edges of each lane, in order along the axis. A lane whose edges are NaN never shows. */
        static Lanes between(double[] edges) {
            Values middles = Values.generate(edges.length / 2, i -> (edges[2 * i] + edges[2 * i + 1]) / 2);
            Values sizes = Values.generate(edges.length / 2, i -> Math.abs(edges[2 * i] - edges[2 * i + 1]));
            boolean even = sizes.max() - sizes.min() < 1e-6
                    && middles.max() - middles.min() < (middles.finiteCount() - 0.5) * sizes.min();
            return new Lanes(middles.toArray(), sizes.min(), even ? new double[0] : sizes.toArray());
        }

        boolean areEven() {
            return sizes.length == 0;
        }

        double size(int lane) {
            return areEven() ? size : sizes[lane];
        }

        boolean shows(int lane, double from, double to) {
            return middles[lane] + size(lane) / 2 > from + 1e-6 && middles[lane] - size(lane) / 2 < to - 1e-6;
        }

        /** Returns the lanes that reach between two pixel coordinates. */
        int[] shown(double from, double to) {
            return IntStream.range(0, middles.length)
                    .filter(lane -> shows(lane, from, to))
                    .toArray();
        }
    }

    Rect rect(int column, int row) {
        return Anchor.CENTER.place(
                new Size(columns.size(column), rows.size(row)), new Point(columns.middles[column], rows.middles[row]));
    }

    /** Returns how many places show in an area. */
    long places(Rect area) {
        return (long) columns.shown(area.x(), area.right()).length * rows.shown(area.y(), area.bottom()).length;
    }
}
