package dev.pergola.io.internal.csv;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Guesses the encoding of bytes beyond ASCII. It decodes them in each usual code page, and asks how much of the result is
 * letters of one language in likely places.
 */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final double LEAST_SCORE = 0.5;
    private static final int MOST_CHARACTERS = 2000;

    private CodePages() {}

    /** Returns UTF-8 if most of the bytes fit it, and else the likeliest code page that this JVM has. */
    static Charset likeliest(ByteBuffer bytes) {
        String utf8 = StandardCharsets.UTF_8.decode(bytes.duplicate()).toString();
        // The last character may be cut short.
        long faults = utf8.chars()
                .limit(utf8.length() - 1L)
                .filter(c -> c == '\uFFFD')
                .count();
        if (faults == 0) {
            return StandardCharsets.UTF_8;
        }
        Script winner = Script.WESTERN;
        Charset best = WESTERN;
        double bestScore = LEAST_SCORE;
        for (Script script : Script.values()) {
            Charset charset = script.charset();
            double score = charset == null ? 0 : script.score(start(charset.decode(bytes.duplicate())), charset);
            if (charset != null && score > bestScore) {
                winner = script;
                best = charset;
                bestScore = score;
            }
        }
        return isMostlyUtf8(utf8, faults, winner) ? StandardCharsets.UTF_8 : best;
    }

    /** Some runs of bytes fit UTF-8 by chance: none in Western text, a few in other alphabets, and many in East Asian text. */
    private static boolean isMostlyUtf8(String decoded, long faults, Script otherwise) {
        int[] fitting = decoded.chars().filter(c -> c > 0x7F && c != '\uFFFD').toArray();
        long evidence = Arrays.stream(fitting).map(c -> c > 0x7FF ? 2 : 1).sum();
        return switch (otherwise) {
            case WESTERN -> evidence > 0;
            case CENTRAL, TURKISH ->
                evidence >= faults || Arrays.stream(fitting).anyMatch(c -> c <= 0xFF);
            case CYRILLIC, GREEK -> evidence >= faults;
            default -> evidence > 3 * faults;
        };
    }

    private static String start(CharBuffer text) {
        int end = 0;
        for (int seen = 0; end < text.length() && seen < MOST_CHARACTERS; end++) {
            seen += text.charAt(end) > 0x7F ? 1 : 0;
        }
        return text.subSequence(0, end).toString();
    }

    /** Returns a code page's name and use, for a message. */
    static String describe(Charset charset) {
        return Arrays.stream(Script.values())
                .filter(script -> charset.equals(script.charset()))
                .map(script -> charset.name().replaceFirst("^w", "W") + " (" + script.use + ")")
                .findFirst()
                .orElse(charset.name());
    }
}
