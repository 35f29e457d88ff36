/** Warnings, shared exceptions and the base of immutable settings. */
@NullMarked
package dev.pergola;

import org.jspecify.annotations.NullMarked;
