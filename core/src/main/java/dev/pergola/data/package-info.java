/** Immutable tables of typed columns, and the transforms that shape them for a chart. */
@NullMarked
package dev.pergola.data;

import org.jspecify.annotations.NullMarked;
