package dev.pergola.io.internal;

import dev.pergola.internal.Counts;
import dev.pergola.internal.Memory;
import dev.pergola.io.ImportLimits;

/** The limits that {@link ImportLimits} describes, and the message for each. */
public record Limits(
        int cellLength,
        int columns,
        int rowLength,
        int rows,
        long unpackedBytes,
        int warnings,
        int depth,
        long memory) {
    /** Returns nine tenths of the heap: more than {@link Memory#most}, as an import counts all that it holds. */
    public static long usualMemory() {
        return Runtime.getRuntime().maxMemory() / 10 * 9;
    }

    public String cellTooLong() {
        return exceeded("A cell is longer than", cellLength, "character", "cellLength");
    }

    public String tooManyColumns() {
        return exceeded("The row has more than", columns, "column", "columns");
    }

    public String rowTooLong() {
        return exceeded("The row is longer than", rowLength, "character", "rowLength");
    }

    public String tooManyRows() {
        return exceeded("There are more than", rows, "row", "rows");
    }

    public String tooDeep() {
        return exceeded("Lists and objects are nested more than", depth, "level", "depth");
    }

    public String unpacksTooLarge() {
        return exceeded("The file unpacks to more than", unpackedBytes, "byte", "unpackedBytes");
    }

    String tooMuchMemory() {
        return "The table needs more than " + Memory.size((double) memory)
                + " of memory; name the columns to read in ImportInfo or, to allow more, "
                + (memory == usualMemory() ? "give the JVM a larger heap or " : "")
                + "use ImportInfo.limits(l -> l.memory(...))";
    }

    private static String exceeded(String what, long limit, String unit, String option) {
        return what + " " + Counts.of(limit, unit) + "; to allow more, use ImportInfo.limits(l -> l." + option
                + "(...))";
    }
}
