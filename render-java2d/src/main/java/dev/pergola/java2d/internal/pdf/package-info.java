/** Writes tagged PDF. The optional PDFBox embeds its fonts and images. Nothing here is API. */
@NullMarked
package dev.pergola.java2d.internal.pdf;

import org.jspecify.annotations.NullMarked;
