package dev.pergola.data.internal;

import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import java.util.Arrays;

/** Notes the offsets of a column's instants as they are read, in the order of the rows. Those in UTC cost nothing. */
public final class OffsetLog {

    private int leadingInUtc;
    private long[] times = {};
    private int[] seconds = {};
    private int size;

    public void add(long epochMillis, int offsetSeconds) {
        if (size == 0 && offsetSeconds == 0) {
            leadingInUtc++;
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size + 16);
            seconds = Arrays.copyOf(seconds, times.length);
        }
        times[size] = epochMillis;
        seconds[size++] = offsetSeconds;
    }

    /** Returns the column that was read. Rows that were not noted are in UTC. */
    public DateColumn instants(String name, Values millis) {
        if (size == 0) {
            return DateColumn.ofInstants(name, millis);
        }
        double[] ofRow = new double[millis.size()];
        int next = -leadingInUtc;
        for (int row = 0; row < ofRow.length && next < size; row++) {
            if (next < 0) {
                next += Double.isNaN(millis.get(row)) ? 0 : 1;
            } else if (millis.get(row) == (double) times[next]) {
                ofRow[row] = seconds[next++];
            }
        }
        return Zones.instants(name, millis, Values.of(ofRow));
    }
}
