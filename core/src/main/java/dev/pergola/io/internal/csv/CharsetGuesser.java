package dev.pergola.io.internal.csv;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Guesses the encoding of bytes beyond ASCII. It decodes them in each usual code page, and asks how much of the result is
 * letters of one language in likely places.
 */
final class CharsetGuesser {
    static final Charset WESTERN = Charset.forName("windows-1252");

    // Every character from A up counts as part of a word.
    private static final Pattern WORD = Pattern.compile("(?<![^\\x00-@])[A-\\x7F]*+[^\\x00-@]++");
    private static final double LEAST_SCORE = 0.5;
    private static final int MOST_CHARACTERS = 4000;

    private CharsetGuesser() {}

    /**
     * Returns the likeliest encoding that this JVM has. UTF-8 also stands for Windows-1252, in which the bytes that do not
     * fit it are read.
     */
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
        CodePage winner = CodePage.WESTERN;
        Charset best = StandardCharsets.UTF_8;
        double bestScore = LEAST_SCORE;
        for (CodePage script : CodePage.values()) {
            Charset charset = script.charset();
            double score = charset == null ? 0 : script.score(words(charset.decode(bytes.duplicate())), charset);
            if (charset != null && score > bestScore) {
                winner = script;
                best = charset;
                bestScore = score;
            }
        }
        return isMostlyUtf8(utf8, faults, winner) ? StandardCharsets.UTF_8 : best;
    }

    /** Some runs of bytes fit UTF-8 by chance: a few in text of an alphabet, and many in East Asian text. */
    private static boolean isMostlyUtf8(String decoded, long faults, CodePage otherwise) {
        int[] fitting = decoded.chars().filter(c -> c > 0x7F && c != '\uFFFD').toArray();
        long evidence = Arrays.stream(fitting).map(c -> c > 0x7FF ? 2 : 1).sum();
        return switch (otherwise) {
            case WESTERN -> true;
            case CENTRAL, TURKISH ->
                evidence >= faults || Arrays.stream(fitting).anyMatch(c -> c <= 0xFF);
            case CYRILLIC, GREEK -> evidence >= faults;
            default -> evidence > 3 * faults;
        };
    }

    /** Returns the first words that have characters beyond ASCII. */
    private static String words(CharBuffer text) {
        StringBuilder words = new StringBuilder();
        for (Matcher word = WORD.matcher(text); words.length() < MOST_CHARACTERS && word.find(); ) {
            words.append(text, word.start(), Math.min(word.end(), word.start() + MOST_CHARACTERS))
                    .append(' ');
        }
        return words.toString();
    }

    /** Returns a code page's name and use, for a message. */
    static String describe(Charset charset) {
        return Arrays.stream(CodePage.values())
                .filter(script -> charset.equals(script.charset()))
                .map(script -> charset.name().replaceFirst("^w", "W") + " (" + script.use + ")")
                .findFirst()
                .orElse(charset.name());
    }
}
