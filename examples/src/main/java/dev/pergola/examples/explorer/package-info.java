/** A small desktop application that shows a CSV file as a tree beside a chart. */
@NullMarked
package dev.pergola.examples.explorer;

import org.jspecify.annotations.NullMarked;
