/** What charts may do with a legend beyond its API. */
@NullMarked
package dev.pergola.legend.internal;

import org.jspecify.annotations.NullMarked;
