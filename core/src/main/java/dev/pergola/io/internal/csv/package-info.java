/** Decodes, splits and writes separated text. Not API. */
@NullMarked
package dev.pergola.io.internal.csv;

import org.jspecify.annotations.NullMarked;
