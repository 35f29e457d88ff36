/** Chooses the range and the ticks of an axis, and writes their values. */
@NullMarked
package dev.pergola.axis.internal.tick;

import org.jspecify.annotations.NullMarked;
