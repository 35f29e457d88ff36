/** The settings of an axis. */
@NullMarked
package dev.pergola.axis.internal.spec;

import org.jspecify.annotations.NullMarked;
