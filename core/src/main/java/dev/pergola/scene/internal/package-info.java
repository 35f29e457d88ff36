/** Checks of picture files. */
@NullMarked
package dev.pergola.scene.internal;

import org.jspecify.annotations.NullMarked;
