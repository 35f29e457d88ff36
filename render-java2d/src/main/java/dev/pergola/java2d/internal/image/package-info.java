/** Grids of pixels, and the encoders and decoders of PNG and JPEG. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.image;

import org.jspecify.annotations.NullMarked;
