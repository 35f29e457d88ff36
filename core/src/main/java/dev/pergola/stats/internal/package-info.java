/** The statistics behind chart types. Not API: each type gives its own out as a dataset. */
@NullMarked
package dev.pergola.stats.internal;

import org.jspecify.annotations.NullMarked;
