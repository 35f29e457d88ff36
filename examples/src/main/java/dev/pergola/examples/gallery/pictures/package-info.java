/** Logos, watermarks and other pictures. */
@NullMarked
package dev.pergola.examples.gallery.pictures;

import org.jspecify.annotations.NullMarked;
