package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MemoryTest {
    @Test
    void refusesOnlyWhatTheHeapCannotHold() {
        Memory.require(1000, () -> "A small grid", "keep fewer groups");
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> Memory.require(0x1p50, () -> "A grid", "keep fewer groups"))
                .getMessage();
        assertTrue(
                message.matches("A grid would need 1073741824 MB, too much for this JVM's heap of \\d+ MB; "
                        + "keep fewer groups, or give the JVM more memory"),
                message);
    }
}
