/** Writes a scene as SVG, for a file or for a page. */
@NullMarked
package dev.pergola.web.internal.svg;

import org.jspecify.annotations.NullMarked;
