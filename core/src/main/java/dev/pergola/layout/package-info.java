/** What a figure is, and the context in which it is measured and placed. */
@NullMarked
package dev.pergola.layout;

import org.jspecify.annotations.NullMarked;
