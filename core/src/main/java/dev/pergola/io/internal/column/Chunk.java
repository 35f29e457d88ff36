package dev.pergola.io.internal.column;

/** A stretch of packed cells. */
final class Chunk {
    final byte[] bytes;
    int used;

    Chunk(int capacity) {
        bytes = new byte[capacity];
    }
}
