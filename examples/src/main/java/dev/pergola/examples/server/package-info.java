/** Serves charts over HTTP with the JDK's own server. */
@NullMarked
package dev.pergola.examples.server;

import org.jspecify.annotations.NullMarked;
