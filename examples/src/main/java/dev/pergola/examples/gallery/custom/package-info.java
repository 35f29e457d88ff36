/** A chart type made outside the library. */
@NullMarked
package dev.pergola.examples.gallery.custom;

import org.jspecify.annotations.NullMarked;
