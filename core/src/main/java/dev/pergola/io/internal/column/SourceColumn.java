package dev.pergola.io.internal.column;

import dev.pergola.io.internal.cell.MissingWords;

/**
 * A column's text, ready to be typed.
 *
 * @param position its place among the source's columns, counted from 0
 */
public record SourceColumn(int position, RawColumn cells, MissingWords missingWords, ColumnLog log) {}
