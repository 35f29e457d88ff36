package dev.pergola.java2d;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.WarningException;
import dev.pergola.internal.AtomicFile;
import dev.pergola.internal.Checks;
import dev.pergola.internal.WarningLog;
import dev.pergola.java2d.internal.Crowds;
import dev.pergola.java2d.internal.Fonts;
import dev.pergola.java2d.internal.JpegEncoder;
import dev.pergola.java2d.internal.LocaleData;
import dev.pergola.java2d.internal.OptionalLibrary;
import dev.pergola.java2d.internal.Painting;
import dev.pergola.java2d.internal.PdfEncoder;
import dev.pergola.java2d.internal.PngEncoder;
import dev.pergola.java2d.internal.PrintedPages;
import dev.pergola.java2d.internal.SvgEncoder;
import dev.pergola.java2d.internal.SvgOptions;
import dev.pergola.java2d.internal.WarmUp;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Node;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.print.Pageable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.ResourceBundle;
import java.util.function.Function;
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
    private static final double PIXELS_PER_INCH = 96;

    /** Four bytes for each must fit in an array. */
    private static final int HIGHEST_PIXEL_LIMIT = 500_000_000;

    private Size size = Size.ZERO;
    private boolean fitsHeight;
    private double scale = 1;
    private Theme theme = Theme.LIGHT;
    private Locale locale = Locale.US;
    private @Nullable ResourceBundle words;
    private Fonts fonts = Fonts.BUNDLED;
    private OptionalDouble dpi = OptionalDouble.empty();
    private int pixelLimit = 50_000_000;
    private boolean transparent;
    private boolean strict;
    private boolean tooltips;
    private @Nullable Function<Datum, String> tooltipWriter;
    private boolean rasterCrowds;
    private String idPrefix = "pergola";

    private ChartRenderer() {}

    /** Returns a renderer for a width and height in pixels, with the light theme and US English. */
    public static ChartRenderer of(int width, int height) {
        return new ChartRenderer().size(width, height);
    }

    /**
     * Returns a renderer that gives each figure the height that it needs at a width, so that every one of many bars or
     * rows keeps its name. {@link #scene} tells the height.
     */
    public static ChartRenderer ofWidth(int width) {
        return of(width, 1).with(copy -> copy.fitsHeight = true);
    }

    /** Sets the width and height in pixels, before scaling. */
    public ChartRenderer size(int width, int height) {
        Size checked = new Size(Checks.atLeast("width", width, 1), Checks.atLeast("height", height, 1));
        return with(copy -> {
            copy.size = checked;
            copy.fitsHeight = false;
        });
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

    /** Throws a {@link WarningException}, before anything is drawn or written, if layout has warnings other than advice. */
    public ChartRenderer strict() {
        return with(copy -> copy.strict = true);
    }

    /** Gives the marks of an SVG tooltips that browsers show without any script. */
    public ChartRenderer tooltips() {
        return with(copy -> copy.tooltips = true);
    }

    /** Does as {@link #tooltips()}, with plain text of your own, which Swing shows too. Blank text gives no tooltip. */
    public ChartRenderer tooltips(Function<Datum, String> writer) {
        return tooltips().with(copy -> copy.tooltipWriter = Objects.requireNonNull(writer, "writer"));
    }

    /** Returns what this renderer says of a mark. */
    public String tooltip(Datum datum) {
        return tooltipWriter == null ? datum.text() : Objects.requireNonNull(tooltipWriter.apply(datum), "tooltip");
    }

    /**
     * Sets what the ids in an SVG start with. Give each copy its own when one chart is inline twice in a page.
     *
     * @param prefix a letter, then any letters, digits, hyphens and underscores
     */
    public ChartRenderer idPrefix(String prefix) {
        if (!prefix.matches("[A-Za-z][A-Za-z0-9_-]*")) {
            throw new IllegalArgumentException("An id prefix is a letter from A to Z, then any such letters, digits,"
                    + " hyphens and underscores, not \"" + prefix + "\"");
        }
        return with(copy -> copy.idPrefix = prefix);
    }

    /**
     * Embeds each crowd of a thousand or more cells or markers in an SVG or PDF as one image, at scale 2 or the
     * renderer's if that is higher. Text, axes and the other marks stay vectors.
     */
    public ChartRenderer rasterCrowds() {
        return with(copy -> copy.rasterCrowds = true);
    }

    /** Leaves the background unpainted, except in JPEG. Colours are still chosen to suit the theme's background. */
    public ChartRenderer transparent() {
        return with(copy -> copy.transparent = true);
    }

    /**
     * Sets the resolution that PNG and JPEG files state, which decides how large a document shows them. It adds no
     * pixels. The default is 96 times the scale.
     */
    public ChartRenderer dpi(double dpi) {
        return with(copy -> copy.dpi = OptionalDouble.of(Checks.positive("dpi", dpi)));
    }

    /**
     * Sets the most pixels that an image may have after scaling; 50 million by default. A larger one is refused with an
     * {@link IllegalArgumentException} before any memory is taken for it.
     */
    public ChartRenderer pixelLimit(int pixels) {
        return with(copy -> copy.pixelLimit = Checks.within("pixel limit", pixels, 1, HIGHEST_PIXEL_LIMIT));
    }

    /**
     * Registers a TrueType or OpenType file, so that themes and labels can name its family. It also supplies the
     * characters that other fonts lack. Loading takes time: register once, and keep the renderer.
     */
    public ChartRenderer font(Path file) throws IOException {
        Fonts more = fonts.register(Files.readAllBytes(file), file.toString());
        return with(copy -> copy.fonts = more);
    }

    /** Registers a font as {@link #font(Path)} does, from a stream, which stays open. */
    public ChartRenderer font(InputStream in) throws IOException {
        Fonts more = fonts.register(in.readAllBytes(), "The stream");
        return with(copy -> copy.fonts = more);
    }

    /**
     * Sets the families, registered or installed, to try in turn for a character that a text's own font lacks. Absent
     * ones are passed over. After them come the bundled font, the other registered fonts, and the system's.
     */
    public ChartRenderer fallbackFonts(String... families) {
        return with(copy -> copy.fonts = fonts.fallbacks(List.of(families)));
    }

    /** Lays a figure out without drawing it. Warnings are on the scene, and are not logged. */
    public Scene scene(Figure figure) {
        return layOut(figure, page(figure), scale);
    }

    /** Returns the fonts, theme, locale, words and scale, for laying out figures to {@link #paint}. */
    public LayoutContext context() {
        LayoutContext context =
                LayoutContext.of(fonts).theme(theme).locale(locale).scale(scale);
        return words == null ? context : context.words(words);
    }

    /** Paints a scene that is laid out already, as {@link #draw} would. What lies outside the clip takes no time. */
    public void paint(Scene scene, Graphics2D graphics) {
        Painting.paint(scene, graphics, fonts);
    }

    /** Draws a figure on a new image. */
    public BufferedImage image(Figure figure) {
        return image(rasterScene(figure, background(), Integer.MAX_VALUE));
    }

    /**
     * Draws a figure at the origin, at the renderer's size in the units of {@code graphics}, whose transform does any
     * scaling. The state of {@code graphics} is left as it was.
     */
    public void draw(Figure figure, Graphics2D graphics) {
        Painting.paint(prepare(figure, page(figure), Painting.scale(graphics), background()), graphics, fonts);
    }

    /** Returns a figure as the content of a file. */
    public byte[] bytes(Figure figure, Format format) {
        return bytes(List.of(figure), format);
    }

    /** Returns the pages of a report, each of which this renderer can draw or save by itself. */
    public List<ReportPage> pages(Report report) {
        return report.pages(context(), page(report));
    }

    /**
     * Returns a report, or any figure as one page, for {@link java.awt.print.PrinterJob#setPageable}. All pages are laid
     * out now, so that warnings come before any paper is used.
     */
    public Pageable pageable(Figure figure) {
        return new PrintedPages(
                paged(List.of(figure)).stream().map(this::vectorScene).toList(), fonts);
    }

    /** Returns figures, and the pages of reports, as the pages of a file. Only {@link Format#PDF} holds more than one. */
    public byte[] bytes(List<? extends Figure> figures, Format format) {
        List<Figure> pages = paged(figures);
        if (format != Format.PDF && pages.size() > figures.size()) {
            throw new IllegalArgumentException("There are " + pages.size() + " pages, and " + format
                    + " holds only one; write a PDF, or save each of renderer.pages(report)");
        }
        Checks.within(
                "The number of pages in " + format, pages.size(), 1, format == Format.PDF ? Integer.MAX_VALUE : 1);
        Figure first = pages.get(0);
        return switch (format) {
            case PNG -> {
                Scene scene = rasterScene(first, background(), Integer.MAX_VALUE);
                yield PngEncoder.encode(image(scene), dpi(), Painting.pictureDescriptions(scene));
            }
            case JPEG -> {
                Color ground = Color.WHITE.mix(
                        theme.background().opacity(1), theme.background().opacity());
                Scene scene = rasterScene(first, ground, JpegEncoder.LONGEST_SIDE);
                yield JpegEncoder.encode(image(scene), dpi(), Painting.pictureDescriptions(scene));
            }
            case SVG -> {
                OptionalLibrary.SVG.require();
                Scene scene = vectorScene(first);
                SvgOptions options = new SvgOptions(tooltips, this::tooltip, idPrefix, rasterCrowds);
                yield weighed(SvgEncoder.encode(scene, fonts, options), List.of(scene));
            }
            case PDF -> {
                OptionalLibrary.PDF.require();
                List<Scene> scenes = pages.stream().map(this::vectorScene).toList();
                List<List<ReportPage.Bookmark>> bookmarks = pages.stream()
                        .map(page -> page instanceof ReportPage own ? own.bookmarks() : List.<ReportPage.Bookmark>of())
                        .toList();
                yield weighed(PdfEncoder.encode(scenes, bookmarks, fonts), scenes);
            }
        };
    }

    /** Returns a figure as a {@code data:} URI, for the {@code src} of an image in a template or an e-mail. */
    public String dataUri(Figure figure, Format format) {
        return "data:" + format.mediaType() + ";base64," + Base64.getEncoder().encodeToString(bytes(figure, format));
    }

    /** Writes a figure to a stream, which stays open. Nothing is written if drawing fails. */
    public void write(Figure figure, Format format, OutputStream out) throws IOException {
        write(List.of(figure), format, out);
    }

    /** Writes figures to a stream as pages. Only {@link Format#PDF} holds more than one. */
    public void write(List<? extends Figure> pages, Format format, OutputStream out) throws IOException {
        out.write(bytes(pages, format));
        out.flush();
    }

    /** Saves a figure in the format that the file's extension names. If that fails, an existing file is unharmed. */
    public void save(Figure figure, Path file) throws IOException {
        save(List.of(figure), file);
    }

    /** Saves figures as the pages of a file. Only {@link Format#PDF} holds more than one. */
    public void save(List<? extends Figure> pages, Path file) throws IOException {
        byte[] content = bytes(pages, Format.of(file));
        AtomicFile.write(file, out -> out.write(content));
    }

    private List<Figure> paged(List<? extends Figure> figures) {
        List<Figure> pages = new ArrayList<>();
        for (Figure figure : figures) {
            pages.addAll(figure instanceof Report report ? pages(report) : List.of(figure));
        }
        return pages;
    }

    private Scene rasterScene(Figure figure, Color background, int longestSide) {
        Size page = page(figure);
        int width = pixels(page.width());
        int height = pixels(page.height());
        Checks.within("The longer side of a JPEG", Math.max(width, height), 1, longestSide);
        if ((long) width * height > pixelLimit) {
            throw new IllegalArgumentException("An image of " + width + " x " + height + " pixels is over the limit of "
                    + pixelLimit + " pixels; lower the size or scale, or raise pixelLimit");
        }
        return WarmUp.during(() -> prepare(figure, page, scale, background));
    }

    private BufferedImage image(Scene scene) {
        return Painting.image(
                scene, pixels(scene.size().width()), pixels(scene.size().height()), fonts);
    }

    /** Returns a vector file, having logged advice if it is needlessly large. */
    private byte[] weighed(byte[] file, List<Scene> pages) {
        if (!rasterCrowds) {
            WarningLog.log(Crowds.advice(file.length, pages));
        }
        return file;
    }

    private int pixels(double length) {
        return (int) Math.max(1, Math.rint(length * scale));
    }

    private double dpi() {
        return dpi.orElse(PIXELS_PER_INCH * scale);
    }

    private Color background() {
        return transparent ? Color.TRANSPARENT : theme.background();
    }

    private Scene vectorScene(Figure figure) {
        Scene scene = prepare(figure, page(figure), Painting.VECTOR_SCALE, background());
        return rasterCrowds
                ? remade(scene, background(), Crowds.asImages(scene, fonts, Math.max(scale, Painting.VECTOR_SCALE)))
                : scene;
    }

    /** Returns the scene to paint, having logged its warnings. */
    private Scene prepare(Figure figure, Size page, double deviceScale, Color background) {
        Scene scene = layOut(figure, page, Math.max(scale, deviceScale));
        WarningLog.log(scene.warnings());
        return remade(scene, background, scene.root().children());
    }

    private static Scene remade(Scene scene, Color background, List<Node> nodes) {
        return Scene.of(scene.size(), background, nodes).title(scene.title()).description(scene.description());
    }

    private Size page(Figure figure) {
        Objects.requireNonNull(figure, "figure");
        if (figure instanceof ReportPage page) {
            return page.size();
        }
        if (figure instanceof Report report && report.paper().isPresent()) {
            return report.paper().get().size();
        }
        return fitsHeight
                ? new Size(size.width(), Math.max(1, Math.ceil(context().heightFor(figure, size.width()))))
                : size;
    }

    private Scene layOut(Figure figure, Size page, double detail) {
        Scene scene = context().scale(detail).layOut(figure, page);
        List<Warning> warnings = new ArrayList<>(scene.warnings());
        warnings.addAll(fonts.missingFamilies(scene));
        warnings.addAll(LocaleData.warnings(locale));
        if (strict && !warnings.stream().allMatch(Warning::isAdvice)) {
            throw new WarningException(
                    warnings.stream().filter(warning -> !warning.isAdvice()).toList());
        }
        return scene.warnings(warnings);
    }
}
