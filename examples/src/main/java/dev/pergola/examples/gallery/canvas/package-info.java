/** Examples of several figures on a page. */
@NullMarked
package dev.pergola.examples.gallery.canvas;

import org.jspecify.annotations.NullMarked;
