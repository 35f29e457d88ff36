package dev.pergola.io.internal.xlsx;

import java.nio.charset.StandardCharsets;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a workbook that Xlsx.write saves.
 *
 * @param value text, a boolean or a BigDecimal; null if the cell is blank
 */
record SavedCell(@Nullable Object value, String format) {
    static final String GENERAL = "General";

    static SavedCell ofText(String text, String format) {
        return new SavedCell(text.isEmpty() ? null : text, format);
    }

    void addTo(Checksum checksum) {
        // Only a number's format bears on what it means.
        String text = value instanceof String words
                ? "'" + words
                : value instanceof Number ? value + " " + format : String.valueOf(value);
        checksum.update((text + '\0').getBytes(StandardCharsets.UTF_8));
    }
}
