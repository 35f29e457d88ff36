/** The settings of axes, and what a chart's data asks of them. */
@NullMarked
package dev.pergola.axis;

import org.jspecify.annotations.NullMarked;
