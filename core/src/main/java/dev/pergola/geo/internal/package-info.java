/** Reading boundaries, finding the borders that they share, and projecting them. */
@NullMarked
package dev.pergola.geo.internal;

import org.jspecify.annotations.NullMarked;
