/** Helps figures to say what they draw. */
@NullMarked
package dev.pergola.layout.internal;

import org.jspecify.annotations.NullMarked;
