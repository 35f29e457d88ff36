package dev.pergola.plot.internal;

import dev.pergola.plot.Group;
import java.util.Arrays;
import java.util.List;

/** The rows that have a slot, sorted by slot and then by group, in linear time. */
public final class SlotRows {
    private final int[] rows;
    private final int[] slots;
    private final int[] groups;

    public SlotRows(CategorySlots places, List<Group> split) {
        int[] next = new int[places.count() + 1];
        for (Group group : split) {
            for (int i = 0; i < group.size(); i++) {
                int slot = places.of(group.row(i));
                next[slot + 1] += slot < 0 ? 0 : 1;
            }
        }
        for (int slot = 1; slot < next.length; slot++) {
            next[slot] += next[slot - 1];
        }
        rows = new int[next[places.count()]];
        slots = new int[rows.length];
        groups = new int[rows.length];
        for (Group group : split) {
            for (int i = 0; i < group.size(); i++) {
                int slot = places.of(group.row(i));
                if (slot >= 0) {
                    int at = next[slot]++;
                    rows[at] = group.row(i);
                    slots[at] = slot;
                    groups[at] = group.index();
                }
            }
        }
    }

    public int size() {
        return rows.length;
    }

    public int row(int index) {
        return rows[index];
    }

    public int slot(int index) {
        return slots[index];
    }

    public int group(int index) {
        return groups[index];
    }

    /** Returns the index after the last row with the same slot and group as this one. */
    public int endOfRun(int start) {
        int end = start + 1;
        while (end < rows.length && slots[end] == slots[start] && groups[end] == groups[start]) {
            end++;
        }
        return end;
    }

    public int[] rows(int start, int end) {
        return Arrays.copyOfRange(rows, start, end);
    }
}
