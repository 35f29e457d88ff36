/** Collects what the layers of a plot draw, and keeps marks and labels from hiding each other. */
@NullMarked
package dev.pergola.plot.internal.layer;

import org.jspecify.annotations.NullMarked;
