package dev.pergola.report.internal;

import dev.pergola.data.Column;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table's body: a row of data, a group's heading, or a total.
 *
 * @param group the heading that it stands under
 * @param row its row of the dataset, or of {@code figures} if it sums up others
 * @param label the text of a heading, or the name of a total
 * @param figures the figures of a total, by the name of their column
 * @param place that of a row of data in its group, from 0
 */
record TableRow(Kind kind, @Nullable TableRow group, int row, String label, Map<String, Column> figures, int place) {
    TableRow(Kind kind, @Nullable TableRow group, int row, String label, Map<String, Column> figures) {
        this(kind, group, row, label, figures, 0);
    }

    enum Kind {
        ROW,
        HEADING,
        SUBTOTAL,
        TOTAL
    }

    /** Returns the number of headings that it stands under. */
    int depth() {
        return group == null ? 0 : group.depth() + 1;
    }

    /** Returns the group of some depth whose merged cell covers this line. None covers its own subtotal. */
    @Nullable
    TableRow mergedInto(int level) {
        TableRow heading = kind == Kind.SUBTOTAL && group != null ? group.group : group;
        int steps = heading == null ? -1 : heading.depth() - level;
        if (steps < 0) {
            return null;
        }
        for (; steps > 0 && heading != null; steps--) {
            heading = heading.group;
        }
        return heading;
    }

    boolean sumsUp() {
        return kind == Kind.SUBTOTAL || kind == Kind.TOTAL;
    }
}
