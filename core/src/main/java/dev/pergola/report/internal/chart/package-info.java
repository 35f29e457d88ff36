/** Charts as Office draws them by itself, read from their scenes. */
@NullMarked
package dev.pergola.report.internal.chart;

import org.jspecify.annotations.NullMarked;
