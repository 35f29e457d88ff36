/** Painting, fonts and encoders. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal;

import org.jspecify.annotations.NullMarked;
