package dev.pergola.java2d.internal.office;

import dev.pergola.Warning;
import dev.pergola.internal.Deadline;
import dev.pergola.java2d.internal.SceneSource;
import dev.pergola.java2d.internal.image.Bitmaps;
import dev.pergola.java2d.internal.raster.Painting;
import dev.pergola.label.Label;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Prose;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.DataTable;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.report.internal.chart.NativeCharts;
import dev.pergola.report.internal.document.Block;
import dev.pergola.report.internal.document.Grid;
import dev.pergola.report.internal.document.ReportAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.MarkerTargets;
import dev.pergola.scene.internal.Repainting;
import dev.pergola.style.Theme;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call that writes for Office: it lays figures out, chooses their form, and gathers the warnings. */
final class Job {
    /** Pictures have 288 pixels to the inch, which is sharp in print. */
    private static final double SHARP = 3;

    private static final double MOST_PIXELS = 16e6;

    final SceneSource source;
    final LayoutContext context;
    final Theme theme;

    private final boolean editable;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** A figure that is laid out, and its native chart if one was asked for and can show it. */
    record Drawn(Scene scene, @Nullable NativeChart chart) {
        Drawn on(Color ground) {
            return new Drawn(Repainting.of(scene, ground, scene.root().children()), chart);
        }

        String name() {
            return Xml.escaped(scene.title().isBlank() ? "Figure" : scene.title());
        }

        String alternative() {
            return Xml.escaped(
                    scene.description().isBlank() ? Painting.pictureDescriptions(scene) : scene.description());
        }
    }

    Job(SceneSource source, boolean editable) {
        this.source = source;
        this.editable = editable;
        context = source.context();
        theme = context.theme();
    }

    Prose prose(Label label) {
        // Every paragraph and cell passes here.
        Deadline.check();
        return LabelAccess.prose(label, theme);
    }

    Prose prose(String text, Font font, Color color) {
        return prose(Label.of(text).orElse(font, color));
    }

    Grid grid(DataTable table, double width) {
        Grid grid = ReportAccess.grid(table, width, context);
        warnings.addAll(grid.warnings());
        return grid;
    }

    /** Lays a figure out to the very edges of its room, as a report does. */
    Scene flush(Figure figure, Size size, Insets plotMargins) {
        return source.scene(
                (drawing, padded) -> figure.draw(
                        drawing.using(drawing.context().child(0).minimumMargins(plotMargins)), Rect.of(size)),
                size);
    }

    /** Returns the scenes of figures side by side, with their plots at one height. */
    List<Scene> row(List<Block.Shown> row, Size each) {
        Insets margins = Insets.NONE;
        for (Block.Shown shown : row.size() > 1 ? row : List.<Block.Shown>of()) {
            Insets own = shown.figure().margins(context.child(0), each).orElse(Insets.NONE);
            margins = margins.max(new Insets(own.top(), 0, own.bottom(), 0));
        }
        Insets shared = margins;
        return row.stream().map(shown -> flush(shown.figure(), each, shared)).toList();
    }

    /** Returns the height that a row of figures asks for. */
    double height(List<Block.Shown> row, double width) {
        return row.stream()
                .mapToDouble(shown -> shown.height() > 0
                        ? shown.height()
                        : Math.ceil(shown.figure().preferredHeight(context.child(0), width)))
                .max()
                .orElse(0);
    }

    /** Takes a scene as the one that is shown of a figure, on the ground of its page. */
    Drawn drawn(Figure figure, Scene scene) {
        warnings.addAll(scene.warnings());
        if (!editable || figure instanceof Picture || figure instanceof Label || figure instanceof DataTable) {
            return new Drawn(scene, null).on(Color.TRANSPARENT);
        }
        Consumer<String> advise = what -> warn(new Warning(
                "advice-chart-not-editable",
                "A chart of Office cannot show " + what + ", so the figure is drawn without its data",
                scene.title()));
        return new Drawn(scene, NativeCharts.of(figure, scene, context, advise).orElse(null)).on(Color.TRANSPARENT);
    }

    /** Lays out a part of a page that is never a native chart, such as a logo or a sparkline. */
    Drawn small(Figure figure, Size size) {
        Scene scene = flush(figure, size, Insets.NONE);
        warnings.addAll(scene.warnings());
        return new Drawn(scene, null).on(Color.TRANSPARENT);
    }

    /** Draws a whole scene as a picture, in which no link can be followed. */
    byte[] png(Scene scene) {
        boolean linked = scene.texts().stream().anyMatch(text -> text.link().isPresent())
                || scene.root().find(ShapeNode.class).stream()
                        .anyMatch(shape -> Links.areSet(shape.datum().orElse(null)))
                || MarkerTargets.mayHaveLinks(scene.root().find(MarkersNode.class));
        if (linked) {
            warn(new Warning(
                    "advice-links-dropped", "The figure is a picture here, so its links are left out", scene.title()));
        }
        return png(scene, Rect.of(scene.size()));
    }

    byte[] png(Scene scene, Rect area) {
        double scale =
                Math.min(Math.max(SHARP, context.scale()), Math.sqrt(MOST_PIXELS / area.width() / area.height()));
        int width = (int) Math.max(1, Math.ceil(area.width() * scale));
        int height = (int) Math.max(1, Math.ceil(area.height() * scale));
        BufferedImage image = new BufferedImage(
                width,
                height,
                scene.background().opacity() == 1 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(width / area.width(), height / area.height());
        graphics.translate(-area.x(), -area.y());
        source.paint(scene, graphics);
        graphics.dispose();
        return Bitmaps.png(image, 96 * scale, "");
    }

    void unresolved(String address) {
        warn(new Warning(
                "advice-link-unresolved",
                "Nothing in the file has the name that this link leads to",
                "\"" + address + "\""));
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Logs the warnings so far, or throws them if the renderer is strict. */
    void report() {
        source.report(List.copyOf(warnings));
        warnings.clear();
    }
}
