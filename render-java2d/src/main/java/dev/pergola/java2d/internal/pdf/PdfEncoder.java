package dev.pergola.java2d.internal.pdf;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Scene;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.util.Matrix;

/** Writes scenes as the pages of a vector PDF. */
public final class PdfEncoder {
    /** A pixel is 1/96 inch, as in SVG. */
    private static final float POINTS_PER_PIXEL = 0.75f;

    private PdfEncoder() {}

    /** Returns the document, which takes its title from the first page. There is a list of bookmarks for each. */
    public static byte[] encode(List<Scene> pages, List<List<ReportPage.Bookmark>> bookmarks, Fonts fonts) {
        try (PDDocument document = new PDDocument()) {
            PdfText text = new PdfText(document);
            Map<PictureFile, PDImageXObject> pictures = new HashMap<>();
            CRC32 content = new CRC32();
            for (Scene scene : pages) {
                PdfBoxGraphics2D graphics =
                        new PdfBoxGraphics2D(document, (float) scene.size().width(), (float)
                                scene.size().height());
                PdfPainter painter = new PdfPainter(graphics, fonts, text, pictures);
                painter.scene(scene);
                graphics.dispose();
                painter.links().addTo(addPage(document, graphics.getXFormObject()), POINTS_PER_PIXEL);
                try (InputStream in = graphics.getXFormObject().getCOSObject().createRawInputStream()) {
                    content.update(in.readAllBytes());
                }
            }
            text.finish();
            addOutline(document, bookmarks);
            // The id would come from the clock.
            document.setDocumentId(content.getValue());
            document.getDocumentInformation().setTitle(pages.get(0).title());
            document.getDocumentInformation().setSubject(pages.get(0).description());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the PDF", e);
        }
    }

    private static void addOutline(PDDocument document, List<List<ReportPage.Bookmark>> bookmarks) {
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode section = outline;
        int number = 0;
        for (PDPage page : document.getPages()) {
            for (ReportPage.Bookmark bookmark : bookmarks.get(number++)) {
                PDPageXYZDestination place = new PDPageXYZDestination();
                place.setPage(page);
                place.setTop((int) Math.ceil(page.getMediaBox().getHeight() - POINTS_PER_PIXEL * bookmark.y()));
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(bookmark.title());
                item.setDestination(place);
                (bookmark.level() == 1 ? outline : section).addLast(item);
                section = bookmark.level() == 1 ? item : section;
            }
        }
        if (outline.hasChildren()) {
            document.getDocumentCatalog().setDocumentOutline(outline);
            document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        }
    }

    private static PDPage addPage(PDDocument document, PDFormXObject chart) throws IOException {
        PDRectangle box = chart.getBBox();
        PDPage page =
                new PDPage(new PDRectangle(box.getWidth() * POINTS_PER_PIXEL, box.getHeight() * POINTS_PER_PIXEL));
        document.addPage(page);
        try (PDPageContentStream stream = new PDPageContentStream(document, page)) {
            stream.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
            stream.drawForm(chart);
        }
        return page;
    }
}
