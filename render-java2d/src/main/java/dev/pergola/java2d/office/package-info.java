/** Figures and reports in PowerPoint, Word and Excel files, on the optional Apache POI. */
@NullMarked
package dev.pergola.java2d.office;

import org.jspecify.annotations.NullMarked;
