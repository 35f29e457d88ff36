/** Turns a sheet of a workbook into rows of text. Not API. */
@NullMarked
package dev.pergola.io.internal.xlsx;

import org.jspecify.annotations.NullMarked;
