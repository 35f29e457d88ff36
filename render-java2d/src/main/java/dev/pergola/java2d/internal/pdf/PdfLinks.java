package dev.pergola.java2d.internal.pdf;

import dev.pergola.scene.Datum;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;

/** Collects the links of the marks on one page, and adds them to it as annotations. */
final class PdfLinks {
    /** The side in pixels of the smallest cells by which a shape that is no rectangle is covered. */
    private static final double CELL = 4;

    private static final int MOST_CELLS = 32;

    /** A shape this thin, in pixels, is all within reach of a click on its bounding box. */
    private static final double THIN = 16;

    private final List<Link> links = new ArrayList<>();

    private record Link(Rectangle2D area, String address, String text) {}

    /** Links the visible part of a mark, if its datum has a link. */
    void add(Datum datum, Shape shape, Rectangle2D visible) {
        Optional<String> address = datum.link();
        if (address.isEmpty()) {
            return;
        }
        String text = datum.text();
        for (Rectangle2D piece : cover(shape)) {
            Rectangle2D area = piece.createIntersection(visible);
            if (!area.isEmpty()) {
                links.add(new Link(area, address.get(), text));
            }
        }
    }

    void addTo(PDPage page, float pointsPerPixel) {
        if (links.isEmpty()) {
            return;
        }
        float top = page.getMediaBox().getHeight();
        List<PDAnnotation> annotations = new ArrayList<>();
        for (Link link : links) {
            PDActionURI action = new PDActionURI();
            action.setURI(ascii(link.address));
            COSArray noBorder = new COSArray();
            noBorder.setFloatArray(new float[3]);
            PDAnnotationLink annotation = new PDAnnotationLink();
            annotation.setAction(action);
            annotation.setBorder(noBorder);
            annotation.setContents(link.text);
            annotation.setRectangle(new PDRectangle(
                    (float) link.area.getX() * pointsPerPixel,
                    top - (float) link.area.getMaxY() * pointsPerPixel,
                    (float) link.area.getWidth() * pointsPerPixel,
                    (float) link.area.getHeight() * pointsPerPixel));
            annotations.add(annotation);
        }
        page.setAnnotations(annotations);
    }

    /** An annotation is a rectangle. The box round a pie's slice would take in its neighbours, so it gets level strips. */
    private static List<Rectangle2D> cover(Shape shape) {
        Rectangle2D box = shape.getBounds2D();
        if (Math.min(box.getWidth(), box.getHeight()) < THIN || shape.contains(grown(box, -CELL / 2))) {
            return List.of(box.getWidth() < 1 || box.getHeight() < 1 ? grown(box, 1) : box);
        }
        int columns = (int) Math.min(MOST_CELLS, box.getWidth() / CELL);
        int rows = (int) Math.min(MOST_CELLS, box.getHeight() / CELL);
        double width = box.getWidth() / columns;
        double height = box.getHeight() / rows;
        List<Rectangle2D> strips = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double y = box.getY() + row * height;
            int start = 0;
            for (int column = 0; column <= columns; column++) {
                if (column == columns || !shape.contains(box.getX() + (column + 0.5) * width, y + height / 2)) {
                    if (column > start) {
                        strips.add(new Rectangle2D.Double(
                                box.getX() + start * width, y, (column - start) * width, height));
                    }
                    start = column + 1;
                }
            }
        }
        return strips;
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    /** PDF allows only ASCII in a URI, so spaces and all other characters are percent-encoded as UTF-8. */
    private static String ascii(String address) {
        StringBuilder encoded = new StringBuilder();
        for (byte unit : address.getBytes(StandardCharsets.UTF_8)) {
            if (unit > ' ') {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            }
        }
        return encoded.toString();
    }
}
