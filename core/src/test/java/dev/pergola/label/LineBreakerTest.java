package dev.pergola.label;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class LineBreakerTest {
    @Test
    void aVeryLongTextIsShortenedWithoutBeingMeasuredWhole() {
        int[] measured = {0};
        LineBreaker breaker = new LineBreaker(
                text -> {
                    measured[0] += text.length();
                    return 10.0 * text.length();
                },
                200,
                Locale.US);
        assertEquals(
                "東".repeat(19) + "…",
                breaker.shorten(StyledText.plain("東".repeat(10_000)))
                        .orElseThrow()
                        .text());
        assertTrue(measured[0] < 5000, measured[0] + " characters were measured");
    }
}
