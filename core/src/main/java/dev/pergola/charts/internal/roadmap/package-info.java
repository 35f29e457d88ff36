/** The parts of roadmaps. */
@NullMarked
package dev.pergola.charts.internal.roadmap;

import org.jspecify.annotations.NullMarked;
