/** Examples of scales, ticks, brackets, and second, inner and common axes. */
@NullMarked
package dev.pergola.examples.gallery.axes;

import org.jspecify.annotations.NullMarked;
