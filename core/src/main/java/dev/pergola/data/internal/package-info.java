/** What a column means (its order, grain and unit), and the arithmetic that other packages share. Not API. */
@NullMarked
package dev.pergola.data.internal;

import org.jspecify.annotations.NullMarked;
