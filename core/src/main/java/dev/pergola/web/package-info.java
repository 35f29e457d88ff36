/** Writes figures as SVG and as interactive HTML, with nothing but {@code java.base}. */
@NullMarked
package dev.pergola.web;

import org.jspecify.annotations.NullMarked;
