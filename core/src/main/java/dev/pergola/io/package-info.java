/**
 * Reads datasets from CSV, xlsx, JDBC and Java objects, and writes them as CSV.
 *
 * <p>A file is read once. Its rows are sorted into header, body and footer, the body's text is kept compactly by
 * column, and each column's type is then decided from all of its cells.
 */
@NullMarked
package dev.pergola.io;

import org.jspecify.annotations.NullMarked;
