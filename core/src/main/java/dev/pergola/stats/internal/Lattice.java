package dev.pergola.stats.internal;

/** Numbered cells that cover part of a plane: rectangles, or hexagons. */
public interface Lattice {
    int cells();

    /** Returns the cell of a point within the covered part. */
    int cellOf(double x, double y);

    /** Returns a cell's corners in turn, as x, y, x, y and so on. */
    double[] corners(int cell);

    /** Returns the cells that two sets of bins make. */
    static Lattice of(Bins across, Bins up) {
        return new Lattice() {
            @Override
            public int cells() {
                return across.count() * up.count();
            }

            @Override
            public int cellOf(double x, double y) {
                return up.indexOf(y) * across.count() + across.indexOf(x);
            }

            @Override
            public double[] corners(int cell) {
                double left = across.edge(cell % across.count());
                double right = across.edge(cell % across.count() + 1);
                double low = up.edge(cell / across.count());
                double high = up.edge(cell / across.count() + 1);
                return new double[] {left, low, right, low, right, high, left, high};
            }
        };
    }

    /**
     * Hexagons on their points, with every other row shifted by half. The first is centred on the origin.
     *
     * @param width the distance between neighbours in a row
     * @param pitch the distance between rows
     */
    record Hexagons(double originX, double originY, double width, double pitch, int columns, int rows)
            implements Lattice {
        @Override
        public int cells() {
            return columns * rows;
        }

        @Override
        public int cellOf(double x, double y) {
            double across = (x - originX) / width;
            double up = (y - originY) / pitch;
            int below = Math.min((int) up, rows - 2);
            int row = distance(across, up, below) <= distance(across, up, below + 1) ? below : below + 1;
            return row * columns + column(across, row);
        }

        @Override
        public double[] corners(int cell) {
            int row = cell / columns;
            double x = originX + width * (cell % columns + row % 2 / 2.0);
            double y = originY + pitch * row;
            double half = width / 2;
            double third = pitch / 3;
            return new double[] {
                x,
                y - 2 * third,
                x + half,
                y - third,
                x + half,
                y + third,
                x,
                y + 2 * third,
                x - half,
                y + third,
                x - half,
                y - third
            };
        }

        private int column(double across, int row) {
            return (int) Math.max(0, Math.min(columns - 1, Math.floor(across - row % 2 / 2.0 + 0.5)));
        }

        /** Squared, in the space in which the hexagons are regular. */
        private double distance(double across, double up, int row) {
            double aside = across - column(across, row) - row % 2 / 2.0;
            return aside * aside + 0.75 * (up - row) * (up - row);
        }
    }
}
