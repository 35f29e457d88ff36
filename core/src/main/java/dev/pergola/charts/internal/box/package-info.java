/** The helpers of the box plot. */
@NullMarked
package dev.pergola.charts.internal.box;

import org.jspecify.annotations.NullMarked;
