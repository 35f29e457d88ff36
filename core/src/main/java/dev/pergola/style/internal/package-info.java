/** Gives other packages the parts of styles that are not exported. */
@NullMarked
package dev.pergola.style.internal;

import org.jspecify.annotations.NullMarked;
