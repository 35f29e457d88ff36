/** The parts of word clouds. */
@NullMarked
package dev.pergola.charts.internal.cloud;

import org.jspecify.annotations.NullMarked;
