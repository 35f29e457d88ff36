package dev.pergola.java2d.internal.pdf;

import dev.pergola.Warning;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The links of a document, as annotations that the structure tree holds. */
final class PdfLinks {
    /** The side in pixels of the smallest cells by which a shape that is no rectangle is covered. */
    private static final double CELL = 4;

    private static final int MOST_CELLS = 32;

    /** A shape this thin, in pixels, is all within reach of a click on its bounding box. */
    private static final double THIN = 16;

    private final PdfFile file;
    private final TagTree tree;
    private final Conformance conformance;

    /** The annotations of the present page. */
    private final List<String> annotations = new ArrayList<>();

    private final Map<Name, String> destinations = new HashMap<>();

    /** The action of each link within the document, which is written once all places are known. */
    private final Map<Name, Integer> jumps = new LinkedHashMap<>();

    private int part;

    /** An anchor of one of the reports in a file. Each numbers its headings from the start. */
    private record Name(int part, String address) {}

    PdfLinks(PdfFile file, TagTree tree, Conformance conformance) {
        this.file = file;
        this.tree = tree;
        this.conformance = conformance;
    }

    /** Starts the anchors afresh, for another report or figure. */
    void restart() {
        part++;
    }

    void anchor(String name, String destination) {
        destinations.putIfAbsent(new Name(part, "#" + name), destination);
    }

    /** Adds an annotation for an area in the units of the page, under a tag that has the link's address. */
    void add(Tag link, Rectangle2D area, String text) {
        if (text.isBlank()) {
            conformance.notAccessible("a link has no text; give its datum one");
        }
        String action = link.address.startsWith("#")
                ? " " + PdfFile.ref(jumps.computeIfAbsent(new Name(part, link.address), name -> file.reserve()))
                : outward(link.address);
        int annotation = file.reserve();
        // The flag prints it, as PDF/A demands.
        file.put(
                annotation,
                "<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect" + Content.box(area) + "/Contents"
                        + file.string(text) + "/A" + action + "/StructParent " + tree.annotate(link, annotation)
                        + ">>");
        annotations.add(PdfFile.ref(annotation));
    }

    /** Returns the entry for the page's dictionary. */
    String endPage() {
        String entry = annotations.isEmpty() ? "" : "/Annots[" + String.join(" ", annotations) + "]";
        annotations.clear();
        return entry;
    }

    /** Writes the links within the document, and returns advice on those that lead nowhere. */
    List<Warning> finish() {
        List<Warning> advice = new ArrayList<>();
        jumps.forEach((name, action) -> {
            String destination = destinations.get(name);
            file.put(action, destination == null ? outward(name.address) : "<</S/GoTo/D" + destination + ">>");
            if (destination == null) {
                advice.add(new Warning(
                        "advice-link-unresolved",
                        "Nothing in the PDF has the name that this link leads to",
                        "\"" + name.address + "\""));
            }
        });
        return advice;
    }

    private String outward(String address) {
        return "<</S/URI/URI" + file.string(ascii(address)) + ">>";
    }

    /** An annotation is a rectangle. The box round a pie's slice would take in its neighbours, so it gets level strips. */
    static List<Rectangle2D> cover(Shape shape) {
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
