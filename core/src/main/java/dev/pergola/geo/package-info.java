/** The regions of a map, and the ways to lay them flat. */
@NullMarked
package dev.pergola.geo;

import org.jspecify.annotations.NullMarked;
