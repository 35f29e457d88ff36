/**
 * Writes PowerPoint and Word files. Apache POI holds the package and its main parts; what goes into them is written as
 * text, which needs none of the schema classes that {@code poi-ooxml-lite} leaves out.
 */
@NullMarked
package dev.pergola.java2d.internal.office;

import org.jspecify.annotations.NullMarked;
