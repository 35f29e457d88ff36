package dev.pergola.io.internal.xlsx;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the tags in XML that is given a byte at a time. It is for the few things that the xlsx library misses. */
final class XmlTags {
    private static final int LONGEST = 2048;
    private static final Map<String, String> NAMED =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
    private static final Pattern ENTITY = Pattern.compile("&(lt|gt|amp|quot|apos|#\\d{1,5}|#x\\p{XDigit}{1,4});");

    private final byte[] tag = new byte[LONGEST];
    private int length;
    private int nameStart;
    private int nameEnd;
    private byte quote;
    private boolean open;

    /** Returns whether the last byte was part of a tag that goes on, and is short enough to be kept. */
    boolean isOpen() {
        return open;
    }

    /** Takes the next byte, and returns whether it ends a tag, or as much of one as is kept. */
    boolean ends(byte b) {
        if (!open) {
            if (b != '<') {
                return false;
            }
            open = true;
            length = 0;
            nameStart = 1;
            nameEnd = 0;
            quote = 0;
        }
        if (nameEnd == 0 && length > 1) {
            nameStart = b == ':' ? length + 1 : nameStart;
            nameEnd = (b >= 0 && b <= ' ') || b == '>' || b == '/' ? length : 0;
        }
        tag[length++] = b;
        if (b == '"' || b == '\'') {
            quote = quote == 0 ? b : quote == b ? 0 : quote;
        }
        open = (b != '>' || quote != 0) && length < LONGEST;
        return !open;
    }

    /** Returns whether the tag has a name, with any prefix. An end tag has none. */
    boolean is(String name) {
        boolean same = nameEnd - nameStart == name.length() && tag[1] != '/';
        for (int i = 0; same && i < name.length(); i++) {
            same = tag[nameStart + i] == name.charAt(i);
        }
        return same;
    }

    /** Returns 1 for a start tag, -1 for an end tag, and 0 for an empty element, a comment or an instruction. */
    int nesting() {
        return tag[1] == '/' ? -1 : tag[1] == '?' || tag[1] == '!' || tag[length - 2] == '/' ? 0 : 1;
    }

    /** Returns whether the tag is a cell of a type: {@code d} for ISO 8601 text, {@code str} for a formula's text. */
    boolean isCell(String type) {
        for (int at = is("c") ? nameEnd : length; at + 5 < length; at++) {
            if (tag[at + 1] == 't' && tag[at + 2] == '=' && tag[at] <= ' ') {
                return tag[at + 4] == type.charAt(0) && (type.length() == 1 || tag[at + 5] == type.charAt(1));
            }
        }
        return false;
    }

    /** Returns whether a cell's tag may have the type {@code s}, however that is spaced or escaped. */
    boolean mayShareString() {
        for (int at = nameEnd; at + 5 < length; at++) {
            if (tag[at] <= ' ' && tag[at + 1] == 't' && (tag[at + 2] == '=' || tag[at + 2] <= ' ')) {
                return !(isCell("n")
                        || isCell("b")
                        || isCell("e")
                        || isCell("d")
                        || isCell("str")
                        || isCell("inlineStr"));
            }
        }
        return length == tag.length;
    }

    /** Returns the tag with one character for each byte. */
    String raw() {
        return new String(tag, 0, length, StandardCharsets.ISO_8859_1);
    }

    /** Returns an attribute's value; empty if there is none. */
    String attribute(String name) {
        String text = new String(tag, 0, length, StandardCharsets.UTF_8);
        int at = text.indexOf(name + "=");
        while (at > 0 && text.charAt(at - 1) > ' ') {
            at = text.indexOf(name + "=", at + 1);
        }
        int start = at + name.length() + 2;
        int end = at < 0 || start > text.length() ? -1 : text.indexOf(text.charAt(start - 1), start);
        return end < 0
                ? ""
                : ENTITY.matcher(text.substring(start, end))
                        .replaceAll(found -> Matcher.quoteReplacement(character(found.group(1))));
    }

    private static String character(String entity) {
        if (entity.startsWith("#")) {
            int radix = entity.startsWith("#x") ? 16 : 10;
            return Character.toString(Integer.parseInt(entity.replaceFirst("#x?", ""), radix));
        }
        return NAMED.getOrDefault(entity, "");
    }
}
