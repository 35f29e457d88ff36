package dev.pergola.style;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * An entry of a properties file. {@link Properties} alone would lose its line and order, and let a repeated key pass.
 *
 * @param place the file and the line, for messages
 */
record PropertyLine(String key, String value, String place) {
    /** Returns the entries by key, in the order of the file. */
    static Map<String, PropertyLine> parse(byte[] bytes, String source) throws IOException {
        List<String> lines = decode(bytes, source).lines().toList();
        Map<String, PropertyLine> entries = new LinkedHashMap<>();
        for (int next = 0; next < lines.size(); ) {
            String place = source + ", line " + (next + 1);
            StringBuilder text = new StringBuilder(lines.get(next++).strip());
            if (text.isEmpty() || text.charAt(0) == '#' || text.charAt(0) == '!') {
                continue;
            }
            while (continues(text) && next < lines.size()) {
                text.append('\n').append(lines.get(next++).strip());
            }
            Properties one = new Properties();
            try {
                one.load(new StringReader(text.toString()));
            } catch (IllegalArgumentException e) {
                throw new IOException(place + ": \\u must be followed by four hexadecimal digits", e);
            }
            for (String key : one.stringPropertyNames()) {
                PropertyLine line = new PropertyLine(key, one.getProperty(key, ""), place);
                PropertyLine earlier = entries.put(key, line);
                if (earlier != null) {
                    throw line.error("\"" + key + "\" is given twice; it is also on"
                            + earlier.place.substring(source.length() + 1));
                }
            }
        }
        return entries;
    }

    private static String decode(byte[] bytes, String source) throws IOException {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean broken = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), chars, true)
                .isError();
        String text = chars.flip().toString();
        if (broken) {
            throw new IOException(source + ", line " + (text + ".").lines().count() + ": the text is not UTF-8");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static boolean continues(CharSequence text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\\') {
            end--;
        }
        return (text.length() - end) % 2 == 1;
    }

    /** Returns an entry as a line of a file. */
    static String format(String key, String value) {
        return escape(key, "\\ =:") + " = " + escape(value, "\\") + "\n";
    }

    private static String escape(String text, String special) {
        StringBuilder out = new StringBuilder();
        int[] all = text.codePoints().toArray();
        for (int i = 0; i < all.length; i++) {
            int c = all[i];
            if (special.indexOf(c) >= 0) {
                out.append('\\').append((char) c);
            } else if (c == ' '
                    ? i == 0 || i == all.length - 1
                    : Character.isWhitespace(c)
                            || Character.isISOControl(c)
                            || Character.getType(c) == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.toString();
    }

    IOException error(String problem) {
        return new IOException(place + ": " + problem);
    }
}
