package dev.pergola.java2d;

import dev.pergola.Chainable;
import dev.pergola.WarningException;
import dev.pergola.internal.AtomicFile;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Deadline;
import dev.pergola.java2d.internal.RendererAccess;
import dev.pergola.java2d.internal.SceneSource;
import dev.pergola.java2d.internal.fonts.Fonts;
import dev.pergola.java2d.internal.office.OfficeFiles;
import dev.pergola.java2d.internal.raster.Painting;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.Report;
import dev.pergola.report.ReportPage;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.web.WebRenderer;
import dev.pergola.web.internal.WebAccess;
import dev.pergola.web.internal.html.ImageMap;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.print.Pageable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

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
    static {
        RendererAccess.installChartRenderer(new RendererAccess.ChartRendererSecrets() {
            @Override
            public String tooltip(ChartRenderer renderer, Datum datum) {
                return renderer.tooltip(datum);
            }

            @Override
            public SceneSource scenes(ChartRenderer renderer) {
                return renderer.scenes();
            }
        });
    }

    /** Four bytes for each must fit in an array. */
    private static final int HIGHEST_PIXEL_LIMIT = 500_000_000;

    private Rendering rendering = new Rendering();

    private ChartRenderer() {}

    /** Returns a renderer for a width and height in pixels, with the light theme and US English. */
    public static ChartRenderer of(int width, int height) {
        return new ChartRenderer().size(width, height);
    }

    /**
     * Returns a renderer that gives each figure the height that it needs at a width, so that every one of many bars or
     * rows keeps its name, up to the {@link #pixelLimit}. {@link #scene} tells the height.
     */
    public static ChartRenderer ofWidth(int width) {
        return of(width, 1).edit(copy -> copy.fitsHeight = true);
    }

    /** Returns a renderer for a printed size; see {@link #sizeInMillimeters}. */
    public static ChartRenderer ofMillimeters(double width, double height) {
        return new ChartRenderer().sizeInMillimeters(width, height);
    }

    /** Sets the width and height in pixels, before scaling. */
    public ChartRenderer size(int width, int height) {
        return size(new Size(Checks.atLeast("width", width, 1), Checks.atLeast("height", height, 1)), false);
    }

    /**
     * Sets the printed size, which every format states. Layout has 96 pixels to the inch, and {@link #dpi} or {@link
     * #scale} decides how many a PNG or JPEG has.
     */
    public ChartRenderer sizeInMillimeters(double width, double height) {
        return size(
                new Size(
                        Checks.positive("width", width) * Rendering.PIXELS_PER_MILLIMETER,
                        Checks.positive("height", height) * Rendering.PIXELS_PER_MILLIMETER),
                true);
    }

    private ChartRenderer size(Size size, boolean millimeters) {
        return edit(copy -> {
            copy.size = size;
            copy.millimeters = millimeters;
            copy.fitsHeight = false;
        });
    }

    /** Sets the image pixels per pixel of layout: 2 gives the same chart, twice as sharp. */
    public ChartRenderer scale(double scale) {
        return edit(copy -> copy.scale = OptionalDouble.of(Checks.positive("scale", scale)));
    }

    /** Sets the colours and fonts. */
    public ChartRenderer theme(Theme theme) {
        return edit(copy -> copy.theme = Objects.requireNonNull(theme, "theme"));
    }

    /** Sets the locale of numbers, dates, sorting and the library's own words. */
    public ChartRenderer locale(Locale locale) {
        return edit(copy -> copy.locale = Objects.requireNonNull(locale, "locale"));
    }

    /**
     * Shows instants in a time zone, in charts and tables alike, in place of the one that they came with. An axis's own
     * zone wins, and dates and times that have no zone stay as they are.
     */
    public ChartRenderer zone(ZoneId zone) {
        return edit(copy -> copy.zone = Objects.requireNonNull(zone, "zone"));
    }

    /** Replaces those of the library's own words, such as "No data", whose keys are in the bundle. */
    public ChartRenderer words(ResourceBundle words) {
        return edit(copy -> copy.words = Objects.requireNonNull(words, "words"));
    }

    /** Throws a {@link WarningException}, before anything is drawn or written, if layout has warnings other than advice. */
    public ChartRenderer strict() {
        return edit(copy -> copy.strict = true);
    }

    /** Gives the marks of an SVG tooltips that browsers show without any script. */
    public ChartRenderer tooltips() {
        return edit(copy -> copy.tooltips = true);
    }

    /** Does as {@link #tooltips()}, with plain text of your own, which Swing shows too. Blank text gives no tooltip. */
    public ChartRenderer tooltips(Function<Datum, String> writer) {
        return tooltips().edit(copy -> copy.tooltipWriter = Objects.requireNonNull(writer, "writer"));
    }

    /** Returns what this renderer says of a mark. */
    String tooltip(Datum datum) {
        return rendering.tooltip(datum);
    }

    /**
     * Sets what the ids in an SVG start with. Give each copy its own when one chart is inline twice in a page.
     *
     * @param prefix a letter, then any letters, digits, hyphens and underscores
     */
    public ChartRenderer idPrefix(String prefix) {
        return edit(copy -> copy.idPrefix = Checks.idPrefix(prefix));
    }

    /**
     * Embeds each crowd of a thousand or more cells or markers in an SVG or PDF as one image, at scale 2 or the
     * renderer's if that is higher. Text, axes and the other marks stay vectors.
     */
    public ChartRenderer rasterCrowds() {
        return edit(copy -> copy.rasterCrowds = true);
    }

    /**
     * Writes PDF as PDF/A-2u, for keeping, besides the PDF/UA-1 that every PDF aims at. A file that cannot conform does
     * not claim to, with the warning {@code pdf-not-archival}. Other formats are as they were.
     */
    public ChartRenderer archival() {
        return edit(copy -> copy.archival = true);
    }

    /** Leaves the background unpainted, except in JPEG. Colours are still chosen to suit the theme's background. */
    public ChartRenderer transparent() {
        return edit(copy -> copy.transparent = true);
    }

    /**
     * Sets the resolution that PNG and JPEG files state, which decides how large a document shows them. It adds no
     * pixels, unless the size is in millimetres. The default is 96 times the scale.
     */
    public ChartRenderer dpi(double dpi) {
        return edit(copy -> copy.dpi = OptionalDouble.of(Checks.positive("dpi", dpi)));
    }

    /**
     * Sets the most pixels that an image may have after scaling; 50 million by default. A larger one is refused with an
     * {@link IllegalArgumentException} before any memory is taken for it.
     */
    public ChartRenderer pixelLimit(int pixels) {
        return edit(copy -> copy.pixelLimit = Checks.within("pixel limit", pixels, 1, HIGHEST_PIXEL_LIMIT));
    }

    /**
     * Ends any call that takes a figure with a {@link dev.pergola.TimeLimitException} soon after it has run so long, layout
     * included. Code of your own is not interrupted: the call ends when that next draws or returns.
     */
    public ChartRenderer timeLimit(Duration limit) {
        return edit(copy -> copy.timeLimit = Deadline.checked(limit));
    }

    /**
     * Registers a TrueType or OpenType file, so that themes and labels can name its family. It also supplies the
     * characters that other fonts lack. Loading takes time: register once, and keep the renderer.
     */
    public ChartRenderer font(Path file) throws IOException {
        Fonts more = rendering.fonts.register(Files.readAllBytes(file), file.toString());
        return edit(copy -> copy.fonts = more);
    }

    /** Registers a font as {@link #font(Path)} does, from a stream, which stays open. */
    public ChartRenderer font(InputStream in) throws IOException {
        Fonts more = rendering.fonts.register(in.readAllBytes(), "The stream");
        return edit(copy -> copy.fonts = more);
    }

    /**
     * Sets the families, registered or installed, to try in turn for a character that a text's own font lacks. Absent
     * ones are passed over. After them come the bundled font, the other registered fonts, and the system's.
     */
    public ChartRenderer fallbackFonts(String... families) {
        return edit(copy -> copy.fonts = rendering.fonts.fallbacks(List.of(families)));
    }

    /** Lays a figure out without drawing it. Warnings are on the scene, and are not logged. */
    public Scene scene(Figure figure) {
        return inTime(() -> rendering.scene(figure));
    }

    /** Returns the fonts, theme, locale, words and scale, for laying out figures to {@link #paint}. */
    public LayoutContext context() {
        return rendering.context();
    }

    /** Paints a scene that is laid out already, as {@link #draw} would. What lies outside the clip takes no time. */
    public void paint(Scene scene, Graphics2D graphics) {
        Painting.paint(scene, graphics, rendering.fonts);
    }

    /** Draws a figure on a new image. */
    public BufferedImage image(Figure figure) {
        return inTime(() -> rendering.image(figure));
    }

    /**
     * Draws a figure at the origin, at the renderer's size in the units of {@code graphics}, whose transform does any
     * scaling. The state of {@code graphics} is left as it was.
     */
    public void draw(Figure figure, Graphics2D graphics) {
        inTime(() -> {
            rendering.draw(figure, graphics);
            return graphics;
        });
    }

    /** Returns a figure as the content of a file. */
    public byte[] bytes(Figure figure, Format format) {
        return bytes(List.of(figure), format);
    }

    /** Returns the pages of a report, each of which this renderer can draw or save by itself. */
    public List<ReportPage> pages(Report report) {
        return inTime(() -> rendering.pages(report));
    }

    /**
     * Returns a report, or any figure as one page, for {@link java.awt.print.PrinterJob#setPageable}. All pages are laid
     * out now, so that warnings come before any paper is used.
     */
    public Pageable pageable(Figure figure) {
        return inTime(() -> rendering.pageable(figure));
    }

    /** Returns figures, and the pages of reports, as the pages of a file. Only {@link Format#PDF} holds more than one. */
    public byte[] bytes(List<? extends Figure> figures, Format format) {
        return inTime(() -> rendering.bytes(figures, format));
    }

    /** Returns a figure as a {@code data:} URI, for the {@code src} of an image in a template or an e-mail. */
    public String dataUri(Figure figure, Format format) {
        return "data:" + format.mediaType() + ";base64," + Base64.getEncoder().encodeToString(bytes(figure, format));
    }

    /** Returns a renderer of web pages that has these settings and fonts. */
    public WebRenderer web() {
        return WebAccess.edit(WebRenderer.of(1, 1), rendering::lendTo);
    }

    /** Returns a chart, table or report as the body of an e-mail, with a PNG for each chart. */
    public EmailBody email(Figure figure) {
        return inTime(() -> new EmailBody(figure, rendering));
    }

    /**
     * Returns the links of a figure as an HTML {@code map}, for its PNG or JPEG shown at the renderer's size.
     *
     * @param name what the image's {@code usemap} says after the {@code #}
     */
    public String imageMap(Figure figure, String name) {
        return ImageMap.of(scene(figure), Checks.idPrefix(name));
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

    /**
     * Saves a figure in the format that the file's extension names, which may also be {@code .html}, or with Apache POI
     * {@code .pptx} or {@code .docx}. If that fails, an existing file is unharmed.
     */
    public void save(Figure figure, Path file) throws IOException {
        save(List.of(figure), file);
    }

    /** Saves figures as the pages of a file. An image holds only one. */
    public void save(List<? extends Figure> pages, Path file) throws IOException {
        byte[] content = file.toString().matches("(?is).*\\.(pptx|docx)")
                ? OfficeFiles.bytes(pages, file, scenes(), false)
                : file.toString().matches("(?is).*\\.html?") ? html(pages) : bytes(pages, Format.of(file));
        AtomicFile.write(file, out -> out.write(content));
    }

    /** Several figures stand one under the other. */
    private byte[] html(List<? extends Figure> figures) {
        Report all = Report.create();
        for (Figure figure : figures) {
            all = all.add(figure);
        }
        return web().html(Checks.atLeast("The number of figures", figures.size(), 1) == 1 ? figures.get(0) : all)
                .getBytes(StandardCharsets.UTF_8);
    }

    private <T> T inTime(Supplier<T> work) {
        return Deadline.within(rendering.timeLimit, work);
    }

    private SceneSource scenes() {
        return RenderedScenes.of(rendering);
    }

    private ChartRenderer edit(Consumer<Rendering> change) {
        return with(copy -> copy.rendering = rendering.edit(change));
    }
}
