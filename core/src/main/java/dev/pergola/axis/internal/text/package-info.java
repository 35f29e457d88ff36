/** Writes numbers, dates and periods in a locale. */
@NullMarked
package dev.pergola.axis.internal.text;

import org.jspecify.annotations.NullMarked;
