/** What several chart types share, and users do not need. */
@NullMarked
package dev.pergola.plot.internal;

import org.jspecify.annotations.NullMarked;
