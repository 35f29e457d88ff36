/** Swing components: a panel that shows a figure, and a tree list of a dataset. Use them on the event dispatch thread. */
@NullMarked
package dev.pergola.java2d.swing;

import org.jspecify.annotations.NullMarked;
