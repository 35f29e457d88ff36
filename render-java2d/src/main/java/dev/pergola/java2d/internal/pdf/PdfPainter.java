package dev.pergola.java2d.internal.pdf;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import dev.pergola.java2d.internal.fonts.Face;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.fonts.TextLine;
import dev.pergola.java2d.internal.fonts.TextRun;
import dev.pergola.java2d.internal.image.Pictures;
import dev.pergola.java2d.internal.paint.ScenePainter;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Links;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** Paints through the PDFBox bridge, and writes text and stamped markers to its content stream. */
final class PdfPainter extends ScenePainter {
    private final Fonts fonts;
    private final PdfText text;
    private final PdfLinks links = new PdfLinks();
    private final Map<List<Object>, PDFormXObject> stamps = new HashMap<>();

    /** Those embedded in the document so far. */
    private final Map<PictureFile, PDImageXObject> pictures;

    /** Writes to the content stream, whose origin is at a given point and whose y runs down. */
    private interface Content {
        void write(IFontTextDrawerEnv target) throws IOException;
    }

    PdfPainter(PdfBoxGraphics2D graphics, Fonts fonts, PdfText text, Map<PictureFile, PDImageXObject> pictures) {
        super(graphics, fonts);
        this.fonts = fonts;
        this.text = text;
        this.pictures = pictures;
    }

    /** Returns the links of the marks painted so far. */
    PdfLinks links() {
        return links;
    }

    @Override
    protected void shape(ShapeNode node) {
        super.shape(node);
        Datum datum = node.datum().orElse(null);
        if (datum != null && Links.areSet(datum)) {
            links.add(datum, Shapes.path(node.outline()), visible());
        }
    }

    @Override
    protected void markers(List<MarkersNode> run) {
        super.markers(run);
        if (mayHaveLinks(run)) {
            forEachTarget(run, (datum, shape) -> links.add(datum, shape.getBounds2D(), visible()));
        }
    }

    @Override
    protected void letters(TextNode node, TextLine line, Point origin) {
        float size = (float) node.font().exactSize();
        for (TextRun run : line.runs()) {
            Point start = origin.plus(run.offset * size / Face.SIZE, 0);
            if (text.canShow(run)) {
                write(start, target -> text.show(run, size, target.getContentStream()));
            } else {
                outline(run, origin, size);
                write(start, target -> text.overlay(run, size, target.getContentStream()));
            }
        }
    }

    @Override
    protected void image(BufferedImage image, Rect area, boolean smooth) {
        // An image inherits the present opacity.
        graphics().setColor(Shapes.color(Color.BLACK));
        write(new Point(area.x(), area.bottom()), target -> {
            PDImageXObject object = LosslessFactory.createFromImage(target.getDocument(), image);
            object.setInterpolate(smooth);
            target.getContentStream()
                    .drawImage(object, Matrix.getScaleInstance((float) area.width(), (float) -area.height()));
        });
    }

    @Override
    protected void picture(Fill.Encoded fill) {
        Rect area = fill.area();
        graphics().setColor(Shapes.color(Color.BLACK.opacity(fill.opacity())));
        write(new Point(area.x(), area.bottom()), target -> {
            PDPageContentStream stream = target.getContentStream();
            if (fill.description().isBlank()) {
                stream.beginMarkedContent(COSName.ARTIFACT);
            } else {
                COSDictionary properties = new COSDictionary();
                properties.setString(COSName.ALT, fill.description());
                stream.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(properties));
            }
            stream.drawImage(
                    embedded(fill.file(), target.getDocument()),
                    Matrix.getScaleInstance((float) area.width(), (float) -area.height()));
            stream.endMarkedContent();
        });
    }

    private PDImageXObject embedded(PictureFile file, PDDocument document) throws IOException {
        PDImageXObject object = pictures.get(file);
        if (object == null) {
            object = Pictures.isJpeg(file)
                    ? JPEGFactory.createFromByteArray(document, Pictures.normalized(file))
                    : LosslessFactory.createFromImage(document, Pictures.decoded(file));
            object.setInterpolate(true);
            pictures.put(file, object);
        }
        return object;
    }

    @Override
    protected void crowd(MarkersNode node, BitSet indices) {
        // A stamp inherits the present opacity.
        graphics().setColor(Shapes.color(Color.BLACK));
        write(new Point(0, 0), target -> {
            PDFormXObject stamp = stamp(node, target.getDocument());
            PDPageContentStream stream = target.getContentStream();
            for (int i = indices.nextSetBit(0); i >= 0; i = indices.nextSetBit(i + 1)) {
                stream.saveGraphicsState();
                stream.transform(Matrix.getTranslateInstance(toEighths(node.x(i)), toEighths(node.y(i))));
                stream.drawForm(stamp);
                stream.restoreGraphicsState();
            }
        });
    }

    private PDFormXObject stamp(MarkersNode node, PDDocument document) throws IOException {
        PDFormXObject stamp = stamps.get(look(node));
        if (stamp == null) {
            float half = (float) Shapes.reach(node) + 1;
            PdfBoxGraphics2D sheet = new PdfBoxGraphics2D(document, 2 * half, 2 * half);
            new PdfPainter(sheet, fonts, text, pictures).marker(node, half, half);
            sheet.dispose();
            stamp = sheet.getXFormObject();
            stamp.setMatrix(new java.awt.geom.AffineTransform(1, 0, 0, -1, -half, half));
            stamps.put(look(node), stamp);
        }
        return stamp;
    }

    /** Rounds to an eighth of a pixel, which is short in the file and exact as a float. */
    private static float toEighths(float coordinate) {
        return Math.round(coordinate * 8) / 8f;
    }

    /** The bridge exposes its content stream only to a text drawer, so this draws a dummy string to reach it. */
    private void write(Point origin, Content content) {
        PdfBoxGraphics2D bridge = (PdfBoxGraphics2D) graphics();
        bridge.setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer() {
            @Override
            public boolean canDrawText(AttributedCharacterIterator ignored, IFontTextDrawerEnv target) {
                return true;
            }

            @Override
            public void drawText(AttributedCharacterIterator ignored, IFontTextDrawerEnv target) throws IOException {
                target.applyPaint(target.getPaint(), null);
                content.write(target);
            }
        });
        bridge.drawString(" ", (float) origin.x(), (float) origin.y());
    }
}
