package dev.pergola.io.internal.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Checksum;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What Xlsx.write keeps beside the cells, in the workbook's custom properties "Pergola 0", "Pergola 1" and so on. Joined,
 * they read {@code version;checksum;column;column...}. The checksum covers every cell's value, every number's format and the columns'
 * notes, which hold only while it does.
 */
record SavedNotes(String text) {
    static final String SHEET = "Data";
    static final SavedNotes NONE = new SavedNotes("");
    private static final String VERSION = "1";
    private static final String NAME = "Pergola ";
    private static final Pattern PROPERTY =
            Pattern.compile("name=\"" + NAME + "(\\d{1,6})\"[^<>]{0,200}+>\\s*+<[\\w:]++>([^<]*+)<");
    private static final int LONGEST_PROPERTY = 255;
    private static final int MOST_BYTES = 1 << 24;

    static SavedNotes of(List<ColumnNote> columns, Checksum cells) {
        String notes = columns.stream().map(ColumnNote::text).collect(Collectors.joining(";"));
        cells.update(notes.getBytes(StandardCharsets.UTF_8));
        return new SavedNotes(VERSION + ";" + Long.toHexString(cells.getValue()) + ";" + notes);
    }

    static SavedNotes read(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry("docProps/custom.xml");
        if (entry == null) {
            return NONE;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            Map<Integer, String> pieces = new TreeMap<>();
            PROPERTY.matcher(new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8))
                    .results()
                    .forEach(found -> pieces.put(Integer.valueOf(found.group(1)), found.group(2)));
            return new SavedNotes(String.join("", pieces.values()));
        }
    }

    void write(BiConsumer<String, String> property) {
        for (int at = 0; at < text.length(); at += LONGEST_PROPERTY) {
            property.accept(
                    NAME + at / LONGEST_PROPERTY, text.substring(at, Math.min(text.length(), at + LONGEST_PROPERTY)));
        }
    }

    boolean isKnownVersion() {
        return text.startsWith(VERSION + ";");
    }

    List<ColumnNote> columns() {
        return Stream.of(text.split(";")).skip(2).map(ColumnNote::parse).toList();
    }
}
