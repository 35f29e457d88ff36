package dev.pergola.java2d.internal.pdf;

import dev.pergola.java2d.internal.fonts.Face;
import dev.pergola.java2d.internal.fonts.TextRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Selectable text for one document, which embeds the used part of each face once. */
final class PdfText {
    private final PDDocument document;
    private final Map<Face, Optional<PDFont>> embedded = new HashMap<>();
    private final List<BlankPdfFont> blankFonts = new ArrayList<>();

    PdfText(PDDocument document) {
        this.document = document;
    }

    /** Returns whether a run can be plain text: it needs no shaping, and its face is embeddable and has it all. */
    boolean canShow(TextRun run) {
        return !run.shaped
                && font(run.face).filter(font -> encodes(font, run.text)).isPresent();
    }

    void show(TextRun run, float size, PDPageContentStream stream) throws IOException {
        stream.beginText();
        stream.setFont(font(run.face).orElseThrow(), size);
        stream.setTextMatrix(new Matrix(1, 0, 0, -1, 0, 0));
        stream.showText(run.text);
        stream.endText();
    }

    /** Makes a run that was painted as outlines selectable, with a blank glyph over each grapheme. */
    void overlay(TextRun run, float size, PDPageContentStream stream) throws IOException {
        List<String> graphemes = new ArrayList<>(TextRun.graphemes(run.text));
        if (graphemes.isEmpty() || run.width() <= 0) {
            return;
        }
        if (run.rightToLeft) {
            Collections.reverse(graphemes);
        }
        float stretch = (float) run.width() / Face.SIZE / graphemes.size() / BlankPdfFont.ADVANCE;
        stream.beginText();
        stream.setTextMatrix(new Matrix(stretch, 0, 0, -1, 0, 0));
        for (String grapheme : graphemes) {
            BlankPdfFont font = blankFontFor(grapheme);
            stream.setFont(font, size);
            stream.showText(font.characterFor(grapheme));
        }
        stream.endText();
    }

    /** To be called once all text is written. */
    void finish() throws IOException {
        for (BlankPdfFont font : blankFonts) {
            font.finish(document);
        }
    }

    private BlankPdfFont blankFontFor(String grapheme) throws IOException {
        for (BlankPdfFont font : blankFonts) {
            if (font.takes(grapheme)) {
                return font;
            }
        }
        BlankPdfFont font = new BlankPdfFont(document);
        blankFonts.add(font);
        return font;
    }

    private Optional<PDFont> font(Face face) {
        return embedded.computeIfAbsent(face, key -> face.file().flatMap(this::embed));
    }

    private Optional<PDFont> embed(byte[] file) {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            OS2WindowsMetricsTable licence = font.getOS2Windows();
            if (licence != null && (licence.getFsType() & OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING) != 0) {
                return Optional.empty();
            }
            // Ligatures were not measured, and could not be searched for.
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return Optional.of(PDType0Font.load(document, font, true));
        } catch (IOException | UnsupportedOperationException e) {
            // PostScript outlines, or a licence that forbids embedding: the text is painted as outlines instead.
            return Optional.empty();
        }
    }

    private static boolean encodes(PDFont font, String text) {
        try {
            font.encode(text);
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }
}
