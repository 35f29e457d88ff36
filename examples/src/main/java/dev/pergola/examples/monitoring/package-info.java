/** Charts of a saved Prometheus reply. */
@NullMarked
package dev.pergola.examples.monitoring;

import org.jspecify.annotations.NullMarked;
