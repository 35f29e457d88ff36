/** Finds the records in JSON, and flattens them into columns. Not API. */
@NullMarked
package dev.pergola.io.internal.json;

import org.jspecify.annotations.NullMarked;
