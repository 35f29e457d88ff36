/** Fits tick labels to their room. */
@NullMarked
package dev.pergola.axis.internal.label;

import org.jspecify.annotations.NullMarked;
