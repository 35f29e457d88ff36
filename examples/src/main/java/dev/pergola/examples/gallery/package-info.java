/** Draws every example, with a page that shows each beside its source. */
@NullMarked
package dev.pergola.examples.gallery;

import org.jspecify.annotations.NullMarked;
