/** Tables, and reports that flow over pages. */
@NullMarked
package dev.pergola.report;

import org.jspecify.annotations.NullMarked;
