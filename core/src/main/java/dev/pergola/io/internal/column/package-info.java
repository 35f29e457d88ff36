/** Keeps a column's text, and decides its type and style from all of its cells. Not API. */
@NullMarked
package dev.pergola.io.internal.column;

import org.jspecify.annotations.NullMarked;
