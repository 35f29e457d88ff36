package dev.pergola.java2d;

import dev.pergola.Chainable;
import dev.pergola.WarningException;
import dev.pergola.internal.Checks;
import dev.pergola.internal.WarningLog;
import dev.pergola.java2d.internal.AtomicFile;
import dev.pergola.java2d.internal.Fonts;
import dev.pergola.java2d.internal.Images;
import dev.pergola.java2d.internal.OptionalLibrary;
import dev.pergola.java2d.internal.RendererAccess;
import dev.pergola.java2d.internal.ScenePainter;
import dev.pergola.java2d.internal.SvgPainter;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Lays figures out at a size and draws them. A renderer is immutable, and one may serve many threads.
 *
 * <pre>{@code
 * ChartRenderer renderer = ChartRenderer.of(800, 600).scale(2);
 * renderer.save(chart, Path.of("chart.png"));
 * byte[] svg = renderer.bytes(chart, Format.SVG);
 * }</pre>
 *
 * <p>Calls that draw log the layout's warnings to the {@code dev.pergola} {@link System.Logger}.
 */
public final class ChartRenderer extends Chainable<ChartRenderer> {
    /** Vector output is often enlarged, so it keeps at least the detail of this scale. */
    private static final double VECTOR_SCALE = 2;

    static {
        RendererAccess.grant(
                renderer -> ((ChartRenderer) renderer).context(), renderer -> ((ChartRenderer) renderer).fonts);
    }

    private Size size = Size.ZERO;
    private double scale = 1;
    private Theme theme = Theme.LIGHT;
    private Locale locale = Locale.US;
    private @Nullable ResourceBundle words;
    private Fonts fonts = Fonts.BUNDLED;
    private boolean strict;
    private boolean tooltips;

    private ChartRenderer() {}

    /** Returns a renderer for a width and height in pixels, with the light theme and US English. */
    public static ChartRenderer of(int width, int height) {
        return new ChartRenderer().size(width, height);
    }

    /** Sets the width and height in pixels, before scaling. */
    public ChartRenderer size(int width, int height) {
        Size checked = new Size(Checks.atLeast("width", width, 1), Checks.atLeast("height", height, 1));
        return with(copy -> copy.size = checked);
    }

    /** Sets the image pixels per pixel of layout: 2 gives the same chart, twice as sharp. */
    public ChartRenderer scale(double scale) {
        return with(copy -> copy.scale = Checks.positive("scale", scale));
    }

    /** Sets the colours and fonts. */
    public ChartRenderer theme(Theme theme) {
        return with(copy -> copy.theme = Objects.requireNonNull(theme, "theme"));
    }

    /** Sets the locale of numbers, dates, sorting and the library's own words. */
    public ChartRenderer locale(Locale locale) {
        return with(copy -> copy.locale = Objects.requireNonNull(locale, "locale"));
    }

    /** Replaces those of the library's own words, such as "No data", whose keys are in the bundle. */
    public ChartRenderer words(ResourceBundle words) {
        return with(copy -> copy.words = Objects.requireNonNull(words, "words"));
    }

    /** Throws a {@link WarningException}, before anything is drawn or written, if layout has warnings. */
    public ChartRenderer strict() {
        return with(copy -> copy.strict = true);
    }

    /** Gives the marks of an SVG tooltips that browsers show without any script. */
    public ChartRenderer tooltips() {
        return with(copy -> copy.tooltips = true);
    }

    /** Lays a figure out without drawing it. Warnings are on the scene, and are not logged. */
    public Scene scene(Figure figure) {
        return layOut(figure, scale);
    }

    /** Draws a figure on a new image. */
    public BufferedImage image(Figure figure) {
        return Images.paint(logged(figure, scale), scale, fonts);
    }

    /** Draws a figure with its top left corner at the origin, and leaves the state of {@code graphics} as it was. */
    public void draw(Figure figure, Graphics2D graphics) {
        ScenePainter.paint(logged(figure, scale), graphics, fonts);
    }

    /** Returns a figure as the content of a file. */
    public byte[] bytes(Figure figure, Format format) {
        return switch (format) {
            case PNG -> Images.png(image(figure));
            case SVG -> {
                OptionalLibrary.SVG.require();
                yield SvgPainter.encode(logged(figure, Math.max(scale, VECTOR_SCALE)), fonts, tooltips);
            }
        };
    }

    /** Writes a figure to a stream, which stays open. Nothing is written if drawing fails. */
    public void write(Figure figure, Format format, OutputStream out) throws IOException {
        out.write(bytes(figure, format));
        out.flush();
    }

    /** Saves a figure in the format that the file's extension names. If that fails, an existing file is unharmed. */
    public void save(Figure figure, Path file) throws IOException {
        AtomicFile.write(file, bytes(figure, Format.of(file)));
    }

    private LayoutContext context() {
        LayoutContext context =
                LayoutContext.of(fonts).theme(theme).locale(locale).scale(scale);
        return words == null ? context : context.words(words);
    }

    private Scene layOut(Figure figure, double detail) {
        Scene scene = context().scale(detail).layOut(Objects.requireNonNull(figure, "figure"), size);
        if (strict && !scene.warnings().isEmpty()) {
            throw new WarningException(scene.warnings());
        }
        return scene;
    }

    private Scene logged(Figure figure, double detail) {
        Scene scene = layOut(figure, detail);
        WarningLog.log(scene.warnings());
        return scene;
    }
}
