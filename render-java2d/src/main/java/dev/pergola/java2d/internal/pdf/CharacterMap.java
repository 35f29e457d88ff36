package dev.pergola.java2d.internal.pdf;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The text that each code of a font stands for, by which a reader selects, searches and speaks it. */
final class CharacterMap {
    private static final int LONGEST_LIST = 100;

    private CharacterMap() {}

    /** Returns the content of a font's {@code ToUnicode} stream. The codes are in hexadecimal, and of one length. */
    static String of(Map<String, String> codeByText) {
        Map<String, String> pairs = new TreeMap<>();
        codeByText.forEach((text, code) -> pairs.putIfAbsent(
                code, "<" + code + "> " + PdfFile.hex(text.getBytes(StandardCharsets.UTF_16BE)) + "\n"));
        int digits = codeByText.values().stream()
                .mapToInt(String::length)
                .findFirst()
                .orElse(2);
        StringBuilder map = new StringBuilder("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                + "/CMapName /Meanings def /CMapType 2 def\n1 begincodespacerange <" + "0".repeat(digits) + "> <"
                + "f".repeat(digits) + "> endcodespacerange\n");
        List<String> lines = List.copyOf(pairs.values());
        for (int from = 0; from < lines.size(); from += LONGEST_LIST) {
            List<String> list = lines.subList(from, Math.min(lines.size(), from + LONGEST_LIST));
            map.append(list.size() + " beginbfchar\n" + String.join("", list) + "endbfchar\n");
        }
        return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }
}
