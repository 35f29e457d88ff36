package dev.pergola.io.internal.column;

/** A block of bytes that holds encoded cells. */
final class Chunk {
    final byte[] bytes;
    int used;

    Chunk(int capacity) {
        bytes = new byte[capacity];
    }
}
