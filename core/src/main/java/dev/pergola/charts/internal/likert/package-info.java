/** The parts of Likert charts. */
@NullMarked
package dev.pergola.charts.internal.likert;

import org.jspecify.annotations.NullMarked;
