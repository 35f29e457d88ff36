/** Finds fonts, and measures and shapes text. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.fonts;

import org.jspecify.annotations.NullMarked;
