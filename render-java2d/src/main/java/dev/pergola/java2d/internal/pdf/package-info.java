/** Writes PDF, through the optional PDFBox. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.pdf;

import org.jspecify.annotations.NullMarked;
