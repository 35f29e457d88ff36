package dev.pergola.java2d.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** A TrueType font, of which a document holds the part that it uses. */
final class EmbeddedFont {
    private final PDType0Font font;

    /** The code of each character that was used. */
    private final Map<String, String> codes = new LinkedHashMap<>();

    private int object;

    private EmbeddedFont(PDType0Font font) {
        this.font = font;
    }

    /** Returns the font in a file; empty if it has PostScript outlines, or its licence forbids embedding a part. */
    static Optional<EmbeddedFont> load(byte[] content, PDDocument workshop) {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(content));
            OS2WindowsMetricsTable licence = font.getOS2Windows();
            if (licence != null && (licence.getFsType() & OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING) != 0) {
                return Optional.empty();
            }
            // Ligatures were not measured, and could not be searched for.
            font.setEnableGsub(false);
            workshop.registerTrueTypeFontForClosing(font);
            return Optional.of(new EmbeddedFont(PDType0Font.load(workshop, font, true)));
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    /** Returns the string to show for a text, or null if the font lacks some of it. */
    @Nullable
    String encode(String text) {
        StringBuilder string = new StringBuilder("<");
        for (int codePoint : text.codePoints().toArray()) {
            String character = Character.toString(codePoint);
            if (!codes.containsKey(character)) {
                try {
                    codes.put(character, HexFormat.of().formatHex(font.encode(character)));
                } catch (IOException | IllegalArgumentException e) {
                    return null;
                }
                font.addToSubset(codePoint);
            }
            string.append(codes.get(character));
        }
        return string + ">";
    }

    /** Returns the number of the font's object, and so has it written in the end. */
    int object(PdfFile file) {
        object = object == 0 ? file.reserve() : object;
        return object;
    }

    void writeTo(PdfFile file) throws IOException {
        if (object == 0) {
            return;
        }
        font.subset();
        // The list of glyphs is optional, and must be exact if it is there.
        font.getFontDescriptor().getCOSObject().removeItem(COSName.CID_SET);
        // Of the characters that share a glyph, PDFBox names the lowest: a radical, say, where the text has an
        // ideograph.
        COSStream meanings = font.getCOSObject().getCOSStream(COSName.TO_UNICODE);
        try (OutputStream out = meanings.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(CharacterMap.of(codes).getBytes(StandardCharsets.US_ASCII));
        }
        file.copy(font.getCOSObject(), object);
    }
}
