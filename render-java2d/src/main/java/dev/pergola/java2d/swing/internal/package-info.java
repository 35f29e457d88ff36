/** The parts of the Swing components that know nothing of their public API. */
@NullMarked
package dev.pergola.java2d.swing.internal;

import org.jspecify.annotations.NullMarked;
