/** What the web renderer holds, and how it measures text. */
@NullMarked
package dev.pergola.web.internal;

import org.jspecify.annotations.NullMarked;
