package dev.pergola.java2d.internal.pdf;

import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.java2d.internal.image.Pictures;
import dev.pergola.java2d.internal.paint.Shapes;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.HatchLines;
import dev.pergola.scene.internal.NodeBounds;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Paints shapes and markers. A document has each shading, tile, picture and stamp once. */
final class PdfPaints {
    private static final double SHORTEST_GRADIENT = 0.01;

    /** Some viewers round a tile to their pixels, which shows less in one that holds the pattern several times. */
    private static final int TILE = 8 * HatchLines.PERIOD;

    private final PdfFile file;
    private final PDDocument workshop;
    private final boolean smoothPictures;
    private final Map<Object, Integer> written = new HashMap<>();

    PdfPaints(PdfFile file, PDDocument workshop, boolean smoothPictures) {
        this.file = file;
        this.workshop = workshop;
        this.smoothPictures = smoothPictures;
    }

    /** Fills and strokes a shape. A pattern knows nothing of the page's matrix, and must be told it. */
    void shape(Content content, ShapeNode node, Shape shape, String pageMatrix) {
        Fill paint = Content.hasArea(shape) ? node.paint().orElse(null) : null;
        if (paint instanceof Fill.Linear linear && linear.from().distanceTo(linear.to()) > SHORTEST_GRADIENT) {
            gradient(content, shape, linear);
        } else if (paint instanceof Fill.Hatched hatched) {
            content.fill(shape, hatched.ground());
            int tile = written.computeIfAbsent(
                    List.of(hatched.hatch(), hatched.ink(), pageMatrix), key -> tile(hatched, pageMatrix));
            content.pattern(tile).path(shape).add("f");
        } else if (paint instanceof Fill.Pixels pixels) {
            image(content.opacity(1), shape, pixels.area(), () -> grid(pixels));
        } else if (paint instanceof Fill.Encoded picture) {
            image(
                    content.opacity(picture.opacity()),
                    shape,
                    picture.area(),
                    () -> written.computeIfAbsent(picture.file(), key -> picture(picture.file())));
        } else {
            content.fill(shape, node.fill());
        }
        content.stroke(shape, node.pen());
    }

    static void marker(Content content, MarkersNode node, double x, double y) {
        Shape shape = Shapes.marker(node, x, y);
        content.fill(shape, node.fill());
        content.stroke(shape, node.pen());
    }

    /** Paints some of very many markers, each as a reference to one drawing. */
    void stamp(Content content, MarkersNode node, BitSet indices) {
        int stamp = written.computeIfAbsent(List.of(node.marker(), node.radius(), node.fill(), node.pen()), key -> {
            Content form = new Content();
            marker(form, node, 0, 0);
            return form(form, Shapes.rectangle(new Rect(0, 0, 0, 0).grow(NodeBounds.reach(node) + 1)), "");
        });
        String draw = "cm " + content.opacity(1).name("XObject", stamp) + " Do Q";
        // A tenth of a pixel is close enough, and short in the file.
        indices.stream()
                .forEach(i -> content.add("q 1 0 0 1")
                        .at(Math.rint(10 * node.x(i)) / 10, Math.rint(10 * node.y(i)) / 10)
                        .add(draw));
    }

    /** A shading has no opacity of its own. A second one, in greys, is the mask through which it is painted. */
    private void gradient(Content content, Shape shape, Fill.Linear fill) {
        double opacity = fill.colors().get(0).opacity();
        boolean fades = fill.colors().stream().anyMatch(color -> color.opacity() != opacity);
        content.opacity(fades ? 1 : opacity).save().clip(shape);
        if (fades) {
            Content greys = new Content();
            greys.add(greys.name("Shading", shading(fill, "/DeviceGray", color -> Content.numbers(color.opacity())))
                    + " sh");
            Rectangle2D area = Shapes.rectangle(Shapes.rect(shape.getBounds2D()).grow(1));
            int mask = form(greys, area, "/Group<</S/Transparency/CS/DeviceGray>>");
            content.add(content.name("ExtGState", file.add("<</SMask<</S/Luminosity/G " + PdfFile.ref(mask) + ">>>>"))
                    + " gs");
        }
        content.add(content.name("Shading", shading(fill, "/DeviceRGB", Content::rgb)) + " sh")
                .restore();
    }

    private int shading(Fill.Linear fill, String space, Function<Color, String> components) {
        int steps = fill.colors().size() - 1;
        StringBuilder blends = new StringBuilder();
        StringBuilder bounds = new StringBuilder();
        for (int i = 0; i < steps; i++) {
            blends.append("<</FunctionType 2/Domain[0 1]/N 1/C0["
                    + components.apply(fill.colors().get(i)) + "]/C1["
                    + components.apply(fill.colors().get(i + 1)) + "]>>");
            bounds.append(i == 0 ? "" : Content.numbers((double) i / steps));
        }
        String function = steps == 1
                ? blends.toString()
                : "<</FunctionType 3/Domain[0 1]/Functions[" + blends + "]/Bounds[" + bounds + "]/Encode["
                        + "0 1 ".repeat(steps) + "]>>";
        String shading = "<</ShadingType 2/ColorSpace" + space + "/Extend[true true]/Coords["
                + Content.numbers(
                        fill.from().x(),
                        fill.from().y(),
                        fill.to().x(),
                        fill.to().y()) + "]/Function" + function + ">>";
        return written.computeIfAbsent(shading, key -> file.add(shading));
    }

    private int tile(Fill.Hatched fill, String pageMatrix) {
        Rectangle2D square = new Rectangle2D.Double(0, 0, TILE, TILE);
        Content tile = new Content();
        tile.stroke(Shapes.path(HatchLines.over(fill.hatch(), Shapes.rect(square))), HatchLines.pen(fill));
        return file.stream(
                "/PatternType 1/PaintType 1/TilingType 2/XStep " + TILE + "/YStep " + TILE + "/BBox"
                        + Content.box(square) + "/Matrix[" + pageMatrix + "]" + tile.resources(),
                tile.operators());
    }

    private int form(Content form, Rectangle2D box, String more) {
        return file.stream(
                "/Type/XObject/Subtype/Form/BBox" + Content.box(box) + more + form.resources(), form.operators());
    }

    private static void image(Content content, Shape shape, Rect area, IntSupplier image) {
        if (area.width() > 0 && area.height() > 0) {
            content.save();
            if (!shape.contains(Shapes.rectangle(area.grow(-1e-6)))) {
                content.clip(shape);
            }
            content.add(Content.numbers(area.width(), 0, 0, -area.height(), area.x(), area.bottom()) + "cm "
                            + content.name("XObject", image.getAsInt()) + " Do")
                    .restore();
        }
    }

    private int grid(Fill.Pixels fill) {
        try {
            return file.copy(
                    LosslessFactory.createFromImage(workshop, Bitmaps.forDocument(fill))
                            .getCOSObject(),
                    file.reserve());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the PDF", e);
        }
    }

    private int picture(PictureFile picture) {
        try {
            PDImageXObject image = Pictures.isJpeg(picture)
                    ? JPEGFactory.createFromByteArray(workshop, Pictures.normalized(picture))
                    : LosslessFactory.createFromImage(workshop, Pictures.decoded(picture));
            image.setInterpolate(smoothPictures);
            return file.copy(image.getCOSObject(), file.reserve());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the PDF", e);
        }
    }
}
