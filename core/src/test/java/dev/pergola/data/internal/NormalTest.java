package dev.pergola.data.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NormalTest {
    @Test
    void quantilesAreThoseOfTheTables() {
        assertEquals(0, Normal.quantile(0.5));
        assertEquals(0.6744897501960817, Normal.quantile(0.75), 1e-12);
        assertEquals(1.959963984540054, Normal.quantile(0.975), 1e-12);
        assertEquals(-3.090232306167813, Normal.quantile(0.001), 1e-11);
        assertEquals(-5.997807015007687, Normal.quantile(1e-9), 1e-6);
    }
}
