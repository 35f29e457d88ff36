package dev.pergola.canvas;

import dev.pergola.layout.Figure;

/** A figure and its place in a canvas. */
record Child(Cell cell, Figure figure) {}
