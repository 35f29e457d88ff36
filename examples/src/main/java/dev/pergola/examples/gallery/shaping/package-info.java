/** Charts of data that is shaped first. */
@NullMarked
package dev.pergola.examples.gallery.shaping;

import org.jspecify.annotations.NullMarked;
