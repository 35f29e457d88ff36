package dev.pergola.report;

/** Which lines a {@link DataTable} draws across itself. */
public enum TableRules {
    /** Under the header and under every row. */
    ROWS,
    /** Under the header, between groups, over totals and at the foot. */
    GROUPS,
    /** None at all. */
    NONE
}
