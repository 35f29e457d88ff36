package dev.pergola.io.internal.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out what the library holds of a workbook's shared strings: all of them up to the last that a cell asks for. */
final class SharedStrings {
    /** The rows of each sheet that are looked at in order to choose one, if not all the strings fit. */
    static final int OPENING_ROWS = 200;

    private static final int BLOCK = 256;

    /** The bytes of the strings up to the end of each full block. */
    private final List<Long> totals = new ArrayList<>();

    private final Map<String, Long> lastOfPart = new HashMap<>();
    private long bytes;
    private long count;
    private long lastInOpenings = -1;
    private long last = -1;
    private long rows;
    private long index = -1;

    void add(long size) {
        bytes += size;
        if (++count % BLOCK == 0) {
            totals.add(bytes);
        }
    }

    void startRow() {
        rows++;
    }

    /** Ends a cell, and starts one that may hold the number of a shared string. */
    void startCell(boolean shared) {
        last = Math.max(last, index);
        // The library may read one row ahead.
        lastInOpenings = rows <= OPENING_ROWS + 2 ? Math.max(lastInOpenings, last) : lastInOpenings;
        index = shared ? 0 : -1;
    }

    /** Takes a byte of a cell. What is not a plain number may stand for any. */
    void text(byte b) {
        if (index >= 0 && (b & 0xFF) > ' ') {
            index = b >= '0' && b <= '9' ? Math.min(Integer.MAX_VALUE, 10 * index + b - '0') : Integer.MAX_VALUE;
        }
    }

    void endPart(String part) {
        lastOfPart.put(part, last);
        last = -1;
        rows = 0;
    }

    long allBytes() {
        return bytes;
    }

    long openingBytes() {
        return upTo(lastInOpenings);
    }

    /** Returns the bytes for a sheet whose part has a name with some ending; all, if none has. */
    long bytes(String ending) {
        return upTo(lastOfPart.entrySet().stream()
                .filter(part -> ("/" + part.getKey()).endsWith(ending))
                .mapToLong(Map.Entry::getValue)
                .max()
                .orElse(Integer.MAX_VALUE));
    }

    private long upTo(long string) {
        return string < 0 ? 0 : string / BLOCK < totals.size() ? totals.get((int) (string / BLOCK)) : bytes;
    }
}
