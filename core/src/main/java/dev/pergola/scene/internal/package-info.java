/** Checks of picture files, and the distance between colours. */
@NullMarked
package dev.pergola.scene.internal;

import org.jspecify.annotations.NullMarked;
