/** Examples of labels, annotations, references and legends. */
@NullMarked
package dev.pergola.examples.gallery.labels;

import org.jspecify.annotations.NullMarked;
