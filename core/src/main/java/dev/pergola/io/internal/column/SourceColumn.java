package dev.pergola.io.internal.column;

/**
 * A column's text, ready to be typed.
 *
 * @param position its place among the source's columns, counted from 0
 */
public record SourceColumn(int position, RawColumn cells, ColumnLog log) {}
