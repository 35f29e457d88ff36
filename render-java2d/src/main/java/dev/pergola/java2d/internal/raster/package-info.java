/** Paints a scene on pixels, with fast paths for dense lines and areas. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.raster;

import org.jspecify.annotations.NullMarked;
