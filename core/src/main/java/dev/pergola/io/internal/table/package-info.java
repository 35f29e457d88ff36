/** Sorts rows into titles, header, body and footer, and takes the body through to a dataset. Not API. */
@NullMarked
package dev.pergola.io.internal.table;

import org.jspecify.annotations.NullMarked;
