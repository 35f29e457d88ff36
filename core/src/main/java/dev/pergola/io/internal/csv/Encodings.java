package dev.pergola.io.internal.csv;

import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from the first bytes of a file which Unicode encoding it has, or that it is not text at all. */
final class Encodings {
    /** How many bytes are looked at. */
    static final int SAMPLE = 4096;

    private static final Map<String, Charset> BYTE_ORDER_MARKS = Map.of(
            "\u00EF\u00BB\u00BF", StandardCharsets.UTF_8,
            "\u00FF\u00FE\0\0", Charset.forName("UTF-32LE"),
            "\0\0\u00FE\u00FF", Charset.forName("UTF-32BE"),
            "\u00FF\u00FE", StandardCharsets.UTF_16LE,
            "\u00FE\u00FF", StandardCharsets.UTF_16BE);
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "PK\3\4", "a binary zip file or xlsx workbook; read a workbook with Xlsx.read",
            "\u00D0\u00CF\21\u00E0", "a binary xls or encrypted workbook; save it as xlsx or CSV",
            "\37\u008B", "a binary gzip file inside a packed file; unpack it once",
            "%PDF-", "a binary PDF file",
            "\u0089PNG", "a binary PNG image",
            "\u00FF\u00D8\u00FF", "a binary JPEG image");

    private Encodings() {}

    /** Returns the encoding that a byte-order mark declares, or else the given one, or else UTF-16 if it shows. */
    static Optional<Charset> known(byte[] start, @Nullable Charset given, ImportLog log) throws ImportException {
        Optional<String> format = match(OTHER_FORMATS, start);
        if (format.isPresent()) {
            throw log.error(1, "This is not text but " + format.get());
        }
        return match(BYTE_ORDER_MARKS, start)
                .or(() -> Optional.ofNullable(given))
                .or(() -> unmarkedUtf16(start));
    }

    /** Recognises UTF-16 without a mark by its zero bytes, which fall on one side. */
    private static Optional<Charset> unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < 2 || most * 6 < start.length || Math.min(zeros[0], zeros[1]) * 10 > most) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** The longest signature wins, as the mark of UTF-32 starts with that of UTF-16. */
    private static <T> Optional<T> match(Map<String, T> signatures, byte[] start) {
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        Stream<String> found = signatures.keySet().stream().filter(bytes::startsWith);
        return found.max(Comparator.comparingInt(String::length)).map(signatures::get);
    }
}
