package dev.pergola.web;

import dev.pergola.internal.Checks;
import dev.pergola.internal.Deadline;
import dev.pergola.internal.WarningLog;
import dev.pergola.layout.Figure;
import dev.pergola.report.PaperSize;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.internal.Links;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.Assets;
import dev.pergola.web.internal.WebAccess;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.html.Pages;
import dev.pergola.web.internal.svg.SvgOptions;
import dev.pergola.web.internal.svg.SvgWriter;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Writes figures as SVG, and as HTML that answers the pointer, the keyboard and screen readers. It needs nothing but
 * {@code java.base}. A renderer is immutable, and one may serve many threads.
 *
 * <pre>{@code
 * WebRenderer web = WebRenderer.of(800, 500);
 * String svg = web.svg(chart);
 * String page = web.html(chart);                             // one file
 * String body = web.fragment(line) + web.fragment(bars);     // for a template that has web.head()
 * }</pre>
 *
 * <p>Calls that write log the layout's warnings to the {@code dev.pergola} {@link System.Logger}.
 */
public final class WebRenderer {
    static {
        WebAccess.installWebRenderer(new WebAccess.WebRendererSecrets() {
            @Override
            public WebRenderer edit(WebRenderer renderer, Consumer<WebSettings> change) {
                return renderer.edit(change);
            }
        });
    }

    /** A file is often enlarged, so it keeps the detail of this scale. */
    private static final double FILE_DETAIL = 2;

    private final WebSettings settings;

    private WebRenderer(WebSettings settings) {
        this.settings = settings;
    }

    /** Returns a renderer for a width and height in pixels, with the light theme and US English. */
    public static WebRenderer of(int width, int height) {
        return new WebRenderer(new WebSettings()).size(width, height);
    }

    /** Returns a renderer that gives each figure the height that it needs at a width. */
    public static WebRenderer ofWidth(int width) {
        return of(width, 1).edit(copy -> copy.fitsHeight = true);
    }

    /** Sets the width and height in pixels. On a page that is the largest size; a report or table takes only the width. */
    public WebRenderer size(int width, int height) {
        Size size = new Size(Checks.atLeast("width", width, 1), Checks.atLeast("height", height, 1));
        return edit(copy -> {
            copy.size = size;
            copy.fitsHeight = false;
            copy.millimeters = false;
        });
    }

    /** Sets the size in millimetres, at 96 pixels to the inch. An SVG states it so. */
    public WebRenderer sizeInMillimeters(double width, double height) {
        Size size = PaperSize.millimeters(width, height).size();
        return edit(copy -> {
            copy.size = size;
            copy.fitsHeight = false;
            copy.millimeters = true;
        });
    }

    /** Sets the colours and fonts. */
    public WebRenderer theme(Theme theme) {
        return edit(copy -> copy.context = copy.context.theme(theme));
    }

    /** Makes HTML follow the reader's dark mode, in which it has this theme. */
    public WebRenderer darkTheme(Theme theme) {
        return edit(copy -> copy.dark = Objects.requireNonNull(theme, "theme"));
    }

    /**
     * Lets a page's style sheet replace the theme's colours in HTML, by the variables {@code --pergola-background},
     * {@code -text}, {@code -muted}, {@code -axis}, {@code -grid}, and {@code -series-1} to {@code -series-10}.
     */
    public WebRenderer cssVariables() {
        return edit(copy -> copy.cssVariables = true);
    }

    /** Sets the locale of numbers, dates, sorting and the library's own words. */
    public WebRenderer locale(Locale locale) {
        return edit(copy -> copy.context = copy.context.locale(locale));
    }

    /** Shows instants in a time zone, in charts and tables, unless their axis names another. */
    public WebRenderer zone(ZoneId zone) {
        return edit(copy -> copy.context = copy.context.zone(zone));
    }

    /** Replaces those of the library's own words, such as "No data", whose keys are in the bundle. */
    public WebRenderer words(ResourceBundle words) {
        return edit(copy -> copy.context = copy.context.words(words));
    }

    /** Throws a {@link dev.pergola.WarningException} if layout at the renderer's size has warnings other than advice. */
    public WebRenderer strict() {
        return edit(copy -> copy.strict = true);
    }

