/** The parts of Gantt charts. */
@NullMarked
package dev.pergola.charts.internal.gantt;

import org.jspecify.annotations.NullMarked;
