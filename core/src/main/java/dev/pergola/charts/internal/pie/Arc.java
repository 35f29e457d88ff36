package dev.pergola.charts.internal.pie;

/** Where the pie starts and how far it runs, in degrees, and whether it may start elsewhere for its labels' sake. */
public record Arc(double start, double sweep, boolean turnable) {}