    /**
     * Ends any call that lays out or writes with a {@link dev.pergola.TimeLimitException} soon after it has run so long.
     * Code of your own is not interrupted: the call ends when that next draws or returns.
     */
    public WebRenderer timeLimit(Duration limit) {
        return edit(copy -> copy.timeLimit = Deadline.checked(limit));
    }

    /** Leaves the background unpainted. Colours are still chosen to suit the theme's background. */
    public WebRenderer transparent() {
        return edit(copy -> copy.transparent = true);
    }

    /** Gives the marks of an SVG tooltips that browsers show without any script. HTML always has tooltips. */
    public WebRenderer tooltips() {
        return edit(copy -> copy.titlesMarks = true);
    }

    /** Does as {@link #tooltips()}, with plain text of your own, which HTML shows too. Blank text gives no tooltip. */
    public WebRenderer tooltips(Function<Datum, String> writer) {
        return tooltips().edit(copy -> copy.tooltipWriter = Objects.requireNonNull(writer, "writer"));
    }

    /**
     * Sets what ids start with. Give each copy its own when one figure is twice in a page, and each report too.
     *
     * @param prefix a letter, then any letters, digits, hyphens and underscores
     */
    public WebRenderer idPrefix(String prefix) {
        return edit(copy -> copy.idPrefix = Checks.idPrefix(prefix));
    }

    /** Writes HTML for a Content Security Policy that allows scripts and styles with this nonce, in Base64. */
    public WebRenderer nonce(String nonce) {
        if (!nonce.matches("[A-Za-z0-9+/_-]+={0,2}")) {
            throw new IllegalArgumentException("A nonce is written in Base64, not as \"" + nonce + "\"");
        }
        return edit(copy -> copy.nonce = nonce);
    }

    /**
     * Writes HTML for a Content Security Policy that allows only served files. The application serves {@link #script()}
     * as {@code pergola.js} and {@link #stylesheet()} as {@code pergola.css}.
     *
     * @param folder the address that both lie under, such as {@code "/static"}
     */
    public WebRenderer assets(String folder) {
        String checked = Links.checked(Objects.requireNonNull(folder, "folder"), "the assets")
                .orElse("");
        return edit(copy -> copy.assets = checked);
    }

    /** Lays a figure out without writing it. Warnings are on the scene, and are not logged. */
    public Scene scene(Figure figure) {
        return Deadline.within(settings.timeLimit, () -> layOut(figure));
    }

    private Scene layOut(Figure figure) {
        Scene scene = settings.layOut(figure, settings.sizeOf(figure), settings.context.theme(), FILE_DETAIL);
        return settings.strict ? scene.warnings(WarningLog.adviceOnly(scene.warnings())) : scene;
    }

    /** Returns a figure as SVG, for a file or inline in a page. It has no script and no styles. */
    public String svg(Figure figure) {
        return Deadline.within(settings.timeLimit, () -> svg(layOut(figure)));
    }

    private String svg(Scene scene) {
        settings.report(scene.warnings());
        SvgOptions options = new SvgOptions(settings.resources, settings.idPrefix)
                .taggingMarks()
                .tooltips(settings.titlesMarks ? settings::tooltip : null);
        return SvgWriter.write(
                settings.painted(scene),
                settings.millimeters && scene.size().equals(settings.size) ? options.inMillimeters() : options);
    }

    /** Returns a whole page that shows a chart, a table or a report. */
    public String html(Figure figure) {
        return Deadline.within(settings.timeLimit, () -> Pages.page(figure, settings));
    }

    /** Returns a figure for the body of a page of your own, which has the {@link #head()} once, however many there are. */
    public String fragment(Figure figure) {
        return Deadline.within(settings.timeLimit, () -> Pages.fragment(figure, settings));
    }

    /** Returns the elements that fragments need in the head of their page: the style sheet and the script. */
    public String head() {
        return Pages.head(settings);
    }

    /** Returns the script, to be served as {@code text/javascript}. It is the same for every figure. */
    public static String script() {
        return Assets.SCRIPT;
    }

    /** Returns the style sheet, to be served as {@code text/css}. It is the same for every figure. */
    public static String stylesheet() {
        return Assets.STYLESHEET;
    }

    private WebRenderer edit(Consumer<WebSettings> change) {
        return new WebRenderer(settings.edit(change));
    }
}
