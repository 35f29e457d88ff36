/** The lines, bars, points and labels from which chart types are built. Only authors of chart types need them. */
@NullMarked
package dev.pergola.mark;

import org.jspecify.annotations.NullMarked;
