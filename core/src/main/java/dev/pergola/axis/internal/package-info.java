/** Scales, ticks, tick text and the layout of one axis. Not API. */
@NullMarked
package dev.pergola.axis.internal;

import org.jspecify.annotations.NullMarked;
