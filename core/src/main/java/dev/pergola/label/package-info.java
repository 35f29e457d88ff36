/** Text boxes, and the wrapping and shortening that make text fit. */
@NullMarked
package dev.pergola.label;

import org.jspecify.annotations.NullMarked;
