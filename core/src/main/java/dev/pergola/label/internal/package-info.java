/** Text layout that charts, legends and canvases share. */
@NullMarked
package dev.pergola.label.internal;

import org.jspecify.annotations.NullMarked;
