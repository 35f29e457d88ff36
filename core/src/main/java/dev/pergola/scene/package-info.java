/** A laid-out figure: shapes and text, placed in pixels from the top left corner. */
@NullMarked
package dev.pergola.scene;

import org.jspecify.annotations.NullMarked;
