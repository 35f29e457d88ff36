package dev.pergola.java2d.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/** A PDF font whose glyphs paint nothing but stand for given text, which a reader can then select and search. */
final class BlankPdfFont extends PDType3Font {
    /** The longest list that a character map allows. */
    private static final int MOST_GLYPHS = 100;

    /** The width of every glyph, in ems. */
    static final float ADVANCE = 0.5f;

    private static final int UNITS_PER_EM = 1000;
    private static final int WIDTH = (int) (ADVANCE * UNITS_PER_EM);

    /** The character that stands for each grapheme. */
    private final Map<String, Integer> codes = new LinkedHashMap<>();

    BlankPdfFont(PDDocument document) throws IOException {
        super(dictionary(document));
    }

    /** Returns whether the font has a glyph for a grapheme, or room for one. */
    boolean takes(String grapheme) {
        return codes.size() < MOST_GLYPHS || codes.containsKey(grapheme);
    }

    /** Returns the character to show for a grapheme that the font {@link #takes}. */
    String characterFor(String grapheme) {
        return Character.toString(codes.computeIfAbsent(grapheme, added -> codes.size()));
    }

    /** Records what the glyphs stand for. */
    void finish(PDDocument document) throws IOException {
        getCOSObject().setItem(COSName.TO_UNICODE, stream(document, characterMap(List.copyOf(codes.keySet()))));
    }

    @Override
    protected byte[] encode(int index) {
        return new byte[] {(byte) index};
    }

    private static COSDictionary dictionary(PDDocument document) throws IOException {
        COSName blank = COSName.getPDFName("blank");
        COSDictionary glyphs = new COSDictionary();
        glyphs.setItem(blank, stream(document, WIDTH + " 0 d0"));
        COSArray names = new COSArray(Collections.nCopies(MOST_GLYPHS, blank));
        names.add(0, COSInteger.ZERO);
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);

        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(WIDTH, UNITS_PER_EM));
        font.setItem(
                COSName.FONT_MATRIX,
                Matrix.getScaleInstance(1f / UNITS_PER_EM, 1f / UNITS_PER_EM).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 0);
        font.setInt(COSName.LAST_CHAR, MOST_GLYPHS - 1);
        font.setItem(COSName.WIDTHS, COSArray.ofCOSIntegers(Collections.nCopies(MOST_GLYPHS, WIDTH)));
        return font;
    }

    private static String characterMap(List<String> meanings) {
        HexFormat hex = HexFormat.of();
        StringBuilder pairs = new StringBuilder();
        for (int code = 0; code < meanings.size(); code++) {
            String meaning = hex.formatHex(meanings.get(code).getBytes(StandardCharsets.UTF_16BE));
            pairs.append("<" + hex.toHexDigits((byte) code) + "> <" + meaning + ">\n");
        }
        return "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                + "/CMapName /Blank def /CMapType 2 def 1 begincodespacerange <00> <ff> endcodespacerange\n"
                + meanings.size() + " beginbfchar\n" + pairs + "endbfchar\n"
                + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }

    private static COSStream stream(PDDocument document, String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream()) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }
}
