/** The parts of pie charts. */
@NullMarked
package dev.pergola.charts.internal.pie;

import org.jspecify.annotations.NullMarked;
