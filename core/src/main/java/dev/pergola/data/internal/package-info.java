/** What the data and import packages share. Not API. */
@NullMarked
package dev.pergola.data.internal;

import org.jspecify.annotations.NullMarked;
