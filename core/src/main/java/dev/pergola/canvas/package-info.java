/** Pages of several figures in a grid. */
@NullMarked
package dev.pergola.canvas;

import org.jspecify.annotations.NullMarked;
