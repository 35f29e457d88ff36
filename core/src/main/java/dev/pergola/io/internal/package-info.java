/** Helpers for reading and writing files. Not API. */
@NullMarked
package dev.pergola.io.internal;

import org.jspecify.annotations.NullMarked;
