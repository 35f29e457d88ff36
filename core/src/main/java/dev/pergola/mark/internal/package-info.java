/** The marks and frames that only the built-in types use, and the placing of their labels. */
@NullMarked
package dev.pergola.mark.internal;

import org.jspecify.annotations.NullMarked;
