/** Reports and tables before they have pages, as web pages and Office files take them. */
@NullMarked
package dev.pergola.report.internal.document;

import org.jspecify.annotations.NullMarked;
