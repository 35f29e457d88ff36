package dev.pergola.java2d.internal.pdf;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** A PDF font whose glyphs paint nothing but stand for given text, which a reader can then select and search. */
final class BlankPdfFont {
    /** Its codes are single bytes. */
    private static final int MOST_GLYPHS = 100;

    /** The width of every glyph, in ems. */
    static final double ADVANCE = 0.5;

    final int object;

    /** The code that stands for each grapheme. */
    private final Map<String, String> codes = new LinkedHashMap<>();

    BlankPdfFont(int object) {
        this.object = object;
    }

    /** Returns whether the font has a glyph for a grapheme, or room for one. */
    boolean takes(String grapheme) {
        return codes.size() < MOST_GLYPHS || codes.containsKey(grapheme);
    }

    /** Returns the string to show for a grapheme that the font {@link #takes}. */
    String encode(String grapheme) {
        return "<" + codes.computeIfAbsent(grapheme, added -> HexFormat.of().toHexDigits((byte) codes.size())) + ">";
    }

    void writeTo(PdfFile file) {
        int meanings = file.stream("", CharacterMap.of(codes));
        file.put(
                object,
                "<</Type/Font/Subtype/Type3/FontBBox[0 0 500 1000]/FontMatrix[.001 0 0 .001 0 0]"
                        + "/CharProcs<</blank " + PdfFile.ref(file.stream("", "500 0 d0")) + ">>"
                        + "/Encoding<</Differences[0" + "/blank".repeat(codes.size()) + "]>>"
                        + "/FirstChar 0/LastChar " + (codes.size() - 1) + "/Widths[" + "500 ".repeat(codes.size()) + "]"
                        + "/ToUnicode " + PdfFile.ref(meanings) + ">>");
    }
}
