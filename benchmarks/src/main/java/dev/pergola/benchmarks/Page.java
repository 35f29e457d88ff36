package dev.pergola.benchmarks;

/** What the charts of all libraries have in common. */
final class Page {
    static final int WIDTH = 800;
    static final int HEIGHT = 600;
    static final String TITLE = "Made-up readings";

    private Page() {}
}
