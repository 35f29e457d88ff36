/** A desktop application that charts a feed of made-up readings as they come in. */
@NullMarked
package dev.pergola.examples.live;

import org.jspecify.annotations.NullMarked;
