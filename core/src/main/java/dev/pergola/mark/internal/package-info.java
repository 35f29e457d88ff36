/** Keeps labels apart. */
@NullMarked
package dev.pergola.mark.internal;

import org.jspecify.annotations.NullMarked;
