package dev.pergola.legend;

import dev.pergola.label.Label;

/** One icon and its name. */
record Entry(Icon icon, Label label) {}
