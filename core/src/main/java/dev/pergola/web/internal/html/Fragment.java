package dev.pergola.web.internal.html;

/** Markup for the body of a page, and the title that a page of it alone would have. */
record Fragment(String html, String title) {}
