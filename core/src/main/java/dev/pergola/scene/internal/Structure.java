package dev.pergola.scene.internal;

/**
 * What a document needs to know of a group besides its role.
 *
 * @param level that of a heading: 0 for a title, and from 1 for the headings of a report
 * @param columnSpan the columns that a cell covers
 * @param rowSpan the rows that a cell covers
 * @param continued whether the group goes on from the last of its role on the page before, or repeats it, as the header
 *     of a table does
 * @param anchor the name by which a link of {@code "#name"} finds the group; empty if it has none
 */
public record Structure(int level, int columnSpan, int rowSpan, boolean continued, String anchor) {
    public static final Structure PLAIN = new Structure(0, 1, 1, false, "");
    public static final Structure CONTINUED = new Structure(0, 1, 1, true, "");

    public static Structure heading(int level, String anchor) {
        return new Structure(level, 1, 1, false, anchor);
    }

    public static Structure cell(int columnSpan, int rowSpan) {
        return new Structure(0, columnSpan, rowSpan, false, "");
    }
}
