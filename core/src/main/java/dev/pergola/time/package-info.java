/** Fiscal years and calendar periods. */
@NullMarked
package dev.pergola.time;

import org.jspecify.annotations.NullMarked;
