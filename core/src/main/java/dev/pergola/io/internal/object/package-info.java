/** Reads the user's records, beans and maps as rows. */
@NullMarked
package dev.pergola.io.internal.object;

import org.jspecify.annotations.NullMarked;
