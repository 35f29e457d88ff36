package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitNameTest {
    @ParameterizedTest
    @CsvSource({
        "Memory (bytes), B, Memory",
        "Latency [ms], ms, Latency",
        "Time per call (µs), µs, Time per call",
        "Current (A), A, Current",
        "sent_bytes_total, B, sent_total",
        "wait_seconds, s, wait",
        "heapBytes, B, heap",
        "tookMillis, ms, took",
        "Bytes sent, B, Bytes sent",
        "read_bytes_per_second, B/s, read",
        "memory_mb, MB, memory",
        "Link (Mb/s), Mb/s, Link"
    })
    void findsTheUnit(String name, String symbol, String rest) {
        assertEquals(symbol, UnitName.symbol(name));
        assertEquals(rest, UnitName.without(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Assets (B)",
                "Sales (GB)",
                "exports_gb",
                "Team (A)",
                "Viewers (TV)",
                "Rent (MA)",
                "Item(s)",
                "Height (m)",
                "Wait (minutes)",
                "wait_seconds_count",
                "sizeMegaBytes",
                "k_bytes",
                "Megabytes",
                "cost_per_gb",
                "items",
                "sales_us",
                "Thousands of bytes"
            })
    void leavesWhatMayBeSomethingElse(String name) {
        assertEquals("", UnitName.symbol(name));
    }
}
