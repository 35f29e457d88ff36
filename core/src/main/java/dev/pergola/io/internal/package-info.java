/**
 * What the stages of an import share: settings, the log, and rows of text. Not API.
 *
 * <p>A file is read once. A source ({@code csv}, {@code xlsx}) gives rows of text; {@code table} sorts them into header,
 * body and footer; {@code column} keeps the body's text compactly and decides each column's type from all of its cells,
 * which {@code cell} parses.
 */
@NullMarked
package dev.pergola.io.internal;

import org.jspecify.annotations.NullMarked;
