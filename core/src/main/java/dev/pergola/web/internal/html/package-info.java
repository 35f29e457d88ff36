/** Writes charts, tables and reports as HTML. */
@NullMarked
package dev.pergola.web.internal.html;

import org.jspecify.annotations.NullMarked;
