/** An example of each chart type. */
@NullMarked
package dev.pergola.examples.gallery.charts;

import org.jspecify.annotations.NullMarked;
