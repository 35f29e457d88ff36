/** What the data asks of an axis, and how values map to pixels. */
@NullMarked
package dev.pergola.axis.internal.scale;

import org.jspecify.annotations.NullMarked;
