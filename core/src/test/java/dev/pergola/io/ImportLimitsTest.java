package dev.pergola.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;

class ImportLimitsTest {
    @Test
    void aRowLongerThanTheLimitIsRefused() throws IOException {
        String text = "a,b\n1,2\n1234567890,1234567890\n";
        assertEquals(
                2,
                Csv.read(
                                new StringReader(text),
                                ImportInfo.create().deduceRest().limits(l -> l.rowLength(30)))
                        .rowCount());
        String refusal = assertThrows(
                        Exception.class,
                        () -> Csv.read(
                                new StringReader(text),
                                ImportInfo.create().deduceRest().limits(l -> l.rowLength(15))))
                .toString();
        assertTrue(refusal.contains("rowLength") && refusal.contains("line 3"), refusal);
    }
}
