package dev.pergola.java2d;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes a TrueType font in which a range of characters are all one solid block, so tests need no system font. */
final class BlockFont {
    private BlockFont() {}

    /** The block is {@code width} thousandths of an em wide, as is its advance, and 700 high. */
    static InputStream of(String family, char first, char last, int width) {
        int glyphs = last - first + 2;
        byte[] block = shorts(1, 0, 0, width, 700, 3, 0, 0x0101, 0x0101, 0, 0, width, 0, 0, 700, 0, -700);
        byte[] name = family.getBytes(StandardCharsets.UTF_16BE);
        Map<String, byte[]> tables = new TreeMap<>();
        tables.put("OS/2", Arrays.copyOf(shorts(1, width, 400, 5), 86));
        // As in real fonts, the radical U+2F00 shares the glyph of its ideograph, U+4E00.
        tables.put(
                "cmap",
                first == '一'
                        ? shorts(
                                0,
                                1,
                                3,
                                1,
                                0,
                                12,
                                4,
                                40,
                                0,
                                6,
                                4,
                                1,
                                2,
                                0x2f00,
                                last,
                                0xffff,
                                0,
                                0x2f00,
                                first,
                                0xffff,
                                1 - 0x2f00,
                                1 - first,
                                1,
                                0,
                                0,
                                0)
                        : shorts(
                                0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, last, 0xffff, 0, first, 0xffff, 1 - first, 1,
                                0, 0));
        tables.put("glyf", join(Collections.nCopies(glyphs, block)));
        tables.put(
                "head",
                shorts(
                        1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, width, 700, 0, 8, 2, 0,
                        0));
        tables.put("hhea", shorts(1, 0, 800, -200, 0, width, 0, 0, width, 1, 0, 0, 0, 0, 0, 0, 0, glyphs));
        tables.put("hmtx", join(Collections.nCopies(glyphs, shorts(width, 0))));
        tables.put(
                "loca",
                shorts(IntStream.rangeClosed(0, glyphs)
                        .map(i -> i * block.length / 2)
                        .toArray()));
        tables.put("maxp", shorts(1, 0, glyphs, 4, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0));
        List<byte[]> names = new ArrayList<>(List.of(shorts(0, 3, 42)));
        IntStream.of(1, 4, 6).forEach(id -> names.add(shorts(3, 1, 0x409, id, name.length, 0)));
        names.add(name);
        tables.put("name", join(names));
        tables.put("post", Arrays.copyOf(shorts(1, 0), 32));
        return new ByteArrayInputStream(file(tables));
    }

    private static byte[] file(Map<String, byte[]> tables) {
        List<byte[]> directory =
                new ArrayList<>(List.of(shorts(1, 0, tables.size(), 128, 3, 16 * tables.size() - 128)));
        List<byte[]> contents = new ArrayList<>();
        int offset = 12 + 16 * tables.size();
        for (Map.Entry<String, byte[]> table : tables.entrySet()) {
            int length = table.getValue().length;
            int padded = (length + 3) / 4 * 4;
            directory.add(table.getKey().getBytes(StandardCharsets.US_ASCII));
            directory.add(shorts(0, 0, 0, offset, 0, length));
            contents.add(Arrays.copyOf(table.getValue(), padded));
            offset += padded;
        }
        return join(List.of(join(directory), join(contents)));
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
        IntStream.of(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    private static byte[] join(List<byte[]> parts) {
        java.io.ByteArrayOutputStream joined = new java.io.ByteArrayOutputStream();
        parts.forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
