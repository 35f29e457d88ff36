/** Writes pixels as PNG, with no need of AWT. */
@NullMarked
package dev.pergola.scene.internal.png;

import org.jspecify.annotations.NullMarked;
