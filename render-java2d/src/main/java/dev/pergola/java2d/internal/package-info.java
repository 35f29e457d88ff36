/** Checks on the runtime, and helpers that belong to no one format. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal;

import org.jspecify.annotations.NullMarked;
