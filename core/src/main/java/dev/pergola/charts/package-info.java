/** The chart types. Each starts with {@code of(data)} and names its columns in chained calls. */
@NullMarked
package dev.pergola.charts;

import org.jspecify.annotations.NullMarked;
