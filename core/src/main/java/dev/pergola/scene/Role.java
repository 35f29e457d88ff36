package dev.pergola.scene;

/**
 * What a {@link GroupNode} means to a reader, for writers of structured formats. Compare roles with {@code ==}. More may
 * be added, so treat one that you do not know as {@link #NONE}.
 */
public final class Role {
    /** A mere container. */
    public static final Role NONE = new Role("none");

    /** A whole chart or a picture. Its {@link GroupNode#description()} is its alternative text. */
    public static final Role FIGURE = new Role("figure");

    /** A plot area with its marks and axes. Each panel of a faceted chart is one. */
    public static final Role PLOT = new Role("plot");

    /** Marks or labels of one of the charts that share a plot; {@link GroupNode#layer()} says which. */
    public static final Role LAYER = new Role("layer");

    /** Marks or labels of the series that {@link GroupNode#series()} names. */
    public static final Role SERIES = new Role("series");

    /** An axis with its ticks, labels and title, or a title that the axes of several plots share. */
    public static final Role AXIS = new Role("axis");

    /** A legend. */
    public static final Role LEGEND = new Role("legend");

    /** An icon and its label in a legend. If it stands for a series, {@link GroupNode#series()} names that. */
    public static final Role LEGEND_ENTRY = new Role("legend-entry");

    /** A title, a report's heading, or the name of a facet. */
    public static final Role HEADING = new Role("heading");

    /** Running text, such as a subtitle, a caption or a note. */
    public static final Role PARAGRAPH = new Role("paragraph");

    /** The numbered line under a figure or over a table of a report. */
    public static final Role CAPTION = new Role("caption");

    /** A list, or the part of one that is on a page. */
    public static final Role LIST = new Role("list");

    /** A table of contents, or the part of one that is on a page. Its children are list items. */
    public static final Role CONTENTS = new Role("contents");

    /** An item of a list: its label, if it has one, and then its text. */
    public static final Role LIST_ITEM = new Role("list-item");

    /** The bullet or number of a list item. */
    public static final Role LIST_LABEL = new Role("list-label");

    /** A table, or the part of one that is on a page: its titles, then its rows from the top, then its notes. */
    public static final Role TABLE = new Role("table");

    /** A row of a table, with one cell for each column, in reading order. */
    public static final Role ROW = new Role("row");

    /** A cell of a table. It has no children if it is blank, or if another cell spans its place. */
    public static final Role CELL = new Role("cell");

    /** A cell that names columns, a group of rows or a total. */
    public static final Role HEADER_CELL = new Role("header-cell");

    /** What a screen reader skips, with all that is in it: gridlines, grounds, watermarks, page headers and footers. */
    public static final Role DECORATION = new Role("decoration");

    private final String name;

    private Role(String name) {
        this.name = name;
    }

    /** Returns the role's name in lower case, such as {@code "legend-entry"}. */
    @Override
    public String toString() {
        return name;
    }
}
