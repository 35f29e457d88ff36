/** Makes brackets and sets them in rows. */
@NullMarked
package dev.pergola.axis.internal.bracket;

import org.jspecify.annotations.NullMarked;
