package dev.pergola.charts.internal.heat;

import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;

/** The cells of a heat map with an x and a y: a tally by y and then x. */
public final class HeatMatrix implements HeatGrid.Cells {
    private static final int Y = 0;
    private static final int X = 1;

    private final Channels channels;
    private final Tally tally;

    /** Whether x runs down the side, as in an overlay of a horizontal chart. */
    private final boolean turned;

    private HeatMatrix(Channels channels, boolean turned) {
        this.channels = channels;
        this.tally = channels.tally();
        this.turned = turned;
    }

    public static HeatGrid grid(Channels channels, HeatAxis x, HeatAxis y, Frame frame) {
        HeatMatrix cells = new HeatMatrix(channels, frame.isHorizontal());
        HeatGrid.Lanes xs = x.lanes(frame::x);
        HeatGrid.Lanes ys = y.lanes(frame::y);
        return cells.turned ? new HeatGrid(ys, xs, cells) : new HeatGrid(xs, ys, cells);
    }

    @Override
    public int count() {
        return tally.size();
    }

    @Override
    public int mark(int cell) {
        return cell;
    }

    @Override
    public int column(int cell) {
        return tally.level(turned ? Y : X, cell);
    }

    @Override
    public int row(int cell) {
        return tally.level(turned ? X : Y, cell);
    }

    @Override
    public double value(int cell) {
        return tally.value(cell);
    }

    @Override
    public Datum datum(int cell) {
        return channels.datum(tally, cell, () -> fields(cell))
                .at(tally.levels(X).place(tally.level(X, cell)), tally.levels(Y).place(tally.level(Y, cell)));
    }

    private Fields fields(int cell) {
        Fields fields = Fields.headed(", ");
        channels.addKeys(fields, tally, X, cell);
        channels.addKeys(fields, tally, Y, cell);
        return fields.add(channels.value(tally.measure(), value(cell)));
    }

    @Override
    public double vacantValue(int column, int row) {
        return tally.measure().counts() ? 0 : Double.NaN;
    }

    @Override
    public boolean isVacant(int across, int down) {
        return (turned ? tally.find(across, down) : tally.find(down, across)) < 0;
    }
}
