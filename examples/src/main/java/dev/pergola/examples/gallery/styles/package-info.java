/** Examples of themes and locales. */
@NullMarked
package dev.pergola.examples.gallery.styles;

import org.jspecify.annotations.NullMarked;
