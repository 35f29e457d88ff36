/** Reads one cell as a number, a date or a missing value. Not API. */
@NullMarked
package dev.pergola.io.internal.cell;

import org.jspecify.annotations.NullMarked;
