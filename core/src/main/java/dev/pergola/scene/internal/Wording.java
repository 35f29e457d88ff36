package dev.pergola.scene.internal;

/** Writes a datum's places and series as its chart shows them. */
public interface Wording {
    String x(double place);

    String y(double place);

    String series(String name);
}
