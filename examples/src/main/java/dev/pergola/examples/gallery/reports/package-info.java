/** Tables and reports. */
@NullMarked
package dev.pergola.examples.gallery.reports;

import org.jspecify.annotations.NullMarked;
