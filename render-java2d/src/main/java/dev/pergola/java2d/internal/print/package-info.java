/** Gives pages to a printer. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.print;

import org.jspecify.annotations.NullMarked;
