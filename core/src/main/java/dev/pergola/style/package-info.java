/** The look of figures: themes, palettes, gradients and number formats. */
@NullMarked
package dev.pergola.style;

import org.jspecify.annotations.NullMarked;
