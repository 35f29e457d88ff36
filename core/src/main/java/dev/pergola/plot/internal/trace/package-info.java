/** Rows as lines along x, for the types that join their points: lines, areas, sparklines and W-curves. */
@NullMarked
package dev.pergola.plot.internal.trace;

import org.jspecify.annotations.NullMarked;
