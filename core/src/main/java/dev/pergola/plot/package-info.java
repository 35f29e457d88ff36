/** What charts share: titles, legends, the x/y frame, annotations, overlays, facets and common axes. */
@NullMarked
package dev.pergola.plot;

import org.jspecify.annotations.NullMarked;
