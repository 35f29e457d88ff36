package dev.pergola.java2d.internal.pdf;

import dev.pergola.java2d.internal.fonts.Face;
import dev.pergola.java2d.internal.fonts.TextLine;
import dev.pergola.java2d.internal.fonts.TextRun;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.TextNode;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Selectable text for one document, which embeds the used part of each face once. */
final class PdfText {
    private static final double HALO_WIDTH = 3;

    private final PdfFile file;
    private final PDDocument workshop;
    private final Map<Face, Optional<EmbeddedFont>> embedded = new LinkedHashMap<>();
    private final List<BlankPdfFont> blankFonts = new ArrayList<>();

    PdfText(PdfFile file, PDDocument workshop) {
        this.file = file;
        this.workshop = workshop;
    }

    /** Paints a line in the look of a node, from a distance along the node's baseline. */
    void paint(Content content, TextNode node, TextLine line, double along) {
        Point origin = node.origin();
        if (node.angle() != 0) {
            double cos = StrictMath.cos(Math.toRadians(node.angle()));
            double sin = StrictMath.sin(Math.toRadians(node.angle()));
            content.save().add(Content.numbers(cos, sin, -sin, cos, origin.x(), origin.y()) + "cm");
            origin = new Point(0, 0);
        }
        origin = origin.plus(along, 0);
        float size = (float) node.font().exactSize();
        if (node.halo().isVisible()) {
            // An outline, so that the text is there only once to select and search.
            content.stroke(line.outline(origin.x(), origin.y(), size), Pen.of(node.halo(), HALO_WIDTH));
        }
        for (TextRun run : line.runs()) {
            Point start = origin.plus(run.offset * size / Face.SIZE, 0);
            if (!show(content.color(node.color()), run, start, size)) {
                Path2D outline = new Path2D.Float();
                run.trace(outline, origin.x(), origin.y(), size / Face.SIZE);
                content.fill(outline, node.color());
                overlay(content, run, start, size);
            }
        }
        if (node.angle() != 0) {
            content.restore();
        }
    }

    /** Writes a run as plain text, and returns true, if it needs no shaping and its face is embeddable and has it all. */
    private boolean show(Content content, TextRun run, Point start, float size) {
        EmbeddedFont font = run.shaped
                ? null
                : embedded.computeIfAbsent(
                                run.face, face -> face.file().flatMap(bytes -> EmbeddedFont.load(bytes, workshop)))
                        .orElse(null);
        String string = font == null ? null : font.encode(run.text);
        if (font == null || string == null) {
            return false;
        }
        String name = content.name("Font", font.object(file));
        content.add("BT " + name + " " + Content.numbers(size) + "Tf 1 0 0 -1")
                .at(start.x(), start.y())
                .add("Tm " + string + " Tj ET");
        return true;
    }

    /** Makes a run that was painted as outlines selectable, with a blank glyph over each grapheme. */
    private void overlay(Content content, TextRun run, Point start, float size) {
        // No glyph may stand for a byte order mark.
        List<String> graphemes = new ArrayList<>(TextRun.graphemes(run.text.replace("\ufeff", "")));
        if (graphemes.isEmpty() || run.width() <= 0) {
            return;
        }
        if (run.rightToLeft) {
            Collections.reverse(graphemes);
        }
        double stretch = run.width() / Face.SIZE / graphemes.size() / BlankPdfFont.ADVANCE;
        content.add("BT " + Content.numbers(stretch, 0, 0, -1, start.x(), start.y()) + "Tm");
        for (String grapheme : graphemes) {
            BlankPdfFont font = blankFontFor(grapheme);
            content.add(content.name("Font", font.object) + " " + Content.numbers(size) + "Tf " + font.encode(grapheme)
                    + " Tj");
        }
        content.add("ET");
    }

    /** To be called once all text is written. */
    void finish() throws IOException {
        for (EmbeddedFont font :
                embedded.values().stream().flatMap(Optional::stream).toList()) {
            font.writeTo(file);
        }
        blankFonts.forEach(font -> font.writeTo(file));
    }

    private BlankPdfFont blankFontFor(String grapheme) {
        for (BlankPdfFont font : blankFonts) {
            if (font.takes(grapheme)) {
                return font;
            }
        }
        BlankPdfFont font = new BlankPdfFont(file.reserve());
        blankFonts.add(font);
        return font;
    }
}
