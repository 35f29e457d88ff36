/**
 * The one way from rows to marks. A chart's setters fill an {@code Encoding}; a {@code GroupBy} turns its rows into a
 * {@code Tally}, with a row for each mark; and {@code Channels} give each mark its look, label and datum.
 */
@NullMarked
package dev.pergola.plot.internal.tally;

import org.jspecify.annotations.NullMarked;
