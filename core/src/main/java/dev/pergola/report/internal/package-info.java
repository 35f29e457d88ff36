/** The layout of tables and pages. */
@NullMarked
package dev.pergola.report.internal;

import org.jspecify.annotations.NullMarked;
