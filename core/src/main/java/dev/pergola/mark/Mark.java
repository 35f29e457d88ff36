package dev.pergola.mark;

/** Something drawn at places in a chart's data. A lambda can draw whatever the ready-made marks cannot. */
@FunctionalInterface
public interface Mark {
    /** Adds shapes and labels to a frame whose axes are settled. */
    void draw(Frame frame);
}
