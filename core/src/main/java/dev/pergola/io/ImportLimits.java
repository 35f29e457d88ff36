package dev.pergola.io;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.io.internal.Limits;

/**
 * How much an import accepts before it refuses the input. Lower them for files from strangers.
 *
 * <pre>{@code
 * ImportInfo.create().limits(limits -> limits.rows(100_000).columns(200));
 * }</pre>
 */
public final class ImportLimits extends Chainable<ImportLimits> {
    private static final int LONGEST_ROW = 1 << 30;

    private int cellLength = 1_000_000;
    private int columns = 20_000;
    private int depth = 100;
    private long memory = Limits.usualMemory();
    private int rowLength;
    private int rows = 100_000_000;
    private long unpackedBytes = 1L << 30;
    private int warnings = 100;

    ImportLimits() {}

    /** Sets the most characters in a cell; 1,000,000 by default. */
    public ImportLimits cellLength(int most) {
        return with(copy -> copy.cellLength = Checks.within("cellLength", most, 1, 1 << 29));
    }

    /** Sets the most cells in a row; 20,000 by default. */
    public ImportLimits columns(int most) {
        return with(copy -> copy.columns = Checks.atLeast("columns", most, 1));
    }

    /** Sets how deeply the lists and objects of JSON may be nested, up to 500 levels; 100 by default. */
    public ImportLimits depth(int most) {
        return with(copy -> copy.depth = Checks.within("depth", most, 1, 500));
    }

    /**
     * Sets the most bytes of memory that the import may hold at once, the dataset included; nine tenths of the JVM's
     * heap by default. Lower it where imports run side by side, or much of the heap is in use.
     */
    public ImportLimits memory(long most) {
        Checks.positive("memory", (double) most);
        return with(copy -> copy.memory = most);
    }

    /**
     * Sets the most characters in a row of a text file. By default it is 8,000,000, and rises in step with
     * {@link #cellLength} or {@link #columns} if they are raised.
     */
    public ImportLimits rowLength(int most) {
        return with(copy -> copy.rowLength = Checks.within("rowLength", most, 1, LONGEST_ROW));
    }

    /** Sets the most data rows, and the most empty rows in a run; 100,000,000 by default. */
    public ImportLimits rows(int most) {
        return with(copy -> copy.rows = Checks.within("rows", most, 1, 2_000_000_000));
    }

    /** Sets the most bytes that an xlsx, zip or gzip file may unpack to; 1 GiB by default. */
    public ImportLimits unpackedBytes(long most) {
        Checks.positive("unpackedBytes", (double) most);
        return with(copy -> copy.unpackedBytes = most);
    }

    /** Sets the most warnings kept; 100 by default. One more warning counts the rest, by code. */
    public ImportLimits warnings(int most) {
        return with(copy -> copy.warnings = Checks.atLeast("warnings", most, 0));
    }

    Limits values() {
        long usualRow = Math.min(LONGEST_ROW, Math.max(8_000_000, Math.max(8L * cellLength, 400L * columns)));
        return new Limits(
                cellLength,
                columns,
                rowLength > 0 ? rowLength : (int) usualRow,
                rows,
                unpackedBytes,
                warnings,
                depth,
                memory);
    }
}
