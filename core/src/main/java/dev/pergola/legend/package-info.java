/** Legends: the icons and names that explain a chart's colours, lines and sizes. */
@NullMarked
package dev.pergola.legend;

import org.jspecify.annotations.NullMarked;
