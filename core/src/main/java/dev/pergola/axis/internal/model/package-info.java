/** An axis with its settings and data joined, and the room it has. */
@NullMarked
package dev.pergola.axis.internal.model;

import org.jspecify.annotations.NullMarked;
