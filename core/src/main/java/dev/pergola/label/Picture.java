package dev.pergola.label;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Printable;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Placement;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Fill;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Pen;
import dev.pergola.scene.PictureFile;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A PNG or JPEG: a figure of its own, or a chart's logo, watermark, backdrop or marker. It always keeps its
 * proportions. Whatever is not set comes from its role.
 *
 * <pre>{@code
 * Picture logo = Picture.read(Path.of("logo.png")).description("Harbour Foods");
 * chart.logo(logo.height(32));
 * }</pre>
 *
 * <p>A file is checked as it is read, before any memory is taken for its pixels. One that is broken, or has over 25
 * million pixels or 64 MB, is refused.
 */
public final class Picture extends Chainable<Picture> implements Figure {
    static {
        LabelAccess.installPicture(new LabelAccess.PictureSecrets() {
            @Override
            public Picture inRole(Picture picture, Size box, double opacity) {
                return picture.inRole(box, opacity);
            }

            @Override
            public GroupNode stampedOn(Picture picture, MarkersNode markers) {
                return picture.stampedOn(markers);
            }
        });
    }

    private static final int MOST_BYTES = 64 << 20;
    private static final int CROWD = 5000;

    private final PictureFile file;
    private String description = "";
    private double opacity = Double.NaN;
    private double zoom = Double.NaN;
    private boolean covers;
    private @Nullable Anchor anchor;

    private Picture(PictureFile file) {
        this.file = file;
    }

    /** Reads a file. */
    public static Picture read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file + ": ");
        }
    }

    /** Reads a stream, which stays open. */
    public static Picture read(InputStream in) throws IOException {
        return read(Objects.requireNonNull(in, "in"), "");
    }

    private static Picture read(InputStream in, String place) throws IOException {
        try {
            return of(in.readNBytes(MOST_BYTES + 1));
        } catch (IllegalArgumentException e) {
            throw new IOException(place + e.getMessage(), e);
        }
    }

    /** Returns a picture of a file's content, or throws an {@link IllegalArgumentException} that says why not. */
    public static Picture of(byte[] content) {
        if (content.length > MOST_BYTES) {
            throw new IllegalArgumentException("The picture is over the limit of 64 MB; scale it down first");
        }
        return new Picture(PictureFile.of(content));
    }

    /** Sets the alternative text, which screen readers say in place of the picture. Without one a logo, or a picture within a chart, is decoration; any other keeps a PDF from being accessible. */
    public Picture description(String description) {
        return with(copy -> copy.description = Printable.line(description));
    }

    /** Sets the opacity, from 0 to 1. */
    public Picture opacity(double opacity) {
        return with(copy -> copy.opacity = Checks.fraction("opacity", opacity));
    }

    /** Sets the width in pixels, and with it the height. The picture is smaller where there is less room. */
    public Picture width(double pixels) {
        return with(copy ->
                copy.zoom = Checks.positive("width", pixels) / file.size().width());
    }

    /** Sets the height in pixels, and with it the width. The picture is smaller where there is less room. */
    public Picture height(double pixels) {
        return with(copy ->
                copy.zoom = Checks.positive("height", pixels) / file.size().height());
    }

    /** Fills the whole room, and leaves out what then lies beyond it. */
    public Picture cover() {
        return with(copy -> copy.covers = true);
    }

    /** Returns where the picture sits in its room, unless that is left to its role. */
    public Optional<Anchor> anchor() {
        return Optional.ofNullable(anchor);
    }

    /** Sets where the picture sits in its room. Left and right change places in a right-to-left locale. */
    public Picture anchor(Anchor anchor) {
        return with(copy -> copy.anchor = Objects.requireNonNull(anchor, "anchor"));
    }

    /** Gives the picture the opacity of a role, and the largest size that fits in a box. Its own settings still win. */
    Picture inRole(Size box, double opacity) {
        return with(copy -> {
            copy.opacity = Double.isNaN(this.opacity) ? Checks.fraction("opacity", opacity) : this.opacity;
            copy.zoom = Double.isNaN(zoom) ? zoomToFit(box) : zoom;
        });
    }

    /** Returns the size that was set, or else a pixel for each of the file's, as far as there is room. */
    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return zoomed(Math.min(Double.isNaN(zoom) ? 1 : zoom, zoomToFit(available)));
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        Anchor place = anchor().orElse(Anchor.CENTER);
        Size natural = file.size();
        Rect area;
        if (covers) {
            Size size = zoomed(Math.max(bounds.width() / natural.width(), bounds.height() / natural.height()));
            area = place.place(size, bounds);
        } else {
            double fitting = zoomToFit(bounds.size());
            Size size = zoomed(Double.isNaN(zoom) ? fitting : Math.min(zoom, fitting));
            area = Placement.place(size, place, bounds, drawing.context());
        }
        if (!description.isBlank()) {
            drawing.describe(description.matches(".*[.!?。]") ? description : description + ".");
        }
        if (area.width() > 0 && area.height() > 0) {
            ShapeNode node = ShapeNode.of(covers ? bounds : area).paint(paint(area));
            drawing.add(GroupNode.of("picture", List.of(node)).role(Role.FIGURE).description(description));
        }
    }

    /**
     * Returns the picture on each of some markers, as large as they are unless it has a size of its own. The markers
     * stay, unpainted, for their tooltips. Of those that all but cover one another only the last gets a picture.
     */
    GroupNode stampedOn(MarkersNode markers) {
        double diameter = 2 * markers.radius();
        Size size = zoomed(Double.isNaN(zoom) ? zoomToFit(new Size(diameter, diameter)) : zoom);
        Deque<Node> nodes = new ArrayDeque<>();
        nodes.push(markers.fill(Color.TRANSPARENT).pen(Pen.NONE).radius(Math.max(size.width(), size.height()) / 2));
        double cell = markers.count() < CROWD ? 1 : Math.max(1, Math.min(size.width(), size.height()) / 4);
        Set<Point> taken = new HashSet<>();
        for (int i = markers.count() - 1; i >= 0; i--) {
            if (taken.add(new Point(Math.floor(markers.x(i) / cell), Math.floor(markers.y(i) / cell)))) {
                Rect area = Anchor.CENTER.place(size, new Point(markers.x(i), markers.y(i)));
                nodes.push(ShapeNode.of(area).paint(paint(area)));
            }
        }
        return GroupNode.of("pictures", List.copyOf(nodes));
    }

    private Fill paint(Rect area) {
        return new Fill.Encoded(file, area, Double.isNaN(opacity) ? 1 : opacity, description);
    }

    private double zoomToFit(Size room) {
        return Math.min(
                room.width() / file.size().width(), room.height() / file.size().height());
    }

    private Size zoomed(double factor) {
        return new Size(factor * file.size().width(), factor * file.size().height());
    }

    @Override
    public String toString() {
        return description.isEmpty() ? file.toString() : description;
    }
}
