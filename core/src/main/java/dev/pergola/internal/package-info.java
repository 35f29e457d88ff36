/** Helpers that Pergola's modules share. Not API. */
@NullMarked
package dev.pergola.internal;

import org.jspecify.annotations.NullMarked;
