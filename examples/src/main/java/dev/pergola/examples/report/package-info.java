/** A monthly report, from a CSV file to a PDF. */
@NullMarked
package dev.pergola.examples.report;

import org.jspecify.annotations.NullMarked;
